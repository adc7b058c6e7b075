import { DicomError } from '@roentgen/core';
import fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { decodeFrame, registerDecoder } from './decode-frame.ts';
import { codes, decodeFixture, fixture, fixtureNames, largestError } from './testing/fixtures.ts';
import { testLayout } from './testing/layout.ts';
import type { Decoder } from './types.ts';

afterEach(() => vi.restoreAllMocks());

describe.each(fixtureNames)('%s', (name) => {
  it('decodes to the expected samples, silently, leaving its input alone', async () => {
    const printers = (['log', 'warn', 'error'] as const).map((method) => vi.spyOn(console, method));
    const file = await fixture(name);
    const before = file.bytes.slice();
    const frame = await decodeFixture(file);
    const { width, height, samplesPerPixel, bitsStored } = file.layout;
    expect(frame).toMatchObject({ width, height, samplesPerPixel, bitsStored, warnings: [] });
    expect(frame.samples).toBeInstanceOf(file.expected.constructor);
    expect(largestError(frame.samples, file.expected)).toBeLessThanOrEqual(file.tolerance);
    expect(file.bytes).toEqual(before);
    for (const printer of printers) expect(printer).not.toHaveBeenCalled();
  });

  it('is refused when cut short anywhere, and the next frame still decodes', async () => {
    const file = await fixture(name);
    const whole = await decodeFixture(file);
    const { length } = file.bytes;
    for (const kept of [0, 1, 3, 20, ...[0.1, 0.3, 0.5, 0.7, 0.9, 0.97].map((part) => Math.floor(length * part))]) {
      const error = await decodeFixture(file, { bytes: file.bytes.subarray(0, kept) }).catch((thrown) => thrown);
      expect(error, `${kept} of ${length} bytes`).toBeInstanceOf(DicomError);
    }
    expect(largestError((await decodeFixture(file)).samples, whole.samples)).toBe(0);
  });

  it('gives a whole frame or a DicomError when bytes are changed, and recovers', async () => {
    const file = await fixture(name);
    const whole = await decodeFixture(file);
    const place = fc.oneof(fc.nat(Math.min(150, file.bytes.length - 1)), fc.nat(file.bytes.length - 1));
    for (const changes of fc.sample(fc.array(fc.tuple(place, fc.nat(255)), { minLength: 1, maxLength: 3 }), {
      seed: 4,
      numRuns: 12,
    })) {
      const bytes = file.bytes.slice();
      for (const [at, value] of changes) bytes[at] = value;
      await decodeFixture(file, { bytes }).then(
        (frame) => expect(frame.samples.length).toBe(frame.width * frame.height * frame.samplesPerPixel),
        (error) => expect(error).toBeInstanceOf(DicomError),
      );
    }
    expect(largestError((await decodeFixture(file)).samples, whole.samples)).toBe(0);
  });
});

it('keeps nothing of one frame for the next', async () => {
  const files = await Promise.all(fixtureNames.map(fixture));
  const frames = [];
  for (const file of [...files, ...files.toReversed()]) {
    await decodeFixture(file, {}, { previewSize: 8 });
    frames.push({ file, frame: await decodeFixture(file) });
  }
  for (const { file, frame } of frames)
    expect(largestError(frame.samples, file.expected)).toBeLessThanOrEqual(file.tolerance);
});

describe('a codestream that disagrees with the tags', () => {
  const selfDescribing = [
    'jpeg-baseline.grey8',
    'jpeg-lossless.grey8',
    'jpeg-ls.grey8',
    'htj2k.grey8',
    'jpeg-xl.grey8',
  ];

  it.each(selfDescribing)('has its own size: %s', async (name) => {
    const frame = await decodeFixture(await fixture(name), { width: 512, height: 2 });
    expect(frame).toMatchObject({ width: 45, height: 38, warnings: [{ code: 'frame-size-mismatch' }] });
  });

  it.each(selfDescribing)('has its own precision: %s', async (name) => {
    const file = await fixture(name);
    const frame = await decodeFixture(file, { bitsAllocated: 16, bitsStored: 16, highBit: 15 });
    expect(frame).toMatchObject({ bitsStored: 8, warnings: [{ code: 'precision-mismatch' }] });
    expect(largestError(frame.samples, file.expected)).toBeLessThanOrEqual(file.tolerance);
  });

  it.each(['jpeg2000.grey12', 'jpeg-lossless.grey16', 'jpeg-extended.grey12'])(
    'keeps its extra bits: %s',
    async (name) => {
      const file = await fixture(name);
      const frame = await decodeFixture(file, { bitsAllocated: 8, bitsStored: 8, highBit: 7 });
      expect(codes(frame)).toEqual(['precision-mismatch']);
      expect(largestError(frame.samples, file.expected)).toBeLessThanOrEqual(file.tolerance);
    },
  );

  it('masks whole cells that were coded with their unused bits, with a warning', async () => {
    const file = await fixture('jpeg-lossless.grey16');
    const frame = await decodeFixture(file, { bitsStored: 12, highBit: 11 });
    expect(frame.samples).toEqual(file.expected.map((cell) => cell % 4096));
    expect(codes(frame)).toEqual(['precision-mismatch']);
  });

  it('extends the sign of unsigned JPEG 2000 in a signed image', async () => {
    const file = await fixture('jpeg2000.grey12');
    const frame = await decodeFixture(file, { signed: true });
    expect(frame.samples).toEqual(Int16Array.from(file.expected, (value) => (value < 2048 ? value : value - 4096)));
    expect(codes(frame)).toEqual(['signedness-mismatch']);
  });

  it('keeps the negative values of signed JPEG 2000 in an unsigned image', async () => {
    const file = await fixture('jpeg2000.signed16');
    const frame = await decodeFixture(file, { signed: false });
    expect(frame).toMatchObject({ samples: file.expected, warnings: [{ code: 'signedness-mismatch' }] });
  });

  it.each(['rle.rgb8', 'jpeg-lossless.rgb8', 'jpeg-ls.rgb8', 'jpeg2000-plain.rgb8', 'jpeg-xl.rgb8'])(
    'has its own planar configuration, and converts YBR_FULL as native data does: %s',
    async (name) => {
      const file = await fixture(name);
      expect((await decodeFixture(file, { planar: true })).samples).toEqual(file.expected);
      const ybr = { ...file.layout, photometric: 'YBR_FULL' };
      const native = await decodeFrame(file.expected as Uint8Array, '1.2.840.10008.1.2', ybr);
      expect((await decodeFixture(file, ybr)).samples).toEqual(native.samples);
    },
  );

  it.each(['jpeg-ls.grey16', 'jpeg2000.grey12', 'htj2k.grey8', 'jpeg-xl.grey8'])(
    'is known by its signature: %s',
    async (name) => {
      const file = await fixture(name);
      expect((await decodeFixture({ ...file, transferSyntax: '1.2.840.10008.1.2.4.70' })).samples).toEqual(
        file.expected,
      );
    },
  );
});

describe('refusals', () => {
  it.each([
    ['1.2.840.10008.1.2.4.100', 'MPEG-2'],
    ['1.2.840.10008.1.2.4.102.1', 'H.264'],
    ['1.2.840.10008.1.2.4.108', 'HEVC'],
    ['1.2.840.10008.1.2.4.94', 'JPIP'],
    ['1.2.3.4', '1.2.3.4'],
  ])('names %s', async (uid, name) => {
    await expect(decodeFrame(new Uint8Array(1), uid, testLayout(1, 8))).rejects.toMatchObject({
      code: 'unsupported-transfer-syntax',
      message: expect.stringContaining(name),
    });
  });

  it('reads the size of JPEG XL before decoding it', async () => {
    // Not small; a 30-bit height of 2^20; square.
    const size = (3n << 1n) | ((2n ** 20n - 1n) << 3n) | (1n << 33n);
    const bytes = Uint8Array.of(0xff, 0x0a, ...bytesOfBigInt(size));
    await expect(decodeFrame(bytes, '1.2.840.10008.1.2.4.110', testLayout(1, 8))).rejects.toThrow('1048576 × 1048576');
  });

  it("rejects with an aborted signal's reason", async () => {
    const controller = new AbortController();
    const decoding = decodeFixture(await fixture('rle.grey8'), {}, { signal: controller.signal });
    controller.abort('stop');
    await expect(decoding).rejects.toBe('stop');
  });

  it('keeps good frames apart from bad ones that are decoded at the same time', async () => {
    const file = await fixture('jpeg-ls.grey16');
    const inputs = [300, undefined, 400, undefined].map((end) => file.bytes.subarray(0, end));
    const results = await Promise.allSettled(inputs.map((bytes) => decodeFixture(file, { bytes })));
    const good = { value: { samples: file.expected } };
    expect(results).toMatchObject([{ status: 'rejected' }, good, { status: 'rejected' }, good]);
  });
});

function bytesOfBigInt(value: bigint): Uint8Array {
  return new Uint8Array(BigUint64Array.of(value).buffer);
}

describe('registerDecoder', () => {
  const constant =
    (value: number): Decoder =>
    (_, { width, height }) => ({
      width,
      height,
      samplesPerPixel: 1,
      samples: new Uint8Array(width * height).fill(value),
    });

  it('replaces a built-in decoder until it is undone, in any order', async () => {
    const file = await fixture('rle.grey8');
    const undoFirst = registerDecoder(file.transferSyntax, constant(1));
    const undoSecond = registerDecoder(file.transferSyntax, constant(2));
    undoFirst();
    const offload = vi.fn();
    expect((await decodeFixture(file, {}, { offload })).samples[0]).toBe(2);
    expect(offload).not.toHaveBeenCalled();
    undoSecond();
    expect((await decodeFixture(file)).samples).toEqual(file.expected);
  });

  it('applies the shared corrections to a private syntax', async () => {
    const undo = registerDecoder('1.2.3', constant(0xff));
    const frame = await decodeFrame(
      new Uint8Array(1),
      '1.2.3',
      testLayout(1, 8, { bitsStored: 6, signed: true }),
    ).finally(undo);
    expect(frame.samples).toEqual(Int8Array.of(-1));
  });

  it.each<[string, Decoder]>([
    ['no licence', () => Promise.reject(new Error('no licence'))],
    ['3 samples', () => ({ width: 2, height: 2, samplesPerPixel: 1, samples: new Uint8Array(3) })],
  ])('turns a failure into a DicomError: %s', async (message, decoder) => {
    const undo = registerDecoder('1.2.3', decoder);
    await expect(decodeFrame(new Uint8Array(1), '1.2.3', testLayout(1, 8)).finally(undo)).rejects.toMatchObject({
      code: 'decode-failed',
      message: expect.stringContaining(message),
    });
  });
});
