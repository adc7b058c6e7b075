// OpenJPEG is the reference: its encoder makes the codestreams, and its decoder must give the same samples.
import { asBytes } from '@roentgen/core/internal';
import fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { mutateBytes, randomFrom } from '../../../../../scripts/fuzz/mutate.ts';
import glue from '../../built/openjpeg-encoder-glue.js';
import binary from '../../built/openjpeg-encoder-wasm.js';
import { chooseCodec } from '../../choose-codec.ts';
import { prepareCodec } from '../../prepare-job.ts';
import { runDecodeJob } from '../../run-job.ts';
import { integerArray } from '../../samples.ts';
import { decodeFixture, findMarker, fixture, fixtureNames, largestError, splice } from '../../testing/fixtures.ts';
import { testLayout } from '../../testing/layout.ts';
import type { CodecName, DecodedFrame, FrameLayout, Samples } from '../../types.ts';
import { compile } from '../../wasm/compile.ts';
import { type Session, type WasmEncoder, withCoder } from '../../wasm/instance.ts';

const [COD, COC, QCD, QCC, SOT] = [0x52, 0x53, 0x5c, 0x5d, 0x90];

interface Frame {
  bytes: Uint8Array;
  layout: FrameLayout;
  previewSize?: number;
}

/** With no second attempt, which would hide a codestream that is wrongly declined. */
const decodeBy = async (codec: CodecName, { bytes, layout, previewSize }: Frame): Promise<DecodedFrame> =>
  runDecodeJob({ bytes, layout, previewSize, transferSyntax: '', ...(await prepareCodec(codec)) });

async function expectSameAsOpenJpeg(frame: Frame): Promise<Samples> {
  const { samples, ...rest } = await decodeBy('jpeg2000', frame);
  const { samples: reference, ...expected } = await decodeBy('openjpeg', frame);
  expect([rest, samples.constructor, largestError(samples, reference)]).toEqual([expected, reference.constructor, 0]);
  return samples;
}

interface Encoder extends WasmEncoder {
  setDecompositions(levels: number): void;
  setProgressionOrder(order: number): void;
  setQuality(lossless: boolean, layers: number): void;
}

const encoder = await compile({ default: binary });

const encode = (samples: Samples, layout: FrameLayout, levels: number, order: number, lossy: boolean) =>
  withCoder(glue, encoder, 'J2KEncoder', ({ coder, keep }: Session<Encoder>) => {
    const { width, height, samplesPerPixel, bitsStored, signed } = layout;
    const frame = { width, height, componentCount: samplesPerPixel, bitsPerSample: bitsStored, isSigned: signed };
    coder.getDecodedBuffer(frame).set(asBytes(samples));
    coder.setDecompositions(Math.min(levels, Math.floor(Math.log2(Math.min(width, height)))));
    coder.setProgressionOrder(order);
    if (lossy) coder.setQuality(false, 1);
    coder.encode();
    return keep(coder.getEncodedBuffer());
  });

/** Mid-grey, but for one sample in `sparseness`, which is noise. */
function speckle(layout: FrameLayout, sparseness: number, seed: number): Samples {
  const { width, height, samplesPerPixel, bitsStored, signed } = layout;
  const random = randomFrom(seed);
  const half = 2 ** (bitsStored - 1);
  return new (integerArray(bitsStored, signed))(width * height * samplesPerPixel).map(
    () => (random(sparseness) === 0 ? random(2 * half) : half) - (signed ? half : 0),
  );
}

const ORDINARY = fixtureNames.filter((name) => /^jpeg2000(?!-bypass)/.test(name));

describe('samples', () => {
  it.each(ORDINARY)('are those of OpenJPEG for %s', async (name) => {
    const file = await fixture(name);
    expect(chooseCodec(file.bytes, 'jpeg2000')).toBe('jpeg2000');
    await expectSameAsOpenJpeg(file);
  });

  it('are those of OpenJPEG at any size, depth, level and progression, with either wavelet', async () => {
    const side = fc.oneof(fc.integer({ min: 1, max: 12 }), fc.integer({ min: 13, max: 150 }));
    const cases = fc.record({
      width: side,
      height: side,
      bitsStored: fc.integer({ min: 1, max: 16 }),
      // The encoder's binding has signs only above 8 bits, and colour only below.
      signedOrColour: fc.boolean(),
      levels: fc.nat(6),
      order: fc.nat(4),
      lossy: fc.boolean(),
      sparseness: fc.constantFrom(1, 10, 1000),
      previewSize: fc.integer({ min: 1, max: 60 }),
    });
    await fc.assert(
      fc.asyncProperty(cases, async ({ width, height, bitsStored, signedOrColour, lossy, previewSize, ...how }) => {
        const layout = testLayout(width, bitsStored > 8 ? 16 : 8, {
          height,
          bitsStored,
          signed: signedOrColour && bitsStored > 8,
          photometric: signedOrColour && bitsStored <= 8 ? 'RGB' : 'MONOCHROME2',
        });
        const source = speckle(layout, how.sparseness, width);
        const bytes = await encode(source, layout, how.levels, how.order, lossy);
        const samples = await expectSameAsOpenJpeg({ bytes, layout });
        if (!lossy) expect(largestError(samples, source)).toBe(0);
        await expectSameAsOpenJpeg({ bytes, layout, previewSize });
      }),
      { seed: 1, numRuns: 150 },
    );
  });

  it('follow quantisation steps that are derived from the first', async () => {
    const file = await fixture('jpeg2000-lossy.grey12');
    const at = findMarker(file.bytes, QCD);
    const bytes = splice(file.bytes, at + 2, file.bytes[at + 3], 0, 5, 0x41, (19 << 3) | 2, 0x34);
    expect(new Set(await expectSameAsOpenJpeg({ ...file, bytes })).size).toBeGreaterThan(100);
  });

  it.each(['jpeg2000-slivers.grey12', 'jpeg2000-precincts.rgb8'])(
    'are those of OpenJPEG when the coefficients of %s are put through the other wavelet',
    async (name) => {
      const file = await fixture(name);
      const at = findMarker(file.bytes, QCD);
      const exponents = [...file.bytes.subarray(at + 5, at + 2 + file.bytes[at + 3])];
      const steps = [0, 3 + 2 * exponents.length, 0x42, ...exponents.flatMap((exponent) => [exponent, 0x55])];
      const bytes = splice(file.bytes, at + 2, file.bytes[at + 3], ...steps);
      bytes[findMarker(bytes, COD) + 13] = 0;
      await expectSameAsOpenJpeg({ ...file, bytes });
    },
  );

  it("follow a component's own styles, and a tile's before those", async () => {
    const file = await fixture('jpeg2000.grey12');
    const [cod, qcd, sot] = [COD, QCD, SOT].map((marker) => findMarker(file.bytes, marker));
    const segment = (at: number): number[] => [...file.bytes.subarray(at, at + 2 + file.bytes[at + 3])];
    const [style, steps] = [segment(cod), segment(qcd)];
    const ofComponent = (marker: number, body: number[]): number[] => [0xff, marker, 0, body.length + 3, 0, ...body];
    const exceptions = (from: Uint8Array): number[] => [
      ...ofComponent(COC, [0, ...from.subarray(cod + 9, cod + 14)]),
      ...ofComponent(QCC, [...from.subarray(qcd + 4, qcd + steps.length)]),
    ];
    // Other sizes of code-block, and another number of guard bits.
    const wrong = new Uint8Array(file.bytes).fill(0, cod + 10, cod + 12).fill(0x60, qcd + 4, qcd + 5);
    const unmeasured = splice(wrong, sot + 6, 4, 0, 0, 0, 0);
    const byComponent = splice(wrong, sot, 0, ...exceptions(file.bytes));
    const byTile = splice(splice(unmeasured, sot + 12, 0, ...style, ...steps), sot, 0, ...exceptions(wrong));
    for (const bytes of [byComponent, byTile]) {
      expect(largestError((await decodeBy('jpeg2000', { ...file, bytes })).samples, file.expected)).toBe(0);
    }
  });

  it('of a preview lie on the even pixels of the reference grid', async () => {
    // The image starts at (5, 3), so its second pixel of its second row is the first of the preview.
    const file = await fixture('jpeg2000-offset.rgb8');
    const { samples, width, height } = await decodeFixture(file, {}, { previewSize: 13 });
    expect([width, height]).toEqual([22, 19]);
    const errors = Array.from(samples, (value, i) => {
      const [x, y] = [Math.floor(i / 3) % width, Math.floor(i / 3 / width)];
      return Math.abs(value - file.expected[3 * ((2 * y + 1) * 45 + 2 * x + 1) + (i % 3)]);
    });
    expect(errors.sort((a, b) => a - b)[errors.length >> 1]).toBeLessThan(3);
  });
});

describe('a header that would cost much', () => {
  it('is declined for its precincts', async () => {
    const file = await fixture('jpeg2000-precincts.rgb8');
    // The sides of the image and of its tile become about 1,000.
    for (const at of [10, 14, 26, 30]) file.bytes[at] = 4;
    await expect(decodeBy('jpeg2000', file)).rejects.toThrow('too many precincts');
  });

  it('is declined for its layers', async () => {
    const file = await fixture('jpeg2000-precincts.rgb8');
    file.bytes[findMarker(file.bytes, COD) + 6] = 0x40;
    await expect(decodeBy('jpeg2000', file)).rejects.toThrow('too many layers');
  });
});

describe('OpenJPEG', () => {
  afterEach(() => vi.restoreAllMocks());

  it('is chosen at once for a code-block style, and gives no preview of an image with an offset', async () => {
    const file = await fixture('jpeg2000-bypass.grey12');
    expect(chooseCodec(file.bytes, 'jpeg2000')).toBe('openjpeg');
    expect((await decodeFixture(file, {}, { previewSize: 13 })).samples).toEqual(file.expected);
  });

  it('takes over a frame that is declined', async () => {
    const file = await fixture('jpeg2000.grey12');
    const unmeasured = splice(file.bytes, findMarker(file.bytes, SOT) + 6, 4, 0, 0, 0, 0);
    const bytes = splice(unmeasured, findMarker(unmeasured, 0xd9, unmeasured.length - 3), 0, 1, 2, 3);
    await expect(decodeBy('jpeg2000', { ...file, bytes })).rejects.toThrow('bytes are left');
    expect((await decodeFixture(file, { bytes })).samples).toEqual(file.expected);
  });

  it('takes over where the kernel cannot be compiled', async () => {
    vi.resetModules();
    vi.spyOn(WebAssembly, 'compile').mockRejectedValueOnce(new WebAssembly.CompileError('no SIMD'));
    const fresh = await import('../../prepare-job.ts');
    expect((await fresh.prepareCodec('jpeg2000')).codec).toBe('openjpeg');
  });

  it.each(['jpeg2000-layers.grey12', 'jpeg2000-tiles.grey12', 'jpeg2000-ict.rgb8'])(
    'agrees on every damaged %s that is not declined',
    async (name) => {
      const file = await fixture(name);
      let decoded = 0;
      for (let seed = 0; seed < 200; seed++) {
        const frame = { ...file, bytes: mutateBytes(file.bytes, randomFrom(seed)) };
        const byOurs = async () => chooseCodec(frame.bytes, 'jpeg2000') === 'jpeg2000' && decodeBy('jpeg2000', frame);
        if (!(await byOurs().catch(() => false))) continue;
        await expectSameAsOpenJpeg(frame);
        decoded++;
      }
      expect(decoded).toBeGreaterThan(20);
    },
  );
});
