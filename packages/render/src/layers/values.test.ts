import type { Frame } from '@roentgen/image';
import { expect, it } from 'vitest';
import { renderView } from '../render-frame.ts';
import { channelOf, draw, flat, lettersOf, rgbAt, VIEWS } from './testing/pictures.ts';
import type { ValuesContent } from './types.ts';

const voi = { center: 127.5, width: 255, function: 'LINEAR_EXACT' } as const;

const content = (width: number, values: ArrayLike<number>, rest: Partial<ValuesContent> = {}): ValuesContent => ({
  type: 'values',
  name: 'Dose',
  frame: { width, height: values.length / width, pixels: Float32Array.from(values) },
  voi,
  colorMap: 'gray',
  opacity: 1,
  ...rest,
});

const RED = [
  [0, 0, 255],
  [255, 0, 0],
] as const;

it.each(VIEWS)('are interpolated and averaged as the image is: %j', (view) => {
  const values = Array.from({ length: 61 * 47 }, (_, i) => (i * i * 7919) % 256);
  const layer = content(61, values);
  const frame: Frame = { ...layer.frame, pixelAspect: 1.4 };
  for (const size of [
    { width: 150, height: 131 },
    { width: 45, height: 50 },
    { width: 9, height: 11 },
  ]) {
    for (const sampling of ['smooth', 'nearest'] as const) {
      const options = { ...size, view, sampling };
      const expected = channelOf(renderView(frame, { ...options, voi }));
      const drawn = channelOf(draw(flat(61, 47, 0, { pixelAspect: 1.4 }), [layer], options));
      expect(Math.max(...drawn.map((value, i) => Math.abs(value - expected[i])))).toBeLessThanOrEqual(1);
    }
  }
});

it('are coloured by their window and map, and mixed with the image by their opacity', () => {
  const picture = draw(flat(3, 1, 100), [content(3, [-5, 51, 999], { colorMap: RED, opacity: 0.2 })]);
  expect([0, 1, 2].map((x) => rgbAt(picture, x, 0))).toEqual([
    [80, 80, 131],
    [90, 80, 121],
    [131, 80, 80],
  ]);
});

it('end at the edge of a NaN pixel, with no fringe', () => {
  const layer = content(3, [NaN, 255, NaN, 255, 255, NaN], { colorMap: RED });
  expect(lettersOf(draw(flat(3, 2), [layer], { width: 9 }))).toEqual([
    ...Array(3).fill('...RRR...'),
    ...Array(3).fill('RRRRRR...'),
  ]);
});

it('leave NaN out of the means of a shrunk image', () => {
  const values = Array.from({ length: 64 * 64 }, (_, i) => (i % 64 >= 32 || i % 5 === 0 ? NaN : 255));
  expect(lettersOf(draw(flat(64, 64), [content(64, values, { colorMap: RED })], { width: 6 }))).toEqual(
    Array(6).fill('RRR...'),
  );
});

it('are clear below the threshold, which is met after interpolation and may lie outside the window', () => {
  // The centres of the ten pixels between the two samples have 500, 1500, 2500 and so on.
  const layer = content(2, [0, 10_000], { colorMap: RED, threshold: 3000 });
  expect(lettersOf(draw(flat(2, 1), [layer], { width: 20 }))[0]).toBe('........RRRRRRRRRRRR');
});

it('show all of a flat region that equals the threshold', () => {
  const layer = content(7, Array(49).fill(300.7), { colorMap: RED, threshold: 300.7 });
  expect(new Set(lettersOf(draw(flat(7, 7), [layer], { width: 53 })).join(''))).toEqual(new Set('R'));
});

it('take infinities as the ends of the window', () => {
  expect(lettersOf(draw(flat(3, 1), [content(3, [Infinity, -Infinity, NaN], { colorMap: RED })]))).toEqual(['RB.']);
});
