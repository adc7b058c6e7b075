import { needs } from '@roentgen/testing';
import { expect, it } from 'vitest';
import { drag, names, onScreen } from './driving.ts';
import { site } from './site.ts';

const PET = Array.from({ length: 39 }, (_, i) => `/testdata/head-pet/${String(i + 1).padStart(3, '0')}.dcm`);
/** All of the CT is black in this window, so a pixel's colour is its layers' alone. */
const windowLevel = { center: 9000, width: 10 };
/** The lesion's centre is in column 84 and row 152, and a pixel is two on the screen. */
const LESION = [169, 305];

needs('chromium')("a viewport's layers in a browser", () => {
  const open = site();

  it('are on the canvas once it is ready, on the side that they belong to, and in an exported picture', async () => {
    const page = await open();
    const colors = await page.evaluate(
      async ([windowLevel, [x, y]]) => {
        const segments = { 2: { visible: false }, 3: { color: [200, 100, 0] } };
        await show({
          file: slices(43),
          windowLevel,
          layers: [{ file: '/testdata/head-seg.dcm', opacity: 0.4, segments }],
        });
        const exported = await createImageBitmap(await lib.exportPng(store));
        const context = new OffscreenCanvas(512, 512).getContext('2d');
        context.drawImage(exported, 0, 0);
        return [colorAt(x, y), [...context.getImageData(x, y, 1, 1).data], colorAt(512 - x, y)];
      },
      [windowLevel, LESION],
    );
    expect(colors).toEqual([
      [80, 40, 0, 255],
      [80, 40, 0, 255],
      [0, 0, 0, 255],
    ]);
  });

  it('never lag their slice, however fast it is scrolled', async () => {
    const page = await open();
    const seen = await page.evaluate(async () => {
      const frames = Array.from({ length: 40 }, (_, i) => ({ width: 2, height: 1, pixels: Uint8Array.of(i, 0) }));
      const labels = Uint8Array.from({ length: 80 }, (_, i) => (i % 2 ? 1 + (i >> 1) : 0));
      const segments = Object.fromEntries(frames.map((_, i) => [i + 1, { color: [i, 200, 0] }]));
      await show({ file: stackOf(...frames), sampling: 'nearest', layers: [{ labels, segments, opacity: 1 }] });
      const pairs = [];
      for (let step = 1; step < 40; step++) {
        store.getState().update({ frame: (step * 7) % 40 });
        await new Promise(requestAnimationFrame);
        pairs.push([colorAt(128, 256)[0], colorAt(384, 256)[0]]);
      }
      return pairs;
    });
    expect(seen.filter(([image, layer]) => image !== layer)).toEqual([]);
    expect(new Set(seen.map(String)).size).toBeGreaterThan(10);
  });

  it('give their values, with SUV, to the pointer and to a region, and have colour bars', async () => {
    const page = await open();
    const layers = [
      { file: PET, name: 'PET', range: [0, 15] },
      { file: '/testdata/head-dose.dcm', name: 'Dose' },
    ];
    await page.evaluate((layers) => show({ file: slices(43), layers, tool: 'ellipse' }), layers);
    expect(await page.locator('[data-layer-color-bar]').allTextContents()).toEqual(['15 SUV0 SUV', '64.4 Gy0 Gy']);
    await page.mouse.move(...LESION);
    await expect
      .poll(() => page.locator('[data-corner=bottom-left]').textContent())
      .toMatch(/^PET\n2(4000|3999)(\.\d)? Bq\/ml {2}SUV 12\nDose\n60 Gy\n\d+ HU {2}\(84, 152\)/);
    await drag(page, await onScreen(page, 80, 148), await onScreen(page, 89, 157));
    await expect
      .poll(async () => (await names(page))[0])
      .toMatch(/mm², Mean [\d.]+ HU.*, PET, Mean .* SUV max 12, Dose, Mean 6\d(\.\d)? Gy/);
  });

  it('say why one is not drawn, in a notice that is accessible and can be folded away', async () => {
    const page = await open();
    await page.evaluate(() => show({ file: '/testdata/radiograph.dcm', layers: ['/testdata/head-structures.dcm'] }));
    const notice = page.getByRole('alert');
    expect(await notice.innerText()).toMatch(/is not shown\n.*another patient/);
    await page.addScriptTag({ url: '/axe.js' });
    expect(await page.evaluate(async () => (await axe.run(host)).violations.map(({ id }) => id))).toEqual([]);
    await notice.locator('summary').click();
    expect(await notice.innerText()).not.toContain('another patient');
    expect(await page.evaluate(() => colorAt(256, 256)[3])).toBe(255);
  });

  it('stop being opened when a parent makes a new Blob on each render', async () => {
    const page = await open({ allow: /on each render/ });
    const warned = page.waitForEvent('console', (message) => /on each render/.test(message.text()));
    await page.evaluate(async () => {
      const bytes = await (await fetch('/testdata/head-structures.dcm')).arrayBuffer();
      await showApp(() => {
        lib.useViewport(({ layers }) => layers, store);
        return h(lib.DicomViewport, { store, file: slices(43), layers: [new Blob([bytes])] });
      });
    });
    await warned;
    await expect.poll(() => page.evaluate(() => store.getState().shown.layers?.contents.length)).toBe(1);
  });
});
