import fc from 'fast-check';
import { expect, it } from 'vitest';
import { labelImage } from './label-image.ts';
import { runStore } from './run-store.ts';
import { forEachRun, runsFrom, runsOfBits, runsOfLabels, valueInRuns } from './runs.ts';

/** Stretches of one value, some longer than a word of bits. */
const images = fc
  .tuple(
    fc.integer({ min: 1, max: 70 }),
    fc.array(fc.tuple(fc.nat(3), fc.integer({ min: 1, max: 90 })), { minLength: 1 }),
  )
  .map(([width, stretches]) => {
    const values = stretches.flatMap(([value, length]) => Array(length).fill(value));
    const height = Math.ceil(values.length / width);
    return { width, height, values: Array.from({ length: width * height }, (_, i) => values[i] ?? 0) };
  });

function pixelsOf(runs, width, height) {
  const pixels = Array(width * height).fill(0);
  forEachRun(runs, (y, from, to, value) => pixels.fill(value, y * width + from, y * width + to));
  expect(pixels.map((_, i) => Math.max(0, valueInRuns(runs, i % width, Math.floor(i / width))))).toEqual(pixels);
  return pixels;
}

it('keeps every pixel of bits, labels and fractions', () => {
  fc.assert(
    fc.property(images, ({ width, height, values }) => {
      // The bits after the last pixel belong to the next frame.
      const bits = new Uint8Array(Math.ceil(values.length / 8)).fill(255);
      for (const [i, value] of values.entries()) if (value < 2) bits[i >> 3] ^= 1 << (i & 7);
      const high = values.map((value) => +(value >= 2));
      expect(pixelsOf(runsOfBits(bits, width, height), width, height)).toEqual(high);
      expect(pixelsOf(runsFrom(values, width, height, 2), width, height)).toEqual(high);
      expect(pixelsOf(runsOfLabels(values, width, height), width, height)).toEqual(values);
    }),
    { seed: 1, numRuns: 200 },
  );
});

it('gives each of the 1,023 ways that ten segments can overlap a label', () => {
  const image = labelImage(1024, 1, 10);
  for (let label = 10; label > 0; label--)
    for (let x = 0; x < 1024; x++) if (x & (1 << (label - 1))) image.add(label, 0, x, x + 1);
  const { labels, overlaps } = image.finish();
  const bitsOf = (label) =>
    label ? (overlaps.get(label) ?? [label]).reduce((sum, each) => sum + 2 ** (each - 1), 0) : 0;
  expect(Array.from(labels, bitsOf)).toEqual(Array.from({ length: 1024 }, (_, x) => x));
});

it('keeps no more than its budget of a mask that is noise, and reads the rest again', async () => {
  const noise = Uint8Array.from({ length: 512 * 512 }, (_, i) => i & 1);
  const reads = [];
  const read = (index) => {
    reads.push(index);
    return runsOfLabels(noise, 512, 512);
  };
  const store = runStore(read, { count: 8, pixels: noise.length, voxels: 8 * noise.length });
  const slices = Array.from({ length: 8 }, (_, index) => ({ index }));
  for (let pass = 0; pass < 2; pass++) await store.each(slices, () => {});
  // A slice takes 1.5 MiB, and the least budget is 8 MiB.
  expect(reads.slice(8)).toEqual([0, 1, 2]);
});

it('reads a slice with its neighbours from the second need on, and is not failed by a broken one of those', async () => {
  const reads = [];
  const read = (index) => {
    if (index === 9) throw new Error('Broken');
    reads.push(index);
    return runsOfLabels([1], 1, 1);
  };
  const store = runStore(read, { count: 11, pixels: 1, voxels: 11, together: 4 });
  for (const index of [1, 2, 3, 8]) await store.each([{ index }], () => {});
  expect(reads).toEqual([1, 2, 0, 3, 8, 10]);
});
