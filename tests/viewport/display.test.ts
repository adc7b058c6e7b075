import { DicomViewport } from '@roentgen/react';
import { needs } from '@roentgen/testing';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, it } from 'vitest';
import { site } from './site.ts';

const sizeOf = (page) => page.evaluate(() => [host.firstChild.offsetWidth, host.firstChild.offsetHeight]);

needs('chromium')('the viewport in a browser', () => {
  const open = site();

  it("shows a CT's Hounsfield units in the greys of the standard, with its letters and scale", async () => {
    const page = await open();
    await page.evaluate(() => show({ file: slices(56), windowLevel: { center: 0, width: 2400 } }));
    // The marker is 300 HU and air −1000: (300 + 1200) / 2399 × 255, and (−1000 + 1200) / 2399 × 255.
    expect(await page.evaluate(() => [colorAt(317, 177), colorAt(256, 4)])).toEqual([
      [159, 159, 159, 255],
      [21, 21, 21, 255],
    ]);
    expect((await page.locator('[data-edge]').allTextContents()).join('')).toBe('RLAP');
    expect((await page.locator('[data-scale-bar="50"]').boundingBox())?.width).toBeCloseTo((50 / 0.9) * 2, 1);
    await page.mouse.move(317, 177);
    await page.getByText('300 HU (158, 88)').waitFor();
  });

  it.each([1, 1.5, 2])('is sharp at a device pixel ratio of %d', async (deviceScaleFactor) => {
    const page = await open({ deviceScaleFactor });
    const row = await page.evaluate(async () => {
      const side = 100 * devicePixelRatio;
      const pixels = Uint8Array.from({ length: side * side }, (_, i) => (i % 2) * 255);
      await show({ file: stackOf({ width: side, height: side, pixels }) }, 'width: 100px; height: 100px');
      return [...host.querySelector('canvas').getContext('2d').getImageData(0, 9, side, 1).data].filter(
        (_, i) => i % 4 === 0,
      );
    });
    expect(row).toEqual(Array.from({ length: 100 * deviceScaleFactor }, (_, i) => (i % 2) * 255));
  });

  it('follows its container, takes a size from a class or a style, and has one when given none', async () => {
    const page = await open();
    for (const [props, css, size] of [
      [{}, '', [800, 512]],
      [{}, 'width: 320px; height: 900px', [320, 900]],
      [{}, 'display: flex; height: 100px', [800, 100]],
      [{}, 'display: grid; grid-template: 1fr / 1fr 1fr; height: 150px', [400, 150]],
      [{}, 'display: inline-block', [512, 512]],
      [{ className: 'sized' }, '', [300, 200]],
      [{ className: 'wide' }, 'height: 100px', [800, 400]],
      [{ className: 'plain' }, 'height: 100px', [800, 100]],
      [{ style: { width: 90, height: 700 } }, '', [90, 700]],
    ]) {
      await page.evaluate(([props, css]) => show({ file: '/testdata/radiograph.dcm', ...props }, css), [props, css]);
      expect(await sizeOf(page), `${JSON.stringify(props)} in ${css}`).toEqual(size);
      const canvas = await page
        .locator('canvas')
        .evaluate(({ width, height }) => [width, height, colorAt(width / 2, height / 2)[3]]);
      expect(canvas).toEqual([...size, 255]);
    }
  });

  it('lays out server-rendered HTML, whose style attributes the CSP has refused', async () => {
    const page = await open({ allow: /inline style|hydrated but some attributes/ });
    const props = { file: '/testdata/radiograph.dcm' };
    await page.evaluate(
      async ([html, props]) => {
        host.innerHTML = html;
        hydrateRoot(host, h(lib.DicomViewport, props));
        await settled();
      },
      [renderToString(createElement(DicomViewport, props)), props],
    );
    expect(await page.locator('canvas').boundingBox()).toEqual({ x: 0, y: 0, width: 800, height: 512 });
  });

  it('blanks the canvas in the same render that changes the file', async () => {
    const page = await open();
    const alphas = await page.evaluate(async () => {
      await show({ file: slices(41) });
      const before = colorAt(256, 256)[3];
      render(h(lib.DicomViewport, { store, file: { frameCount: 1, frame: () => new Promise(() => {}) } }));
      return [before, colorAt(256, 256)[3]];
    });
    expect(alphas).toEqual([255, 0]);
  });

  it('draws once in an animation frame however much changes, and renders nothing that stays the same', async () => {
    const page = await open();
    const counts = await page.evaluate(async () => {
      const counts = { draws: 0, renders: 0 };
      const steady = [lib.OrientationLetters, lib.ScaleBar, lib.FrameScrollbar, lib.ImageNotices].map((part) =>
        h(part),
      );
      await show({
        file: slices(40, 41),
        children: h(Profiler, { id: 'steady', onRender: () => counts.renders++ }, ...steady),
      });
      // A picture is put in bands, from the top down.
      let lastTop = Number.POSITIVE_INFINITY;
      host.querySelector('canvas').getContext('2d').putImageData = (_, __, top) => {
        if (top <= lastTop) counts.draws++;
        lastTop = top;
      };
      counts.renders = 0;
      for (let width = 10; width < 60; width++) store.getState().update({ windowLevel: { center: 0, width } });
      await settled();
      return counts;
    });
    expect(counts).toEqual({ draws: 1, renders: 0 });
  });

  it('shows fifty at once', async () => {
    const page = await open();
    const greys = await page.evaluate(async () => {
      const one = (_, key) =>
        h(lib.DicomViewport, {
          key,
          backend: 'webgl',
          style: { height: 10 },
          file: stackOf({ width: 1, height: 1, pixels: Uint8Array.of(key) }),
        });
      render(Array.from({ length: 50 }, one));
      await settled();
      return [...host.querySelectorAll('canvas')].map((canvas) => colorAt(400, 5, canvas)[0]);
    });
    expect(greys).toEqual([...Array(50).keys()]);
  });

  it('leaves no listener, element or frame behind after 200 mounts', async () => {
    const page = await open();
    const cdp = await page.context().newCDPSession(page);
    async function cycle(times) {
      await page.evaluate(async (times) => {
        window.made ??= [];
        const frame = async () => {
          const made = { width: 8, height: 8, pixels: new Uint16Array(64) };
          window.made.push(new WeakRef(made));
          return made;
        };
        for (let i = 0; i < times; i++) {
          const file = { frameCount: 9, frame };
          await new Promise((onLoad) =>
            render(h(lib.DicomViewport, { store, file, onLoad, playing: true, tool: 'length' })),
          );
          render(null);
        }
        // React keeps the tree before the present one.
        render(h('p'));
        render(null);
        await settled();
      }, times);
      await cdp.send('HeapProfiler.collectGarbage');
      return cdp.send('Memory.getDOMCounters');
    }
    const before = await cycle(10);
    const after = await cycle(200);
    expect(after.jsEventListeners).toBeLessThanOrEqual(before.jsEventListeners);
    expect(after.nodes).toBeLessThanOrEqual(before.nodes);
    expect(await page.evaluate(() => made.filter((frame) => frame.deref()).length)).toBe(0);
  });

  it('gives axe nothing to find, in any state', async () => {
    const page = await open();
    await page.addScriptTag({ url: '/axe.js' });
    const found = await page.evaluate(async () => {
      const found = [];
      const frame = {
        ...(await (await lib.openImage(slices(41)[0])).frame(0)),
        lossy: true,
        warnings: [{ code: 'a', message: 'Repaired.' }],
      };
      const measurements = [
        lib.createMeasurement(
          'length',
          [
            { x: 50, y: 50 },
            { x: 90, y: 90 },
          ],
          frame,
        ),
      ];
      for (const file of [null, new Blob(['text']), stackOf(frame, frame)]) {
        await show({ file, measurements, colorMap: 'hot' });
        while (file?.frame && !host.querySelector('[data-measurement]')) await settled();
        host.querySelector('summary')?.click();
        const { violations } = await axe.run(host, { preload: false });
        found.push(...violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`));
      }
      return found;
    });
    expect(found).toEqual([]);
  });

  it('exports what it shows as a PNG, with or without measurements', async () => {
    const page = await open();
    const result = await page.evaluate(async () => {
      const frame = { width: 2, height: 1, pixels: Uint8Array.of(10, 200) };
      const measurements = [
        lib.createMeasurement(
          'length',
          [
            { x: 0.2, y: 0.5 },
            { x: 1.8, y: 0.5 },
          ],
          frame,
        ),
      ];
      await show(
        { file: stackOf(frame), measurements, invert: true, sampling: 'nearest', view: { flipHorizontal: true } },
        'width: 200px; height: 100px',
      );
      const read = async (options) => {
        const blob = await lib.exportPng(store, options);
        const bitmap = await createImageBitmap(blob);
        const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext('2d', { willReadFrequently: true });
        context.drawImage(bitmap, 0, 0);
        return [
          blob.type,
          bitmap.width,
          ...[
            [20, 20],
            [380, 20],
            [70, 100],
          ].map(([x, y]) => context.getImageData(x, y, 1, 1).data[2]),
        ];
      };
      return [await read({ scale: 2 }), await read({ scale: 2, measurements: false })];
    });
    expect(result).toEqual([
      ['image/png', 400, 55, 245, 0x5c],
      ['image/png', 400, 55, 245, 55],
    ]);
  });
});
