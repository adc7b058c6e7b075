import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { renderView } from '../render-frame.ts';
import { openKernel } from './kernel.ts';
import { rasterOf, shrink } from './raster.ts';

const kinds = [
  { Type: Uint8Array, min: 0, channels: 1 },
  { Type: Int16Array, min: -32768, channels: 1 },
  { Type: Int16Array, min: -100, channels: 1 },
  { Type: Uint16Array, min: 65280, channels: 1 },
  { Type: Uint8Array, min: 0, channels: 3 },
];

/** Noise from `min` to `min + 255`, in a window that shows each value as its distance from `min`. */
const frameOf = ({ Type, min, channels }, width, height) => ({
  width,
  height,
  pixels: Type.from({ length: width * height * channels }, (_, i) => min + (((i * i * 7919) % 1009) & 255)),
  windows: [{ center: min + 128, width: 256 }],
});

const side = fc.integer({ min: 1, max: 150 });
const part = fc.double({ min: -0.6, max: 0.6, noNaN: true });
const options = fc.record({
  width: side,
  height: side,
  sampling: fc.constantFrom('smooth', 'nearest'),
  view: fc.record({
    zoom: fc.constantFrom(0.05, 0.3, 1, 1.37, 9),
    pan: fc.record({ x: part, y: part }),
    rotation: fc.constantFrom(0, 90, 180, 270),
    flipHorizontal: fc.boolean(),
  }),
});

it('draws with SIMD what the plain loops draw where WebAssembly is missing', async () => {
  expect(openKernel(1)).toBeDefined();
  vi.resetModules();
  vi.stubGlobal('WebAssembly', undefined);
  const plain = await import('../render-frame.ts');
  expect((await import('./kernel.ts')).openKernel(1)).toBeUndefined();
  vi.unstubAllGlobals();
  fc.assert(
    fc.property(fc.constantFrom(...kinds), side, side, options, (kind, width, height, given) => {
      const frame = frameOf(kind, width, height);
      const expected = plain.renderView(frame, given).data;
      return renderView(frame, given).data.every((value, i) => Math.abs(value - expected[i]) <= 1);
    }),
    { seed: 1, numRuns: 600 },
  );
});

describe.each(kinds)('$channels × $Type.name from $min', (kind) => {
  const { min, channels } = kind;
  const [width, height] = [131, 67];
  const frame = frameOf(kind, width, height);
  const sample = (x, y, channel) => frame.pixels[(y * width + x) * channels + (channel % channels)];

  it.each([
    [{}, (x, y) => [x, y]],
    [{ rotation: 90 }, (x, y) => [y, height - 1 - x]],
    [{ rotation: 180 }, (x, y) => [width - 1 - x, height - 1 - y]],
    [{ rotation: 270 }, (x, y) => [width - 1 - y, x]],
    [{ rotation: 90, flipHorizontal: true }, (x, y) => [y, x]],
  ])('is exact at 1:1 over several bands under %o', (view, sourceOf) => {
    const picture = renderView(frame, { view });
    const wrong = picture.data.findIndex((value, i) => {
      const [x, y] = sourceOf((i >> 2) % picture.width, Math.floor((i >> 2) / picture.width));
      return value !== (i % 4 === 3 ? 255 : sample(x, y, i % 4) - min);
    });
    expect(wrong).toBe(-1);
  });

  it.each([
    [1, 1],
    [0, 2],
    [3, 0],
    [5, 6],
    [8, 7],
  ])('is shrunk by 2^%i and 2^%i to the means of its blocks, whole or not', (shiftX, shiftY) => {
    const level = shrink(rasterOf(frame), shiftX, shiftY);
    const errors = Array.from(level.samples, (value: number, i) => {
      const pixel = Math.floor(i / channels);
      const [left, top] = [(pixel % level.width) << shiftX, Math.floor(pixel / level.width) << shiftY];
      const block = [];
      for (let y = top; y < Math.min(height, top + 2 ** shiftY); y++) {
        for (let x = left; x < Math.min(width, left + 2 ** shiftX); x++) block.push(sample(x, y, i));
      }
      return Math.abs(value / (level.unit ?? 1) - block.reduce((sum, next) => sum + next) / block.length);
    });
    expect(Math.max(...errors)).toBeLessThan(0.05);
  });
});

it('interpolates each channel by itself, and holds the edges', () => {
  const frame = { width: 2, height: 1, pixels: Uint8Array.of(0, 200, 255, 200, 0, 255) };
  const row = [0, 200, 255, 255, 50, 150, 255, 255, 150, 50, 255, 255, 200, 0, 255, 255];
  expect([...renderView(frame, { width: 4 }).data]).toEqual([...row, ...row]);
});

it('draws colour through a window and inversion', () => {
  const frame = { width: 1, height: 1, pixels: Uint8Array.of(10, 110, 200) };
  const voi = { center: 125, width: 50, function: 'LINEAR_EXACT' } as const;
  expect([...renderView(frame, { voi }).data]).toEqual([0, 51, 255, 255]);
  expect([...renderView(frame, { invert: true }).data]).toEqual([245, 145, 55, 255]);
});
