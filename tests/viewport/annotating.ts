// The page and the gestures of the tests of annotating.
import { settle } from './driving.ts';

/**
 * Two frames of 256 × 128 pixels of 0.5 × 1 mm that hold their column, in 512 × 512 CSS pixels: 4 of those are 1 mm either
 * way. The toolbar and the list lie to the right.
 */
export async function annotating(open, tool, { traits = {}, ...options } = {}) {
  const page = await open({ viewport: { width: 900, height: 600 }, ...options });
  await page.evaluate(
    ([tool, traits]) => {
      const pixels = Int16Array.from({ length: 256 * 128 }, (_, i) => i % 256);
      const frame = { width: 256, height: 128, pixels, spacing: { x: 0.5, y: 1 }, unit: 'HU', ...traits };
      const file = stackOf(frame, { ...frame });
      const style = { position: 'absolute', left: 520, top: 0, width: 370 };
      /** Adds measurements from their type, their points in CSS pixels, and further fields. */
      window.add = (...all) => {
        const { shown, measurements, update } = store.getState();
        const made = all.map(([type, xy, fields]) => {
          const points = xy.flatMap((x, i) => (i % 2 ? [] : { x: x / 2, y: xy[i + 1] / 4 }));
          return { ...lib.createMeasurement(type, points, shown.frame), ...fields };
        });
        update({ measurements: [...measurements, ...made] });
      };
      store.getState().update({ tool });
      return showApp(() => [
        h(lib.DicomViewport, { key: 0, file, store }),
        h('div', { key: 1, style }, h(lib.Toolbar, { store }), h(lib.MeasurementList, { store })),
      ]);
    },
    [tool, traits],
  );
  if (!['window', 'magnifier'].includes(tool)) await page.waitForSelector('[role=application] > div > svg');
  return page;
}

export async function add(page, ...all) {
  await page.evaluate((all) => add(...all), all);
  await page.waitForSelector('[role=application] > div > svg');
  await settle(page);
}

export const use = (page, tool) => page.evaluate((tool) => store.getState().update({ tool }), tool);

/** Each measurement's points, in whole CSS pixels. */
export const places = (page) =>
  page.evaluate(() =>
    store
      .getState()
      .measurements.map(({ points }) => points.flatMap(({ x, y }) => [Math.round(2 * x), Math.round(4 * y)])),
  );

const pairs = (xy) => xy.flatMap((x, i) => (i % 2 ? [] : { x, y: xy[i + 1] }));

/** A mouse or a finger. `stroke` presses at the first place, and lets go at the last. */
export async function pointerOf(page, kind) {
  const cdp = await page.context().newCDPSession(page);
  const touch = (type, ...touchPoints) => cdp.send('Input.dispatchTouchEvent', { type, touchPoints });
  const { mouse } = page;
  const [down, move, up] =
    kind === 'touch'
      ? [(at) => touch('touchStart', at), (at) => touch('touchMove', at), () => touch('touchEnd')]
      : [({ x, y }) => mouse.move(x, y).then(() => mouse.down()), ({ x, y }) => mouse.move(x, y), () => mouse.up()];
  async function stroke(...xy) {
    const [first, ...rest] = pairs(xy);
    await down(first);
    for (const at of rest) await move(at);
    await up();
    await settle(page);
  }
  async function click(...xy) {
    for (const { x, y } of pairs(xy)) await stroke(x, y);
  }
  async function double(x, y) {
    if (kind === 'mouse') await mouse.dblclick(x, y);
    else {
      // The taps carry their own times, so that a busy machine does not draw them apart.
      const now = Date.now() / 1000;
      for (const [i, type] of ['touchStart', 'touchEnd', 'touchStart', 'touchEnd'].entries()) {
        await cdp.send('Input.dispatchTouchEvent', {
          type,
          touchPoints: i % 2 ? [] : [{ x, y }],
          timestamp: now + i / 1000,
        });
      }
    }
    await settle(page);
  }
  return { down, up, stroke, click, double };
}
