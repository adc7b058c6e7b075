import { expect, it } from 'vitest';
import { colorFor, rgbOfLab } from './colors.ts';

const encoded = (l, a, b) => [(l * 65535) / 100, (a + 128) * 257, (b + 128) * 257].map(Math.round);

// The D50 values are those of CSS Color 4's lab().
it.each([
  [
    [100, 0, 0],
    [255, 255, 255],
  ],
  [
    [0, 0, 0],
    [0, 0, 0],
  ],
  [
    [54.29, 80.81, 69.89],
    [255, 0, 0],
  ],
  [
    [46.28, -47.55, 48.59],
    [0, 128, 0],
  ],
  [
    [29.57, 68.3, -112.03],
    [0, 0, 255],
  ],
])('reads CIELab %j as %j', (lab, rgb) => {
  expect(rgbOfLab(encoded(...lab))).toEqual(rgb);
});

it('gives no colour for a value that is not three numbers', () => {
  expect([rgbOfLab([]), rgbOfLab([1, 2]), rgbOfLab([1, 2, Number.NaN])]).toEqual([undefined, undefined, undefined]);
});

it('gives a hundred segments a hundred bright colours', () => {
  const colors = Array.from({ length: 100 }, (_, i) => colorFor(i + 1));
  expect(new Set(colors.map(String)).size).toBe(100);
  expect(colors.every((color) => Math.max(...color) > 200)).toBe(true);
});
