import { expect, it } from 'vitest';
import type { RgbaImage } from '../render-frame.ts';
import { viewTransform } from '../view/transform.ts';
import { channelOf, draw, flat, lettersOf, rgbAt, VIEWS } from './testing/pictures.ts';
import type { LayerPath, PathsContent } from './types.ts';

const content = (
  lines: LayerPath['lines'],
  fill: number,
  outline: number,
  rest: Partial<LayerPath> = {},
): PathsContent => ({
  type: 'paths',
  paths: [{ lines, closed: true, color: [255, 0, 0], ...rest }],
  fill,
  outline,
});

const square = (from: number, to: number): number[] => [from, from, to, from, to, to, from, to];

const circle = (center: number, radius: number, count: number): Float32Array =>
  Float32Array.from(
    { length: 2 * count },
    (_, i) => center + radius * (i % 2 ? Math.sin : Math.cos)((2 * Math.PI * (i >> 1)) / count),
  );

/** In pixels. */
const inkOf = (picture: RgbaImage): number => channelOf(picture).reduce((sum, value) => sum + value / 255, 0);

it('fills even-odd', () => {
  expect(lettersOf(draw(flat(7, 7), [content([square(0, 7), square(1, 6), square(3, 4)], 1, 0)]))).toEqual([
    'RRRRRRR',
    'R.....R',
    'R.....R',
    'R..R..R',
    'R.....R',
    'R.....R',
    'RRRRRRR',
  ]);
});

it('shades a pixel by how much of it is inside', () => {
  expect(channelOf(draw(flat(4, 1), [content([[0.5, 0, 2.25, 0, 2.25, 1, 0.5, 1]], 1, 0)]))).toEqual([128, 255, 64, 0]);
});

it.each([64, 100_000])('gives a circle of %d points its area and its perimeter', (count) => {
  const lines = [circle(50, 40, count)];
  expect(inkOf(draw(flat(100, 100), [content(lines, 1, 0)])) / (Math.PI * 40 ** 2)).toBeCloseTo(1, 2);
  for (const [width, pixelRatio] of [
    [100, 1],
    [300, 1],
    [300, 2],
  ]) {
    const ink = inkOf(draw(flat(100, 100), [content(lines, 0, 0.5)], { width, pixelRatio }));
    expect(ink / (0.5 * 1.5 * pixelRatio * 2 * Math.PI * 0.4 * width)).toBeCloseTo(1, 1);
  }
});

it('neither closes nor fills an open line, which takes the greater opacity', () => {
  const picture = draw(flat(20, 20), [content([[2.5, 2.5, 17.5, 2.5, 17.5, 17.5]], 1, 0, { closed: false })]);
  expect(
    [
      [10, 2],
      [17, 10],
      [10, 10],
      [14, 6],
    ].map(([x, y]) => rgbAt(picture, x, y)[0]),
  ).toEqual([255, 255, 0, 0]);
});

it.each(VIEWS)('marks a point where the view puts it: %j', (view) => {
  const frame = flat(30, 20, 0, { pixelAspect: 1.5 });
  const size = { width: 120, height: 100 };
  const reds = channelOf(draw(frame, [content([[13, 11]], 1, 0)], { ...size, view }));
  const mean = (of: (i: number) => number): number =>
    reds.reduce((sum, red, i) => sum + red * (of(i) + 0.5), 0) / reds.reduce((sum, red) => sum + red);
  const { x, y } = viewTransform(frame, size, view).toScreen({ x: 13, y: 11 });
  // The frame is moved by up to half a pixel, to start on a whole one.
  expect(Math.abs(mean((i) => i % 120) - x)).toBeLessThan(0.6);
  expect(Math.abs(mean((i) => Math.floor(i / 120)) - y)).toBeLessThan(0.6);
});

it('draws what is in view of paths that reach far outside it', () => {
  expect(lettersOf(draw(flat(3, 2), [content([square(-1e30, 1e30)], 1, 0)]))).toEqual(['RRR', 'RRR']);
  expect(lettersOf(draw(flat(3, 2), [content([square(-1e30, 1e30)], 0, 1)]))).toEqual(['...', '...']);
  const ray = content([[1e300, 1e300, 0.5, 0.5]], 0, 1, { closed: false });
  expect(lettersOf(draw(flat(4, 4), [ray], { pixelRatio: 0.5 }))).toEqual(['R?..', '?R?.', '.?R?', '..?R']);
  const inside = draw(flat(100, 100), [content([circle(50, 40, 100_000)], 0.2, 1)], { view: { zoom: 100 } });
  expect(new Set(channelOf(inside))).toEqual(new Set([51]));
});

it('leaves out points that are not finite', () => {
  const polygon = [0, 0, 2, 0, NaN, 1, 2, 2, Infinity, -Infinity, 0, 2, 7];
  expect(lettersOf(draw(flat(3, 2), [content([polygon, [], [NaN, NaN]], 1, 0)]))).toEqual(['RR.', 'RR.']);
  const line = content([[0.5, 0.5, 1.5, 0.5, NaN, NaN, 4.5, 0.5, 5.5, 0.5]], 0, 1, { closed: false });
  expect(lettersOf(draw(flat(6, 1), [line], { pixelRatio: 0.5 }))).toEqual(['RR..RR']);
});

it('leaves out text where there is no canvas', () => {
  const [plain, captioned] = [{}, { text: 'Nodule' }].map((rest) =>
    draw(flat(99, 99), [content([square(40, 60)], 0, 1, rest)]),
  );
  expect(captioned).toEqual(plain);
});
