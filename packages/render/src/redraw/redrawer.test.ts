import fc from 'fast-check';
import { beforeAll, describe, expect, it, vi } from 'vitest';
import { createCanvasRenderer } from '../canvas-renderer.ts';
import { rasterOf, shrink } from '../draw/raster.ts';
import { sceneMaker } from '../draw/scene.ts';
import { renderFrame, renderView } from '../render-frame.ts';
import { pack } from './pack.ts';
import { redrawer } from './redrawer.ts';

class Pixels {
  data: Uint8ClampedArray;
  width: number;
  height: number;
  constructor(first, second) {
    const sized = typeof first === 'number';
    this.data = sized ? new Uint8ClampedArray(4 * first * second) : first;
    this.width = sized ? first : second;
    this.height = this.data.length / 4 / this.width;
  }
}

/** A canvas that starts black, as the ground of `renderView` does. */
function canvasOf(width, height) {
  const colors = new Int32Array(width * height);
  const context = {
    clearRect: () => colors.fill(0xff000000),
    putImageData(image, x, y, left = 0, top = 0, columns = image.width, rows = image.height) {
      const source = new Int32Array(image.data.buffer, image.data.byteOffset);
      for (let row = top; row < top + rows; row++) {
        const at = row * image.width + left;
        colors.set(source.subarray(at, at + columns), (y + row) * width + x + left);
      }
    },
  };
  const canvas = { width, height, data: new Uint8ClampedArray(colors.buffer), getContext: () => context };
  Object.assign(context, { canvas });
  return canvas;
}

/** Gives the picture of each draw, or nothing where the redrawer declines. */
function drawerOf(frame, size) {
  const [sceneOf, redraw, canvas] = [sceneMaker(), redrawer(), canvasOf(size.width, size.height)];
  const context = canvas.getContext();
  return (options) => {
    const scene = sceneOf(frame, size, options);
    const { box } = scene;
    const put = (colors, columns, left, top) => {
      const bytes = new Uint8ClampedArray(colors.buffer, colors.byteOffset, colors.byteLength);
      context.putImageData(new Pixels(bytes, columns), box.left + left, box.top + top);
    };
    context.clearRect();
    return box.width * box.height === 0 || redraw(context, scene, put, frame, options) ? canvas.data : undefined;
  };
}

const noise = (Type, length, min, max) =>
  Type.from({ length }, (_, i) => min + (((i * i * 7919) % 1009) / 1008) * (max - min));
const distance = (a, b) => a.reduce((most, value, i) => Math.max(most, Math.abs(value - b[i])), 0);

let plain: typeof import('../render-frame.ts');
beforeAll(async () => {
  vi.resetModules();
  vi.stubGlobal('WebAssembly', undefined);
  plain = await import('../render-frame.ts');
  (await import('../draw/kernel.ts')).openKernel(1);
  vi.unstubAllGlobals();
  vi.resetModules();
  vi.stubGlobal('ImageData', Pixels);
});

const kinds = [
  [Uint8Array, 0, 255, 1],
  [Uint16Array, 0, 4095, 1],
  [Uint16Array, 0, 65_535, 1],
  [Uint16Array, 65_000, 65_535, 1],
  [Int16Array, -32_768, 32_767, 1],
  [Int16Array, -2000, 1000, 1],
  [Int16Array, -7, -7, 1],
  [Uint8Array, 0, 255, 3],
] as const;
const side = fc.integer({ min: 1, max: 90 });
const size = fc.record({ width: side, height: side });
const part = fc.double({ min: -0.6, max: 0.6, noNaN: true });
const pan = fc.record({ x: part, y: part });
const view = fc.record({
  zoom: fc.constantFrom(0.3, 1, 1.37, 1.99, 9),
  rotation: fc.constantFrom(0, 90, 180, 270),
  flipHorizontal: fc.boolean(),
});
const sampling = fc.constantFrom('smooth', 'nearest');

describe.each(kinds)('%o from %i to %i, in %i channels', (Type, min, max, channels) => {
  const frameOf = ({ width, height }) => ({ width, height, pixels: noise(Type, width * height * channels, min, max) });

  it('is within one level of the plain loops through windows, pans and turns', () => {
    const traits = fc.record({
      rescale: fc.record({ slope: fc.constantFrom(1, -2, 0.25), intercept: fc.constantFrom(0, -1024) }),
      inverted: fc.boolean(),
    });
    const tone = fc.record({
      middle: fc.constantFrom(-1000, -0.2, 0.1, 0.5, 0.97, 1000),
      reach: fc.constantFrom(0.07, 0.3, 1, 5, 5000),
      shape: fc.constantFrom(undefined, 'LINEAR_EXACT'),
      invert: fc.boolean(),
    });
    const pans = fc.array(pan, { minLength: 4, maxLength: 4 });
    const property = fc.property(size, size, traits, tone, view, sampling, pans, (shape, screen, more, ...rest) => {
      const [{ middle, reach, shape: kind, invert }, placing, sampling, moves] = rest;
      const frame = { ...frameOf(shape), ...more };
      const { slope, intercept } = channels === 1 ? more.rescale : { slope: 1, intercept: 0 };
      const span = Math.max(100, max - min);
      const voi = {
        center: (min + middle * span) * slope + intercept,
        width: reach * span * Math.abs(slope),
        function: kind,
      };
      const draw = drawerOf(frame, screen);
      for (const [i, move] of moves.entries()) {
        // A new window at each of the first draws has the whole picture painted.
        const options = { voi: i < 2 ? { ...voi } : voi, invert, sampling, view: { ...placing, pan: move } };
        const picture = draw(options);
        if (picture) expect(distance(picture, plain.renderView(frame, { ...options, ...screen }).data)).toBeLessThan(2);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 80 });
  });

  it('pans to the very picture that a fresh draw gives', () => {
    const steps = fc.array(fc.tuple(pan, fc.constantFrom(0, 0.03, 0.2, 1)), { minLength: 8 });
    const screens = size.filter(({ width, height }) => Math.min(width, height) > 3);
    const property = fc.property(size, screens, view, sampling, steps, (shape, screen, placing, sampling, moves) => {
      const frame = frameOf(shape);
      const draw = drawerOf(frame, screen);
      for (const [{ x, y }, reach] of moves) {
        // A colour map keeps grey on its table.
        const options = {
          colorMap: 'hot',
          sampling,
          view: { ...placing, pan: { x: x * reach, y: y * reach } },
        } as const;
        expect(distance(draw(options), renderView(frame, { ...options, ...screen }).data)).toBe(0);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 40 });
  });
});

it('keeps to the table at 1:1, in a steep window, and where the table is no ramp', () => {
  const shape = { width: 37, height: 21 };
  const frame = { ...shape, pixels: noise(Uint16Array, 37 * 21, 0, 4095) };
  const voi = { center: 2000, width: 3060, function: 'LINEAR_EXACT' } as const;
  const lut = { firstInput: 0, bits: 12, entries: Uint16Array.from({ length: 4096 }, (_, i) => 64 * Math.sqrt(i)) };
  const enlarged = { width: 60, height: 40 };
  for (const [more, options, screen] of [
    [{}, { voi }, shape],
    [{}, { voi: { center: 2000, width: 100 } }, enlarged],
    [{}, { voi: { ...voi, function: 'SIGMOID' } }, enlarged],
    [{}, { voi: lut }, enlarged],
    [{ modalityLut: lut }, { voi }, enlarged],
    [{ presentationLut: lut }, { voi }, enlarged],
  ]) {
    const shown = { ...frame, ...more };
    const draw = drawerOf(shown, screen);
    const expected = screen === shape ? renderFrame(shown, options) : renderView(shown, { ...options, ...screen });
    for (let i = 0; i < 4; i++) expect(distance(draw({ voi: { ...options.voi } }), expected.data)).toBe(0);
  }
});

it('draws colour in a window, unless that is too steep for its cells', () => {
  const draw = drawerOf(
    { width: 2, height: 1, pixels: Uint8Array.of(100, 0, 150, 140, 255, 110) },
    { width: 4, height: 2 },
  );
  const row = [0, 0, 255, 255, 51, 0, 204, 255, 153, 255, 102, 255, 204, 255, 51, 255];
  expect([...draw({ voi: { center: 125, width: 50, function: 'LINEAR_EXACT' } })]).toEqual([...row, ...row]);
  expect(draw({ voi: { center: 125, width: 10 } })).toBeUndefined();
});

it('packs values into as much of 15 bits as a power of two allows', () => {
  const rasterFrom = (pixels) => rasterOf({ width: pixels.length, height: 1, pixels });
  expect(pack(rasterFrom(Int16Array.of(5, -1000, 7, 9, 3095)))).toEqual({ min: -1000, unit: 8 });
  expect(pack(rasterFrom(Uint16Array.of(65_535, 0)))).toEqual({ min: 0, unit: 0.5 });
  const means = shrink(rasterFrom(Uint16Array.of(10, 11, 200, 200, 265)), 1, 0);
  expect(pack(means)).toEqual({ min: 10, unit: 128, cells: Int16Array.of(64, 24_320, 32_640) });
});

it('is loaded by the renderer of a large frame, which then pans with one copy', async () => {
  const frame = { width: 1500, height: 1500, pixels: noise(Uint8Array, 1500 * 1500, 0, 255) };
  const screen = { width: 200, height: 200 };
  const canvas = canvasOf(screen.width, screen.height);
  const renderer = createCanvasRenderer(canvas as never);
  const put = vi.spyOn(canvas.getContext(), 'putImageData');
  const options = { view: { zoom: 2 } };
  for (let i = 0; i < 4; i++) {
    put.mockClear();
    renderer.draw(frame, options);
    await vi.dynamicImportSettled();
  }
  expect(put).toHaveBeenCalledOnce();
  expect(distance(canvas.data, plain.renderView(frame, { ...options, ...screen }).data)).toBeLessThan(2);
});
