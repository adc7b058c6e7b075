import { needs } from '@roentgen/testing';
import { expect, it } from 'vitest';
import { site } from './site.ts';

/** Runs in the page. */
function prepare() {
  const [width, height] = [61, 47];
  const grid = (Type, at) => Type.from({ length: width * height }, (_, i) => at(i % width, Math.floor(i / width)));
  const disc = (x, y, cx, cy, radius) => Math.hypot(x - cx, y - cy) < radius;
  window.frame = {
    width,
    height,
    pixelAspect: 1.2,
    pixels: grid(Uint8Array, (x, y) => 2 * x + 2 * y),
    overlays: [{ x: 20, y: 20, width: 9, height: 1, pixels: new Uint8Array(9).fill(1) }],
    shutters: [{ shape: 'ellipse', center: { x: 30, y: 23 }, radiusX: 35, radiusY: 27 }],
  };
  const pixels = grid(Float32Array, (x, y) =>
    x > 50 || disc(x, y, 30, 30, 4) ? NaN : 9 * Math.sin(x / 7) * Math.cos(y / 9),
  );
  pixels.set([Infinity, 0, 0, 0, -Infinity], 500);
  const values = {
    type: 'values',
    frame: { width, height, pixels },
    voi: { center: 5, width: 10 },
    colorMap: 'hot',
    opacity: 0.6,
    threshold: 1.2345,
  };
  const labels = {
    type: 'labels',
    labels: grid(Uint16Array, (x, y) => disc(x, y, 15, 12, 14) + 2 * disc(x, y, 32, 18, 10)),
    colors: new Map([
      [1, [0, 255, 90]],
      [2, [70, 130, 255]],
    ]),
    overlaps: new Map([[3, [1, 2]]]),
    fill: 0.3,
    outline: 1,
  };
  const paths = {
    type: 'paths',
    paths: [
      {
        lines: [
          [30, 28, 55, 25, 48, 44, 25, 40],
          [38, 32, 46, 32, 42, 38],
        ],
        closed: true,
        color: [255, 220, 0],
        text: 'Nodule 0.92',
      },
      {
        lines: [
          [5, 40, 12, 30, 20, 42],
          [52, 10],
        ],
        closed: false,
        color: [0, 0, 255],
        text: '30 Gy',
      },
    ],
    fill: 0.25,
    outline: 0.9,
  };
  window.kinds = {
    values: [values],
    labels: [labels],
    paths: [paths],
    all: [values, { ...values, colorMap: 'bone', threshold: 7.1 }, labels, paths],
  };

  const sides = ['webgl', 'canvas'].map((backend) => {
    const canvas = new OffscreenCanvas(1, 1);
    return {
      canvas,
      context: canvas.getContext('2d', { willReadFrequently: true }),
      renderer: lib.createCanvasRenderer(canvas, { backend }),
    };
  });
  /** The back end that drew when WebGL2 was asked for, and its largest difference from the canvas one. */
  window.compare = (contents, options = {}, size = frame) => {
    const [[used, a], [, b]] = sides.map(({ canvas, context, renderer }) => {
      Object.assign(canvas, { width: size.width, height: size.height });
      const layers = contents && lib.frameLayers(contents);
      return [renderer.draw(frame, { ...options, layers }), context.getImageData(0, 0, size.width, size.height).data];
    });
    return [used, a.reduce((most, value, i) => Math.max(most, Math.abs(value - b[i])), 0)];
  };

  /** The pixels that a caption changes: their bounds, and their reds within those. */
  window.captionOf = (paths, options) => {
    const grey = { width: 200, height: 200, pixels: new Uint8Array(40_000).fill(90) };
    const [bare, written] = [
      paths.map((path, i) => (i < paths.length - 1 ? path : { ...path, text: undefined })),
      paths,
    ].map(
      (paths) =>
        lib.renderView(grey, { ...options, layers: lib.frameLayers([{ type: 'paths', paths, fill: 0, outline: 1 }]) })
          .data,
    );
    const changed = [...Array(40_000).keys()].filter((i) => bare[4 * i] !== written[4 * i]);
    const [xs, ys] = [changed.map((i) => i % 200), changed.map((i) => Math.floor(i / 200))];
    const [left, right, top, bottom] = [Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)];
    return { left, right, top, bottom, reds: changed.map((i) => written[4 * i]) };
  };
}

needs('chromium')('drawing layers in a browser', () => {
  const open = site();

  async function ready() {
    const page = await open({ allow: /GPU stall/ });
    await page.evaluate(prepare);
    return page;
  }

  it('gives the same picture on both back ends, and a bare frame after it', async () => {
    const page = await ready();
    await page.waitForFunction(() => compare(kinds.all)[0] === 'webgl');
    const outcomes = await page.evaluate(() => {
      const view = { zoom: 1.7, pan: { x: 0.1, y: -0.2 }, rotation: 90, flipHorizontal: true };
      const cases = [
        [{}],
        // With these off, the canvas back end paints band by band.
        [
          { overlays: false, shutters: false },
          { width: 500, height: 333 },
        ],
        [
          { view: { rotation: 180 }, pixelRatio: 2 },
          { width: 400, height: 300 },
        ],
        [{ view }, { width: 203, height: 150 }],
        [{ sampling: 'nearest' }, { width: 183, height: 170 }],
        [{ view }, { width: 13, height: 17 }],
      ];
      return Object.entries({ ...kinds, none: undefined }).flatMap(([kind, contents]) =>
        cases.map((given, i) => [kind, i, ...compare(contents, ...given)]),
      );
    });
    expect(outcomes).toHaveLength(30);
    // The image and each layer over it may round the other way.
    expect(outcomes.filter(([, , used, difference]) => used !== 'webgl' || difference > 2)).toEqual([]);
  });

  it('hands values that are finer than single precision to the canvas', async () => {
    const page = await ready();
    await page.waitForFunction(() => compare(kinds.all)[0] === 'webgl');
    const outcome = await page.evaluate(() => compare([{ ...kinds.values[0], voi: { center: 1e7, width: 9 } }]));
    expect(outcome).toEqual(['canvas', 0]);
  });

  it('writes a caption upright above its path, with a halo, clear of an earlier one', async () => {
    const page = await ready();
    const [upright, turned, second, long, unseen] = await page.evaluate(() => {
      const path = {
        lines: [[70, 70, 130, 70, 130, 130, 70, 130]],
        closed: true,
        color: [255, 255, 0],
        text: 'Nodule 0.92',
      };
      return [
        captionOf([path]),
        captionOf([path], { view: { rotation: 90, flipVertical: true } }),
        captionOf([path, path]),
        captionOf([{ ...path, text: 'Nodule '.repeat(999) }]),
        captionOf([path], { view: { zoom: 20, pan: { x: 0.4, y: 0.4 } } }),
      ];
    });
    expect(upright.bottom).toBeLessThan(70);
    expect(Math.abs((upright.left + upright.right) / 2 - 100)).toBeLessThan(3);
    expect(Math.min(...upright.reds)).toBeLessThan(30);
    expect(Math.max(...upright.reds)).toBeGreaterThan(240);
    expect(turned).toEqual(upright);
    expect(second.top).toBeGreaterThanOrEqual(130);
    expect(long.right - long.left).toBeGreaterThan(150);
    expect(unseen.reds).toEqual([]);
  });
});
