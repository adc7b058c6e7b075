import { needs } from '@roentgen/testing';
import { expect, it } from 'vitest';
import { drag, expectShapes, press, settle } from './driving.ts';
import { site } from './site.ts';

needs('chromium')('viewports that share a store', () => {
  const open = site();
  const described = (page) =>
    page.evaluate(() => {
      const { status, stack, shown } = store.getState();
      return [status, stack?.frameCount, shown?.index];
    });
  const each = (page, pattern) =>
    page
      .getByRole('application')
      .evaluateAll((all, pattern) => all.map(({ textContent }) => textContent.match(pattern)?.[0]), pattern);
  const mount = (page, ...keys) => page.evaluate((keys) => mount(keys), keys);

  /** Viewports 200 pixels high, each named by the number of frames that it has. */
  async function group(...keys) {
    const page = await open();
    await page.evaluate(() => {
      const windows = [
        { center: 40, width: 400 },
        { center: 300, width: 1500 },
      ];
      const frame = (index) => ({
        width: 100,
        height: 100,
        pixels: new Int16Array(10_000),
        windows,
        instance: { uid: '2.25.1', frame: index },
      });
      const files = [0, 1, 2, 3, 4, 5].map((count) =>
        stackOf(...Array.from({ length: count }, (_, index) => frame(index))),
      );
      window.loads = 0;
      window.mount = (keys) => {
        const props = { store, style: { height: 200, width: 400 }, onLoad: () => loads++ };
        render(keys.map((key) => h(lib.DicomViewport, { key, file: files[key], ...props })));
        return settled();
      };
    });
    await mount(page, ...keys);
    return page;
  }

  it('goes on describing and driving the next when the first unmounts, with no reload', async () => {
    const page = await group(3, 4, 5);
    expect(await described(page)).toEqual(['ready', 3, 0]);
    await mount(page, 4, 5);
    expect([await described(page), await page.evaluate(() => loads)]).toEqual([['ready', 4, 0], 3]);
    await page.evaluate(() => {
      store.getState().stepFrame(2);
      store.getState().move({ scale: 2 });
    });
    await expect.poll(() => each(page, 'Frame \\d')).toEqual(['Frame 3', 'Frame 3']);
    expect([await each(page, 'Zoom \\d+'), await described(page)]).toEqual([
      ['Zoom 200', 'Zoom 200'],
      ['ready', 4, 2],
    ]);
    await mount(page, 5);
    expect(await described(page)).toEqual(['ready', 5, 2]);
    await page.evaluate(() => store.getState().update({ playing: true }));
    await page.waitForSelector('[data-frame="4"]');
    await mount(page, 2, 5);
    expect((await described(page)).slice(0, 2)).toEqual(['ready', 2]);
    await mount(page);
    expect(await described(page)).toEqual(['empty', undefined, undefined]);
  });

  it("stay together through a file's preset, also one that joins later, and through a reset", async () => {
    const page = await group(3, 4);
    await page.getByRole('application').last().press('2');
    await mount(page, 3, 4, 5);
    expect(await each(page, 'W \\d+')).toEqual(['W 1500', 'W 1500', 'W 1500']);
    await page.getByRole('application').first().press('Space');
    await expect.poll(() => each(page, 'W \\d+')).toEqual(['W 400', 'W 400', 'W 400']);
  });

  it('are not held back by a shorter stack among them', async () => {
    const page = await group(2, 4, 5);
    await page.getByRole('application').last().press('End');
    await expect.poll(() => each(page, 'Frame \\d')).toEqual(['Frame 2', 'Frame 4', 'Frame 5']);
  });

  it('have one history', async () => {
    const page = await group(3, 4);
    await page.evaluate(() => store.getState().update({ tool: 'length' }));
    await drag(page, { x: 120, y: 50 }, { x: 140, y: 50 });
    await drag(page, { x: 120, y: 350 }, { x: 160, y: 350 });
    const [short, long] = [10, 20].map((pixels) => `Length: ${pixels} px (uncalibrated)`);
    await expectShapes(page, short, long, short, long);
    await press(page, 'Control+z');
    await expectShapes(page, short, short);
    await page.getByRole('application').first().press('Control+z');
    await expectShapes(page);
    await page.getByRole('application').last().press('Control+y');
    await expectShapes(page, short, short);
  });

  it("stop one's loop when a shape is begun on another", async () => {
    const page = await group(5, 4);
    await page.evaluate(() => store.getState().update({ tool: 'length' }));
    await page.getByRole('application').first().press('Enter');
    await expectShapes(page, expect.anything(), expect.anything());
    await page.evaluate(() => store.getState().update({ measurements: [], playing: true, frameRate: 60 }));
    await drag(page, { x: 120, y: 350 }, { x: 160, y: 350 });
    await settle(page);
    expect(await page.evaluate(() => [store.getState().playing, store.getState().measurements.length])).toEqual([
      false,
      1,
    ]);
  });
});
