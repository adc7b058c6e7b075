import { needs } from '@roentgen/testing';
import { expect, it } from 'vitest';
import { drag, press, settle } from './driving.ts';
import { site } from './site.ts';

/** Voxels are 0.9 × 0.9 × 2 mm, and a pixel is two on the screen. */
const PIXEL_AREA = 0.81;

const counts = (page) =>
  page.evaluate(async () => {
    await settled();
    const { voxels, width, height, depth } = store.getState().labelMap ?? { depth: 0 };
    return Array.from(
      { length: depth },
      (_, z) => voxels.subarray(z * width * height, (z + 1) * width * height).filter(Boolean).length,
    );
  });
const expectCounts = (page, expected) => expect.poll(() => counts(page), { timeout: 10_000 }).toEqual(expected);
/** Within 4% of an area in mm². */
const about = (area) => expect.toSatisfy((count) => Math.abs((count * PIXEL_AREA) / area - 1) < 0.04);
const disc = (diameter) => (Math.PI * diameter ** 2) / 4;

needs('chromium')('segmenting in a browser', () => {
  const open = site();
  async function head(props, options) {
    const page = await open(options);
    await page.evaluate(
      (given) => show({ file: slices(40, 41, 42), defaultFrame: 1, defaultTool: 'brush', ...given }),
      props,
    );
    return page;
  }

  it('needs only a tool, and one undo takes back strokes and measurements in their order', async () => {
    const page = await head({ defaultBrush: { size: 20 } });
    await drag(page, { x: 200, y: 256 }, { x: 300, y: 256 });
    const stroke = about(45 * 20 + disc(20));
    await expectCounts(page, [0, stroke, 0]);
    await page.evaluate(() => store.getState().update({ tool: 'length' }));
    await drag(page, { x: 100, y: 100 }, { x: 200, y: 100 });
    await page.locator('[data-measurement]').waitFor();
    // The brush goes over a measurement, and does not move it.
    await page.evaluate(() => store.getState().update({ tool: 'brush' }));
    await page.mouse.click(150, 100);
    await expectCounts(page, [0, about(45 * 20 + 2 * disc(20)), 0]);

    await press(page, 'Control+z');
    await expectCounts(page, [0, stroke, 0]);
    expect(await page.locator('[data-measurement]').count()).toBe(1);
    await press(page, 'Control+z');
    expect(await page.locator('[data-measurement]').count()).toBe(0);
    await press(page, 'Control+z');
    await expectCounts(page, [0, 0, 0]);
    // The app's own undo and redo keep the reader's in step.
    await page.evaluate(() => store.getState().labelMap.redo());
    await press(page, 'Control+Shift+z');
    expect(await page.locator('[data-measurement]').count()).toBe(1);
    await expectCounts(page, [0, stroke, 0]);
  });

  it.each([
    ['as it is', {}],
    ['flipped and enlarged', { flipVertical: true, zoom: 2.7 }],
    ['turned', { rotation: 90 }],
    ['shrunk', { zoom: 0.4 }],
  ])('shows in mid-stroke the very picture of a whole redraw: %s', async (_, view) => {
    const page = await head({ view, defaultBrush: { size: 9 }, layers: ['/testdata/head-seg.dcm'] });
    await page.mouse.move(230, 210);
    await page.mouse.down();
    await expect
      .poll(() => page.evaluate(() => colorAt(230, 210)), { timeout: 10_000 })
      .toSatisfy(([red, green]) => red > green + 30);
    await page.mouse.move(290, 300, { steps: 7 });
    const [painted, differing] = await page.evaluate(async () => {
      await settled();
      const { shown } = store.getState();
      const whole = new OffscreenCanvas(512, 512);
      lib.createCanvasRenderer(whole).draw(shown.frame, shown);
      const [a, b] = [host.querySelector('canvas'), whole].map((canvas) => {
        const context = new OffscreenCanvas(512, 512).getContext('2d');
        context.drawImage(canvas, 0, 0);
        return context.getImageData(0, 0, 512, 512).data;
      });
      return [colorAt(290, 300), a.filter((byte, i) => byte !== b[i]).length];
    });
    expect([painted[0] > painted[1] + 30, differing]).toEqual([true, 0]);
  });

  it('paints by finger, and a pinch or Escape leaves no mark', async () => {
    const page = await head({ defaultBrush: { size: 20 } }, { hasTouch: true });
    const cdp = await page.context().newCDPSession(page);
    const touch = (type, ...points) =>
      cdp.send('Input.dispatchTouchEvent', { type, touchPoints: points.map(([x, y], id) => ({ x, y, id })) });
    await touch('touchStart', [200, 200]);
    await touch('touchMove', [200, 300]);
    await touch('touchEnd');
    const stroke = [0, about(45 * 20 + disc(20)), 0];
    await expectCounts(page, stroke);
    await page.mouse.move(400, 400);
    await page.mouse.down();
    await expectCounts(page, [0, about(45 * 20 + 2 * disc(20)), 0]);
    await press(page, 'Escape');
    await page.mouse.up();
    await expectCounts(page, stroke);
    await touch('touchStart', [350, 200]);
    await touch('touchStart', [350, 200], [450, 200]);
    await touch('touchEnd');
    await expectCounts(page, stroke);
  });

  it('paints, sizes the brush, fills and grows by keyboard', async () => {
    const page = await head({ defaultBrush: { size: 20 } });
    await page.locator('[data-segmenting]').waitFor();
    await press(page, 'Tab', ']', 'Enter');
    await expectCounts(page, [0, about(disc(25)), 0]);

    await page.evaluate(() => store.getState().update({ tool: 'fillOutline', frame: 2 }));
    await settle(page);
    // Each pan is 20 on the screen, which is 9 mm.
    for (const way of ['Left', 'Up', 'Right']) await press(page, 'Enter', `Alt+Arrow${way}`, `Alt+Arrow${way}`);
    await press(page, 'Enter', 'Enter');
    await expectCounts(page, [0, about(disc(25)), 400]);

    await page.evaluate(() => store.getState().update({ tool: 'grow', brush: { range: [2000, 3000] } }));
    await press(page, 'Enter');
    expect(await page.getByRole('alert').textContent()).toMatch(/is not from 2000 to 3000/);
  });

  it('fills an outline that is dragged, and says that a segment is locked', async () => {
    const page = await head({ defaultTool: 'fillOutline' });
    await page.mouse.move(100, 100);
    await page.mouse.down();
    for (const [x, y] of [
      [200, 100],
      [200, 160],
      [100, 160],
    ])
      await page.mouse.move(x, y);
    await page.mouse.up();
    await expectCounts(page, [0, 50 * 30, 0]);
    await page.evaluate(() => {
      store.getState().labelMap.setSegments([{ number: 1, label: 'Rib', locked: true }]);
      store.getState().update({ tool: 'brush' });
    });
    await page.mouse.click(300, 300);
    expect(await page.getByRole('alert').textContent()).toBe('"Rib" is locked.');
  });

  it('makes one label map for a parent that is late, and lets go of its own with the file', async () => {
    const page = await open();
    await page.evaluate(() =>
      showApp(() =>
        h(lib.DicomViewport, {
          store,
          file: slices(41),
          tool: 'brush',
          brush: { size: 20 },
          ...useLateParent('labelMap', null),
        }),
      ),
    );
    for (const x of [100, 300]) await page.mouse.click(x, 256);
    await expect
      .poll(() => page.evaluate(() => inbox[0]?.[0].voxels.filter(Boolean).length))
      .toEqual(about(2 * disc(20)));
    expect(await page.evaluate(() => [inbox.length, answer()][0])).toBe(1);
    await expect.poll(() => page.evaluate(() => colorAt(300, 256))).toSatisfy(([red, green]) => red > green + 30);

    const own = await head({});
    await own.mouse.click(256, 256);
    await expect.poll(() => counts(own)).toHaveLength(3);
    await own.evaluate(() => show({ file: '/testdata/radiograph.dcm' }));
    expect(await counts(own)).toEqual([]);
  });

  it('shows a stroke on one of three planes on the other two before it ends', async () => {
    const page = await open();
    await page.evaluate(async () => {
      const stores = { axial: store, coronal: lib.createViewportStore(), sagittal: lib.createViewportStore() };
      const file = slices(...Array.from({ length: 21 }, (_, i) => 31 + i));
      await showApp(() => h(lib.ThreePlaneView, { file, stores }), 'width: 800px; height: 600px');
      store.getState().update({ tool: 'brush', brush: { size: 30, sphere: true } });
    });
    await page.locator('[data-plane=coronal] [data-segmenting]').waitFor();
    const { x, y, width, height } = await page.locator('[data-plane=coronal] canvas').boundingBox();
    await page.mouse.move(x + width / 2, y + height / 2);
    await page.mouse.down();
    const tinted = () =>
      page.evaluate(() =>
        [...host.querySelectorAll('canvas')]
          .map((canvas) => colorAt(canvas.clientWidth / 2, canvas.clientHeight / 2, canvas))
          .map(([red, green]) => red > green + 30),
      );
    await expect.poll(tinted, { timeout: 10_000 }).toEqual([true, true, true]);
    await page.mouse.up();
    expect(
      (await page.evaluate(() => store.getState().labelMap.segmentVolume(1))) / ((4 / 3) * Math.PI * 1.5 ** 3),
    ).toBeCloseTo(1, 1.3);
    await press(page, 'Control+z');
    await expect.poll(tinted).toEqual([false, false, false]);
  });
});
