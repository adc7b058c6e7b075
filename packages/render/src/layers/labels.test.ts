import { describe, expect, it } from 'vitest';
import { renderView } from '../render-frame.ts';
import type { Rgb } from '../tone/color-maps.ts';
import { channelOf, draw, flat, lettersOf, rgbAt, VIEWS } from './testing/pictures.ts';
import type { LabelsContent } from './types.ts';

const colors = new Map<number, Rgb>([
  [1, [255, 0, 0]],
  [2, [0, 255, 0]],
  [3, [0, 0, 255]],
]);

const content = (labels: LabelsContent['labels'], rest: Partial<LabelsContent> = {}): LabelsContent => ({
  type: 'labels',
  labels,
  colors,
  fill: 1,
  outline: 0,
  ...rest,
});

const parse = (...rows: string[]): Uint8Array => Uint8Array.from(rows.join(''), (letter) => Number(letter) || 0);
const noise = (count: number): Uint8Array => Uint8Array.from({ length: count }, (_, i) => ((i * i * 7919) % 1009) % 4);

/** One pixel wide. */
const thin = { pixelRatio: 0.5 };

describe('fills', () => {
  it.each(VIEWS)('lie on the pixels of the image, which are not square: %j', (view) => {
    const labels = noise(13 * 9);
    const shape = { pixelAspect: 1.7 };
    const pixels = Uint8Array.from([...labels].flatMap((label) => colors.get(label) ?? [0, 0, 0]));
    const options = { width: 101, height: 87, view };
    const expected = renderView({ width: 13, height: 9, pixels, ...shape }, { ...options, sampling: 'nearest' });
    expect(lettersOf(draw(flat(13, 9, 0, shape), [content(labels)], options))).toEqual(lettersOf(expected));
  });

  it('end where each run does, whatever its length', () => {
    const row = Array.from({ length: 24 }, (_, i) => String(i % 4).repeat(i + 1)).join('');
    const labels = parse('2', row, row).subarray(1);
    const expected = row.replace(/\d/g, (label) => '.RGB'[Number(label)]);
    expect(lettersOf(draw(flat(row.length, 2), [content(labels)]))).toEqual([expected, expected]);
  });

  it('show no colour between two segments on a shrunk image', () => {
    const labels = noise(200 * 200).map((label) => (label % 2 ? 1 : 3));
    const letters = lettersOf(draw(flat(200, 200), [content(labels, { outline: 1 })], { width: 37 }));
    expect(new Set(letters.join(''))).toEqual(new Set('RB'));
  });

  it('are mixed with the image by their opacity, and with each other from the bottom up', () => {
    const overlaps = new Map([
      [7, [1, 2]],
      [8, [2, 1]],
      [9, [5, 3]],
    ]);
    const picture = draw(flat(5, 1, 100), [content(parse('17895'), { fill: 0.4, overlaps })]);
    expect([0, 3, 4].map((x) => rgbAt(picture, x, 0))).toEqual([
      [162, 60, 60],
      [60, 60, 162],
      [100, 100, 100],
    ]);
    // 0.6 × (162, 60, 60) + 0.4 × (0, 255, 0) is (97.2, 138, 36).
    for (const [x, expected] of [
      [1, [97.2, 138, 36]],
      [2, [138, 97.2, 36]],
    ] as const) {
      for (const [i, value] of rgbAt(picture, x, 0).entries()) expect(Math.abs(value - expected[i])).toBeLessThan(1);
    }
  });

  it('are at the full size of a preview', () => {
    const preview = flat(2, 1, 0, { previewOf: { width: 4, height: 2 } });
    expect(lettersOf(draw(preview, [content(parse('1.23', '.1..'))], { width: 4 }))).toEqual(['R.GB', '.R..']);
  });
});

describe('outlines', () => {
  const outlined = { fill: 0, outline: 1 };

  it('lie inside each segment, round its holes and along the border of the image', () => {
    const labels = parse('11111222.', '11111222.', '11.11222.', '11111222.', '11111....');
    expect(lettersOf(draw(flat(9, 5), [content(labels, outlined)], thin))).toEqual([
      'RRRRRGGG.',
      'R.R.RG.G.',
      'RR.RRG.G.',
      'R.R.RGGG.',
      'RRRRR....',
    ]);
  });

  it('are whole for each segment of an overlap', () => {
    const labels = parse('11111..', '11111..', '1199922', '1199922', '1199922', '..22222', '..22222');
    const overlaps = new Map([[9, [1, 2]]]);
    expect(lettersOf(draw(flat(7, 7), [content(labels, { ...outlined, overlaps })], thin))).toEqual([
      'RRRRR..',
      'R...R..',
      'R.GGGGG',
      'R.G.R.G',
      'RRGRR.G',
      '..G...G',
      '..GGGGG',
    ]);
  });

  it.each([
    [0.1, 1],
    [1, 2],
    [2, 3],
    [4, 6],
  ])('at a pixel ratio of %d are %d wide at any zoom', (pixelRatio, width) => {
    for (const side of [30, 300]) {
      const row = lettersOf(draw(flat(3, 3), [content(parse('....1....'), outlined)], { width: 2 * side, pixelRatio }))[
        side
      ];
      expect(row).toMatch(new RegExp(`^\\.{${(2 * side) / 3}}R{${width}}\\.+R{${width}}\\.{${(2 * side) / 3}}$`));
    }
  });

  it('do not run along the edge of the canvas', () => {
    const picture = draw(flat(4, 4), [content(new Uint8Array(16).fill(1), outlined)], { width: 40, view: { zoom: 2 } });
    expect(new Set(channelOf(picture))).toEqual(new Set([0]));
  });

  it.each([1, 2, 3])('are the pixels within %d line widths of another segment', (pixelRatio) => {
    const [side, reach] = [60, Math.round(1.5 * pixelRatio)];
    const labels = noise(25).map((label) => label || 1);
    const at = (x: number, y: number): number =>
      Math.min(x, y) < 0 || Math.max(x, y) >= side ? 0 : labels[5 * Math.floor(y / 12) + Math.floor(x / 12)];
    const steps = Array.from({ length: 2 * reach + 1 }, (_, i) => i - reach);
    const onEdge = (x: number, y: number): boolean =>
      steps.some((dx) => steps.some((dy) => Math.hypot(dx, dy) <= reach && at(x + dx, y + dy) !== at(x, y)));
    const expected = Array.from({ length: side }, (_, y) =>
      Array.from({ length: side }, (_, x) => (onEdge(x, y) ? '.RGB'[at(x, y)] : '.')).join(''),
    );
    expect(lettersOf(draw(flat(5, 5), [content(labels, outlined)], { width: side, pixelRatio }))).toEqual(expected);
  });

  it('take labels of 32 bits, and leave out a segment with no colour', () => {
    const top = 2 ** 32 - 1;
    const sparse = new Map<number, Rgb>([
      [top, [255, 0, 0]],
      [top - 1, [0, 0, 255]],
    ]);
    const labels = Uint32Array.of(top, top - 1, 70_000, 0);
    expect(lettersOf(draw(flat(4, 1), [content(labels, { ...outlined, colors: sparse })]))).toEqual(['RB..']);
  });
});
