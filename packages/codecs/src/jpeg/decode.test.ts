import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { decodeFrame } from '../decode-frame.ts';
import { runDecodeJob } from '../run-job.ts';
import { codes, decodeFixture, findMarker, fixture, fixtureNames, largestError, splice } from '../testing/fixtures.ts';
import { testLayout } from '../testing/layout.ts';
import { encodeLosslessJpeg } from '../testing/lossless-jpeg.ts';
import { Marker } from './header.ts';

const withoutSegment = (bytes: Uint8Array, marker: number): Uint8Array => {
  const at = findMarker(bytes, marker);
  return splice(bytes, at, 2 + bytes[at + 2] * 256 + bytes[at + 3]);
};

describe('lossless JPEG', () => {
  it('decodes every predictor, precision, scan layout and restart interval', async () => {
    const options = fc.record({
      width: fc.integer({ min: 1, max: 12 }),
      height: fc.integer({ min: 1, max: 12 }),
      channels: fc.constantFrom(1, 3),
      precision: fc.oneof(fc.constant(16), fc.integer({ min: 2, max: 16 })),
      predictor: fc.integer({ min: 1, max: 7 }),
      restartRows: fc.nat(3),
      scanPerComponent: fc.boolean(),
    });
    const values = fc.array(fc.oneof(fc.constantFrom(0, 32768, 65535), fc.nat(9), fc.nat(65535)), { minLength: 7 });
    const property = fc.asyncProperty(options, values, async (chosen, pool) => {
      const { width, height, channels, precision } = chosen;
      const samples = Array.from(
        { length: width * height * channels },
        (_, i) => pool[i % pool.length] % 2 ** precision,
      );
      const photometric = channels === 3 ? 'RGB' : 'MONOCHROME2';
      const layout = testLayout(width, precision > 8 ? 16 : 8, { height, bitsStored: precision, photometric });
      const frame = await decodeFrame(encodeLosslessJpeg(samples, chosen), '1.2.840.10008.1.2.4.57', layout);
      expect([...frame.samples]).toEqual(samples);
      expect(frame.warnings).toEqual([]);
    });
    await fc.assert(property, { seed: 3, numRuns: 400 });
  });

  it('warns of data left over after the last sample', async () => {
    const file = await fixture('jpeg-lossless.grey16');
    const end = file.bytes.findLastIndex((byte) => byte !== 0xff && byte !== Marker.EOI) + 1;
    const frame = await decodeFixture(file, { bytes: splice(file.bytes, end, 0, 1, 2) });
    expect(frame).toMatchObject({ samples: file.expected, warnings: [{ code: 'surplus-codestream' }] });
  });
});

describe('DCT JPEG', () => {
  it.each(fixtureNames.filter((name) => /^jpeg-(baseline|progressive).*8$/.test(name)))(
    'decodes without WebAssembly as libjpeg does: %s',
    async (name) => {
      const file = await fixture(name);
      const { samples } = await runDecodeJob({ ...file, codec: 'jpeg' });
      expect(largestError(samples, file.expected)).toBeLessThanOrEqual(file.tolerance);
    },
  );

  it('refuses a progressive frame that stops between scans', async () => {
    const file = await fixture('jpeg-progressive.rgb8');
    const lastTable = Buffer.from(file.bytes).lastIndexOf(Buffer.of(0xff, Marker.DHT));
    await expect(decodeFixture(file, { bytes: file.bytes.subarray(0, lastTable) })).rejects.toThrow(
      'last progressive scan',
    );
  });

  it('refuses a frame that lost a restart interval', async () => {
    const file = await fixture('jpeg-baseline-422.rgb8');
    const [from, to] = [findMarker(file.bytes, 0xd1), findMarker(file.bytes, 0xd2)];
    await expect(decodeFixture(file, { bytes: splice(file.bytes, from, to - from) })).rejects.toThrow(
      'restart marker 1',
    );
  });

  it('names the hierarchical process', async () => {
    const file = await fixture('jpeg-baseline.grey8');
    const bytes = splice(file.bytes, findMarker(file.bytes, Marker.BASELINE) + 1, 1, 0xc5);
    await expect(decodeFixture(file, { bytes })).rejects.toMatchObject({ code: 'unsupported-codestream' });
  });
});

describe('JPEG colour is converted exactly once', () => {
  const anonymousRgb = (bytes: Uint8Array): Uint8Array => {
    const copy = bytes.slice();
    for (const i of [0, 1, 2]) {
      copy[findMarker(bytes, Marker.BASELINE) + 10 + 3 * i] = i + 1;
      copy[findMarker(bytes, Marker.SOS) + 5 + 2 * i] = i + 1;
    }
    return copy;
  };
  const same = (bytes: Uint8Array): Uint8Array => bytes;
  const noJfif = (bytes: Uint8Array): Uint8Array => withoutSegment(bytes, Marker.APP0);

  it.each<[string, string, string, typeof same, boolean]>([
    ['JFIF outranks the tags', '444', 'RGB', same, true],
    ['subsampling outranks the tags', '420', 'RGB', noJfif, true],
    ['component names outrank the tags', 'rgb', 'YBR_FULL', (bytes) => withoutSegment(bytes, Marker.APP14), true],
    ['an Adobe segment outranks the tags', 'rgb', 'YBR_FULL_422', anonymousRgb, true],
    ['with no markers the tags say YBR', '444', 'YBR_FULL', noJfif, false],
    [
      'with no markers the tags say RGB',
      'rgb',
      'RGB',
      (bytes) => withoutSegment(anonymousRgb(bytes), Marker.APP14),
      false,
    ],
  ])('%s', async (_, variant, photometric, edit, warns) => {
    const file = await fixture(`jpeg-baseline-${variant}.rgb8`);
    const bytes = edit(file.bytes);
    const layout = { ...file.layout, photometric };
    for (const frame of [
      await decodeFixture(file, { bytes, photometric }),
      await runDecodeJob({ ...file, bytes, layout, codec: 'jpeg' }),
    ]) {
      expect(largestError(frame.samples, file.expected)).toBeLessThanOrEqual(file.tolerance);
      expect(codes(frame)).toEqual(warns ? ['photometric-mismatch'] : []);
    }
  });
});

describe.each<[string, number]>([
  ['jpeg-baseline.grey8', Marker.BASELINE],
  ['jpeg-extended.grey12', Marker.EXTENDED],
  ['jpeg-lossless.grey16', Marker.LOSSLESS],
  ['jpeg-ls.grey16', Marker.JPEG_LS],
])('the structure of %s', (name, process) => {
  it.each<[string, (bytes: Uint8Array) => Uint8Array]>([
    ['no end marker', (bytes) => bytes.subarray(0, findMarker(bytes, Marker.EOI))],
    ['bytes after the end marker', (bytes) => splice(bytes, bytes.length, 0, 0, 0, 7, 0xff)],
    ['fill bytes before a marker', (bytes) => splice(bytes, findMarker(bytes, Marker.SOS), 0, 0xff, 0xff)],
    ['stray bytes between segments', (bytes) => splice(bytes, findMarker(bytes, Marker.SOS), 0, 0, 0)],
    ['markers inside a comment', (bytes) => splice(bytes, 2, 0, 0xff, Marker.COM, 0, 6, 0xff, 0xd9, 0xff, 0xc0)],
    ['a height left to the tags', (bytes) => splice(bytes, findMarker(bytes, process) + 5, 2, 0, 0)],
  ])('may have %s', async (_, edit) => {
    const file = await fixture(name);
    const { samples } = await decodeFixture(file, { bytes: edit(file.bytes) });
    expect(largestError(samples, file.expected)).toBeLessThanOrEqual(file.tolerance);
  });

  it('is refused when its data ends early at an end marker', async () => {
    const file = await fixture(name);
    const bytes = splice(file.bytes, file.bytes.length - 100, 100, 0xff, Marker.EOI);
    await expect(decodeFixture(file, { bytes })).rejects.toMatchObject({ code: 'decode-failed' });
  });

  it('is whole or refused when only its last bytes are lost', async () => {
    const file = await fixture(name);
    for (let lost = 1; lost < 24; lost++) {
      await decodeFixture(file, { bytes: file.bytes.subarray(0, -lost) }).then(
        (frame) =>
          expect(largestError(frame.samples, file.expected), `${lost} lost`).toBeLessThanOrEqual(file.tolerance),
        (error) => expect(error.code).toBe('decode-failed'),
      );
    }
  });

  it('is refused when it claims an absurd size', async () => {
    const file = await fixture(name);
    const bytes = splice(file.bytes, findMarker(file.bytes, process) + 5, 4, 0xfe, 0xfe, 0xfe, 0xfe);
    await expect(decodeFixture(file, { bytes })).rejects.toMatchObject({ code: 'frame-too-large' });
  });
});
