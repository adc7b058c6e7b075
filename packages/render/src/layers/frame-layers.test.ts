import { expect, it } from 'vitest';
import { sceneMaker } from '../draw/scene.ts';
import { renderView } from '../render-frame.ts';
import { frameLayers } from './frame-layers.ts';
import { draw, flat, lettersOf } from './testing/pictures.ts';
import type { LabelsContent, ValuesContent } from './types.ts';

const red = (...labels: number[]): LabelsContent => ({
  type: 'labels',
  labels: Uint8Array.from(labels),
  colors: new Map([[1, [255, 0, 0]]]),
  fill: 1,
  outline: 1,
});

const blue = (width: number, ...values: number[]): ValuesContent => ({
  type: 'values',
  name: 'PET',
  frame: { width, height: values.length / width, pixels: Float32Array.from(values) },
  voi: { center: 0, width: 9 },
  colorMap: [
    [0, 0, 255],
    [0, 0, 255],
  ],
  opacity: 1,
});

const invalid = expect.objectContaining({ code: 'invalid-argument' });

it('draws contents from the bottom up', () => {
  expect(lettersOf(draw(flat(3, 1), [red(1, 1, 0), blue(3, NaN, 1, 1)]))).toEqual(['RBB']);
  expect(lettersOf(draw(flat(3, 1), [blue(3, NaN, 1, 1), red(1, 1, 0)]))).toEqual(['RRB']);
});

it('draws them under shutters and overlay planes', () => {
  const frame = flat(4, 1, 0, {
    shutters: [{ shape: 'rectangle', left: 1, top: 0, right: 4, bottom: 1 }],
    overlays: [{ x: 3, y: 0, width: 1, height: 1, pixels: Uint8Array.of(1) }],
  });
  expect(lettersOf(draw(frame, [red(1, 1, 1, 1)], { overlayColor: [0, 255, 0] }))).toEqual(['.RRG']);
});

it('leaves a scene bare when there is nothing to see', () => {
  const layers = frameLayers([{ ...blue(2, 1, 1), opacity: 0 }, red(0, 0), { ...red(1, 1), fill: 0, outline: 0 }]);
  expect(sceneMaker()(flat(2, 1), { width: 2, height: 1 }, { layers }).layers).toBeUndefined();
});

it('reads labels once while only the window changes, and again when the view does', () => {
  let reads = 0;
  const content = red(1, 0);
  const { colors } = content;
  content.colors = Object.assign(new Map(colors), {
    get: (segment: number) => (++reads ? colors.get(segment) : undefined),
  });
  const [sceneOf, frame, size] = [sceneMaker(), flat(2, 1), { width: 8, height: 4 }];
  sceneOf(frame, size, { layers: frameLayers([content]) });
  const first = reads;
  sceneOf(frame, size, { layers: frameLayers([content]), voi: { center: 3, width: 9 } });
  expect(reads).toBe(first);
  sceneOf(frame, size, { layers: frameLayers([content]), view: { flipHorizontal: true } });
  expect(reads).toBeGreaterThan(first);
});

it('draws a frame that is panned out of sight', () => {
  expect(lettersOf(draw(flat(2, 1), [red(1, 1), blue(2, 1, 1)], { view: { pan: { x: 5, y: 0 } } }))).toEqual(['..']);
});

it('refuses contents of another size, a bad pixel ratio, and layers with no painters', () => {
  expect(() => draw(flat(3, 2), [red(1, 1, 1)])).toThrow(invalid);
  expect(() => draw(flat(3, 2), [blue(2, 1, 1, 1, 1, 1, 1)])).toThrow(invalid);
  for (const pixelRatio of [0, NaN, 65]) expect(() => draw(flat(1, 1), [red(1)], { pixelRatio })).toThrow(invalid);
  expect(() => renderView(flat(1, 1), { layers: { contents: [red(1)] } })).toThrow(invalid);
});
