import { needs } from '@roentgen/testing';
import { expect, it } from 'vitest';
import { site } from './site.ts';

/** Runs in the page. Gives how far each of a run of redraws is from `renderView`. */
async function redraws({ channels, rotation }) {
  const [width, height] = [1601, 1403];
  const pixels = Uint8Array.from({ length: width * height * channels }, (_, i) => ((i % 4999) * (i % 7)) / 40);
  const frame = { width, height, pixels };
  const canvas = new OffscreenCanvas(301, 203);
  const context = canvas.getContext('2d', { willReadFrequently: true });
  const renderer = lib.createCanvasRenderer(canvas, { backend: 'canvas' });
  const put = context.putImageData.bind(context);
  let panned = false;
  context.putImageData = (...given) => {
    panned ||= given.length > 3;
    put(...given);
  };
  while (!panned) {
    renderer.draw(frame);
    await settled();
  }
  const voi = { center: 110, width: 180 };
  return [3, 9].flatMap((zoom) =>
    [0, 0.01, 0.06, -0.02, 0.45, 0.4].map((x) => {
      const options = { voi, view: { zoom, rotation, pan: { x, y: -x / 2 } } };
      renderer.draw(frame, options);
      const expected = lib.renderView(frame, { ...options, width: canvas.width, height: canvas.height }).data;
      const { data } = context.getImageData(0, 0, canvas.width, canvas.height);
      // The ground is clear on a canvas, and black from `renderView`.
      return data.reduce((most, value, i) => (i % 4 === 3 ? most : Math.max(most, Math.abs(value - expected[i]))), 0);
    }),
  );
}

needs('chromium')('redraws of a large frame', () => {
  const open = site();

  it.each([
    { channels: 1, rotation: 0 },
    { channels: 1, rotation: 90 },
    { channels: 3, rotation: 0 },
    { channels: 3, rotation: 270 },
  ])('are within one level of renderView through pans and zooms, for %o', async (given) => {
    const page = await open();
    expect(Math.max(...(await page.evaluate(redraws, given)))).toBeLessThanOrEqual(1);
  });
});
