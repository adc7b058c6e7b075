import { Dataset, parse, write } from '@roentgen/core';
import { asBytes } from '@roentgen/core/internal';
import { needs } from '@roentgen/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { datasetValues, type Phantom } from '../../../testdata/syntaxes/phantoms.ts';
import { runTool } from '../../../testdata/syntaxes/tools.ts';
import { decodeFrame } from './decode-frame.ts';
import { encodeFrame } from './encode-frame.ts';
import { integerArray } from './samples.ts';
import { largestError, phantoms } from './testing/fixtures.ts';
import { testLayout } from './testing/layout.ts';
import type { FrameLayout, Samples } from './types.ts';

const RLE = '1.2.840.10008.1.2.5';
const JPEG_LS = '1.2.840.10008.1.2.4.80';
const JPEG_2000 = '1.2.840.10008.1.2.4.90';

/** Seeded noise over the whole range, in which each sample repeats the last with this chance. */
function noise(
  { width, height, samplesPerPixel, bitsAllocated, bitsStored, signed }: FrameLayout,
  repeat: number,
): Samples {
  const samples = new (integerArray(bitsAllocated, signed))(width * height * samplesPerPixel);
  let state = width * 31 + height;
  const random = (): number => {
    state = (state * 48271) % 0x7fffffff;
    return state / 0x7fffffff;
  };
  for (let i = 0; i < samples.length; i++) {
    samples[i] =
      i > 0 && random() < repeat ? samples[i - 1] : Math.floor((random() - (signed ? 0.5 : 0)) * 2 ** bitsStored);
  }
  return samples;
}

describe.each([RLE, JPEG_LS, JPEG_2000])('encoding %s', (transferSyntax) => {
  async function expectRoundTrip(layout: FrameLayout, samples: Samples): Promise<void> {
    const frame = await decodeFrame(await encodeFrame(samples, transferSyntax, layout), transferSyntax, layout);
    expect(largestError(frame.samples, samples)).toBe(0);
    expect(frame.warnings).toEqual([]);
  }

  it('round-trips any size, depth, sign and colour', async () => {
    const side = fc.integer({ min: 1, max: 70 });
    const layouts = fc
      .tuple(side, side, fc.constantFrom(8, 16), fc.nat(15), fc.boolean(), fc.constantFrom('MONOCHROME2', 'RGB'))
      .map(([width, height, cell, spare, signed, photometric]) =>
        testLayout(width, cell, { height, bitsStored: cell - (spare % cell), signed, photometric }),
      );
    const property = fc.asyncProperty(layouts, fc.constantFrom(0, 0.9, 0.999), (layout, repeat) =>
      expectRoundTrip(layout, noise(layout, repeat)),
    );
    await fc.assert(property, { seed: 2, numRuns: 150 });
  });

  it.each([0, 1])('round-trips a large frame whose samples repeat with chance %i', (repeat) => {
    const layout = testLayout(400, 16, { height: 300 });
    return expectRoundTrip(layout, noise(layout, repeat));
  });

  it.each<[string, Samples, FrameLayout]>([
    ['Sample 1 is 4096', Uint16Array.of(0, 4096), testLayout(2, 16, { bitsStored: 12 })],
    ['Sample 0 is -1', Int16Array.of(-1), testLayout(1, 16)],
    ['Sample 0 is 0.5', Float32Array.of(0.5), testLayout(1, 16)],
    ['calls for 3 samples', new Uint8Array(2), testLayout(3, 8)],
    ['floating-point', new Float32Array(1), testLayout(1, 32, { float: true })],
  ])('refuses what it would change: %s', async (message, samples, layout) => {
    await expect(encodeFrame(samples, transferSyntax, layout)).rejects.toMatchObject({
      code: 'cannot-encode',
      message: expect.stringContaining(message),
    });
  });
});

it.each([RLE, JPEG_2000])('round-trips single bits in %s', async (transferSyntax) => {
  const { samples, layout } = phantoms.bit;
  const frame = await decodeFrame(await encodeFrame(samples, transferSyntax, layout), transferSyntax, layout);
  expect(frame.samples).toEqual(samples);
});

it('writes the JPEG-LS example of ITU-T T.87 H.3', async () => {
  const samples = Uint8Array.of(0, 0, 90, 74, 68, 50, 43, 205, 64, 145, 145, 145, 100, 145, 145, 145);
  const codestream = await encodeFrame(samples, JPEG_LS, testLayout(4, 8, { height: 4 }));
  expect(Buffer.from(codestream.subarray(25)).toString('hex')).toBe(
    'c000006c80208e01c00000574000006ee6000001bc18000005d800009160ffd9',
  );
});

it('has no encoder for other syntaxes', async () => {
  await expect(encodeFrame(new Uint8Array(1), '1.2.840.10008.1.2.4.50', testLayout(1, 8))).rejects.toMatchObject({
    code: 'unsupported-transfer-syntax',
  });
});

needs('dcmtk', 'gdcm')('other toolkits decode what we encode', () => {
  const { grey8, signed8, grey12, signed12, signed16, grey32, rgb8, rgb16 } = phantoms;
  const common = [grey8, signed8, grey12, signed12, signed16, rgb8, rgb16];
  const rct: Phantom = { ...rgb8, name: 'rct8', layout: { ...rgb8.layout, photometric: 'YBR_RCT' } };
  const tools: [string, string, Phantom[]][] = [
    ['dcmdrle', RLE, [...common, grey32]],
    ['gdcmconv --raw', RLE, [grey8, signed16, rgb8]],
    ['dcmdjpls', JPEG_LS, common],
    ['gdcmconv --raw', JPEG_LS, common],
    ['gdcmconv --raw', JPEG_2000, [...common, rct]],
  ];
  const cases = tools.flatMap(([tool, uid, inputs]) =>
    inputs.map((phantom) => [tool, uid, phantom.name, phantom] as const),
  );

  it.each(cases)('%s, %s, %s', async (tool, transferSyntax, _, phantom) => {
    const dataset = new Dataset({ ...datasetValues(phantom), SOPInstanceUID: '2.25.1' });
    dataset.setFrames([await encodeFrame(phantom.samples, transferSyntax, phantom.layout)], transferSyntax);
    const decoded = parse(runTool(`${tool} IN.dcm OUT.dcm`, write(dataset)));
    expect(decoded.get('PlanarConfiguration') ?? 0).toBe(0);
    expect(largestError(decoded.get('PixelData') ?? [], asBytes(phantom.samples))).toBe(0);
  });
});
