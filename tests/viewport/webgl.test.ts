import { needs } from '@roentgen/testing';
import { expect, it } from 'vitest';
import { site } from './site.ts';

/** Runs in the page. */
function prepare() {
  const noise = (Type, count, low, high) =>
    Type.from({ length: count }, (_, i) => low + (((i * 7919) % 1009) / 1008) * (high - low));
  const [width, height] = [61, 47];
  const grey = (Type, low, high, rest) => ({ width, height, pixels: noise(Type, width * height, low, high), ...rest });
  const rgb = (Type, high) => ({ width, height, pixels: noise(Type, 3 * width * height, 0, high) });
  const lut = { firstInput: -100, bits: 12, entries: Uint16Array.from({ length: 900 }, (_, i) => 136 * Math.sqrt(i)) };
  const [red, green, blue] = [300, 301, 302].map((count) => noise(Uint8Array, count, 0, 255).slice(-300));
  const odd = grey(Float32Array, -1, 1);
  odd.pixels.set([Number.NaN, 0, Infinity, 0, -Infinity], 500);

  window.kinds = {
    bit: grey(Uint8Array, 0, 1.9, { bitsStored: 1 }),
    uint8: grey(Uint8Array, 0, 255, { photometric: 'MONOCHROME1' }),
    int8: grey(Int8Array, -128, 127),
    uint16: grey(Uint16Array, 0, 65_535),
    int16: grey(Int16Array, -2000, 2000, {
      rescale: { slope: -0.5, intercept: 7 },
      windows: [{ center: 40, width: 400 }],
    }),
    sigmoid: grey(Uint16Array, 0, 999, { windows: [{ center: 500, width: 300, function: 'SIGMOID' }] }),
    voiLut: grey(Int16Array, -200, 999, { voiLuts: [lut] }),
    modalityLut: grey(Int16Array, -200, 999, { modalityLut: lut }),
    int32: grey(Int32Array, -2e9, 2e9),
    uint32: grey(Uint32Array, 0, 4e9),
    float32: odd,
    float64: grey(Float64Array, 0, 1e-9),
    rgb8: rgb(Uint8Array, 255),
    rgb16: rgb(Uint16Array, 65_535),
    palette: grey(Uint16Array, 0, 400, { photometric: 'PALETTE COLOR', palette: { firstInput: 20, red, green, blue } }),
    marked: grey(Uint8Array, 0, 255, {
      overlays: [{ x: 5, y: -2, width: 20, height: 20, pixels: noise(Uint8Array, 400, 0, 1.5) }],
      shutters: [{ shape: 'ellipse', center: { x: 30, y: 20 }, radiusX: 25, radiusY: 18 }],
      shutterGrey: 0.5,
    }),
  };

  const [gpu, cpu] = ['webgl', 'canvas'].map((backend) => {
    const canvas = new OffscreenCanvas(1, 1);
    return {
      canvas,
      context: canvas.getContext('2d', { willReadFrequently: true }),
      renderer: lib.createCanvasRenderer(canvas, { backend }),
    };
  });
  /** The back end that drew when WebGL2 was asked for, and its largest difference from the canvas one. */
  window.compare = (frame, options = {}, size = frame) => {
    const [[used, a], [, b]] = [gpu, cpu].map(({ canvas, context, renderer }) => {
      Object.assign(canvas, { width: size.width, height: size.height });
      return [renderer.draw(frame, options), context.getImageData(0, 0, size.width, size.height).data];
    });
    return [used, a.reduce((most, value, i) => Math.max(most, Math.abs(value - b[i])), 0)];
  };

  window.contexts = [];
  const { getContext } = OffscreenCanvas.prototype;
  OffscreenCanvas.prototype.getContext = function (kind, ...rest) {
    const context = getContext.call(this, kind, ...rest);
    if (kind === 'webgl2') contexts.push(context);
    return context;
  };
}

needs('chromium')('the WebGL2 back end', () => {
  const open = site();

  async function ready() {
    const page = await open({ allow: /GPU stall|CONTEXT_LOST/ });
    await page.evaluate(prepare);
    expect(await page.evaluate(() => compare(kinds.uint8))).toEqual(['canvas', 0]);
    await page.waitForFunction(() => compare(kinds.uint8)[0] === 'webgl');
    return page;
  }

  it('is within one grey level of the canvas on every kind of frame, at 1:1, enlarged, shrunk and turned', async () => {
    const page = await ready();
    const outcomes = await page.evaluate(() => {
      const view = { zoom: 1.7, pan: { x: 0.1, y: -0.2 }, rotation: 90, flipHorizontal: true };
      const cases = [
        [{}],
        [{ invert: true, colorMap: 'bone', view: { rotation: 180 } }],
        [{ view }, { width: 203, height: 150 }],
        [{ sampling: 'nearest' }, { width: 183, height: 141 }],
        [{ view }, { width: 13, height: 17 }],
      ];
      return Object.entries(kinds).flatMap(([kind, frame]) =>
        cases.map((given, i) => [kind, i, ...compare(frame, ...given)]),
      );
    });
    expect(outcomes).toHaveLength(80);
    expect(outcomes.filter(([, , used, difference]) => used !== 'webgl' || difference > 1)).toEqual([]);
  });

  it('hands over when its context is lost, and comes back', async () => {
    const page = await ready();
    const outcomes = await page.evaluate(() => {
      contexts[0].getExtension('WEBGL_lose_context').loseContext();
      return [compare(kinds.uint8), compare(kinds.uint8)];
    });
    expect(outcomes).toEqual([
      ['canvas', 0],
      ['webgl', 0],
    ]);
  });

  it('hands over a frame past the texture limit, or finer than single precision', async () => {
    const page = await ready();
    const outcomes = await page.evaluate(() => {
      const width = contexts[0].getParameter(contexts[0].MAX_TEXTURE_SIZE) + 1;
      const wide = { width, height: 1, pixels: new Uint8Array(width).fill(9) };
      const fine = { width: 2, height: 1, pixels: Uint32Array.of(4e9, 4e9 + 9) };
      return [compare(wide, { view: { zoom: 250 } }, { width: 300, height: 9 }), compare(fine)];
    });
    expect(outcomes).toEqual([
      ['canvas', 0],
      ['canvas', 0],
    ]);
  });

  it('shares one context, and is not chosen by itself where WebGL2 is software', async () => {
    const page = await ready();
    const result = await page.evaluate(async () => {
      const make = (backend, side) => lib.createCanvasRenderer(new OffscreenCanvas(side, side), { backend });
      const renderers = [make('auto', 1100), ...Array.from({ length: 30 }, () => make('webgl', 20))];
      let used = [];
      for (let round = 0; round < 3; round++) {
        used = renderers.map((renderer) => renderer.draw(kinds.uint8));
        await settled();
      }
      const [gl] = contexts;
      const name = gl.getParameter(gl.getExtension('WEBGL_debug_renderer_info').UNMASKED_RENDERER_WEBGL);
      return { used, count: contexts.length, software: /SwiftShader|llvmpipe/.test(name) };
    });
    expect(result).toMatchObject({
      count: 1,
      used: [result.software ? 'canvas' : 'webgl', ...Array(30).fill('webgl')],
    });
  });
});
