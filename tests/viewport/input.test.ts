import { needs } from '@roentgen/testing';
import { expect, it } from 'vitest';
import { drag, expectShapes, names, near, onScreen, press, stateOf } from './driving.ts';
import { site } from './site.ts';

needs('chromium')('the viewport under a mouse, fingers and keys', () => {
  const open = site();

  /** Three slices about the rod, at 2 CSS pixels to each of theirs. */
  async function head(props = {}, options = {}) {
    const page = await open(options);
    await page.evaluate((props) => show({ file: slices(40, 41, 42), defaultFrame: 1, ...props }), props);
    return page;
  }

  it('windows with the left button, also past its edge, and goes back on Escape', async () => {
    const page = await head();
    await page.mouse.click(200, 200);
    expect(await stateOf(page, 'windowLevel')).toBeNull();
    await drag(page, { x: 200, y: 200 }, { x: 700, y: 300 });
    const { center, width } = await stateOf(page, 'windowLevel');
    expect([center > 40, width > 300]).toEqual([true, true]);
    await page.mouse.move(200, 200);
    await page.mouse.down();
    await page.mouse.move(100, 100);
    await press(page, 'Escape');
    await page.mouse.up();
    expect(await stateOf(page, 'windowLevel')).toEqual({ center, width });
    expect(await page.locator('[data-focus-ring]').count()).toBe(0);
  });

  it('pans with the middle button, and zooms about the pointer with the right and with Ctrl and the wheel', async () => {
    const page = await head();
    await drag(page, { x: 100, y: 100 }, { x: 140, y: 200 }, 'middle');
    expect(await onScreen(page, 50, 50)).toEqual(near(140, 200));
    await drag(page, { x: 140, y: 200 }, { x: 140, y: 50 }, 'right');
    expect([await onScreen(page, 50, 50), await onScreen(page, 60, 50)]).toEqual([near(140, 200), near(180, 200)]);
    await page.mouse.move(180, 200);
    await page.keyboard.down('Control');
    await page.mouse.wheel(0, -100);
    await page.waitForFunction(() => store.getState().view.zoom > 2.1);
    expect(await onScreen(page, 60, 50)).toEqual(near(180, 200));
  });

  it('steps frames by wheel and scrollbar, and lets the page scroll past a single frame', async () => {
    const page = await head();
    await page.evaluate(() => Object.assign(document.body.style, { height: '3000px' }).height);
    await page.mouse.move(200, 200);
    await page.mouse.wheel(0, 100);
    await page.waitForSelector('[data-frame="2"]');
    await drag(page, { x: 504, y: 450 }, { x: 300, y: 20 });
    await page.waitForSelector('[data-frame="0"]');
    expect([await stateOf(page, 'windowLevel'), await page.evaluate(() => scrollY)]).toEqual([null, 0]);
    await page.evaluate(() => show({ file: slices(41) }));
    await page.mouse.wheel(0, 100);
    await page.waitForFunction(() => scrollY > 0);
  });

  it('pinches and pans with two fingers, undoing what the first began', async () => {
    const page = await head({}, { hasTouch: true });
    const cdp = await page.context().newCDPSession(page);
    const touch = (type, ...points) =>
      cdp.send('Input.dispatchTouchEvent', { type, touchPoints: points.map(([x, y], id) => ({ x, y, id })) });
    await touch('touchStart', [170, 200]);
    await touch('touchMove', [200, 200]);
    expect(await stateOf(page, 'windowLevel')).not.toBeNull();
    await touch('touchStart', [200, 200], [300, 200]);
    await touch('touchMove', [160, 260], [360, 260]);
    await touch('touchEnd');
    expect([await onScreen(page, 100, 100), await onScreen(page, 150, 100)]).toEqual([near(160, 260), near(360, 260)]);
    expect(await stateOf(page, 'windowLevel')).toBeNull();
  });

  it('is reached by Tab, shows its focus, and turns the picture with its letters', async () => {
    const page = await head({ sampling: 'nearest' });
    await press(page, 'Tab', 'r', 'v');
    expect(await page.locator('[data-focus-ring]').count()).toBe(1);
    expect((await page.locator('[data-edge]').allTextContents()).join('')).toBe('PALR');
    // The rod, by the right ear, is now at the bottom.
    expect(await page.evaluate(() => [colorAt(256, 512 - 37)[0], colorAt(256, 37)[0]])).toEqual([255, 0]);
    await press(page, 'c');
    await page.waitForSelector('[data-frame="0"]');
    await press(page, 'c');
    expect(await stateOf(page, 'playing')).toBe(false);
  });

  it('measures the 50 mm rod as 50 mm after a zoom, a turn and a flip', async () => {
    const page = await head({ tool: 'length', defaultWindowLevel: { center: 0, width: 2000 } });
    await drag(page, { x: 37, y: 257 }, { x: 256, y: 256 }, 'middle');
    await press(page, '+', '+', '+', '+', 'r', 'h');
    // Its ends are found in the picture, as a reader would.
    const [left, right] = await page.evaluate(() =>
      [-1, 1].map((step) => {
        let x = 256;
        while (colorAt(x, 256)[0] > 127) x += step;
        return x + 0.5 - step / 2;
      }),
    );
    await drag(page, { x: left, y: 256 }, { x: right, y: 256 });
    await page.waitForSelector('[data-measurement]');
    const [name] = await names(page);
    // The rod's ends fall between pixels of 0.9 mm.
    expect(Math.abs(Number(name.match(/^Length: ([\d.]+) mm$/)[1]) - 50)).toBeLessThan(0.9);
    await press(page, 'Space');
    expect(await names(page)).toEqual([name]);
  });

  /** Pixels of 0.5 × 1 mm that hold their column, shown 2 CSS pixels wide and 4 high. */
  async function ramp(tool) {
    const page = await open();
    await page.evaluate((defaultTool) => {
      const pixels = Int16Array.from({ length: 256 * 128 }, (_, i) => i % 256);
      const frame = { width: 256, height: 128, pixels, spacing: { x: 0.5, y: 1 }, unit: 'HU' };
      return show({ file: stackOf(frame, { ...frame }), defaultTool });
    }, tool);
    return page;
  }

  it('draws each shape, by drags or by clicks, and keeps it to its frame', async () => {
    const page = await ramp('rectangle');
    const use = (tool) => page.evaluate((tool) => store.getState().update({ tool }), tool);
    await drag(page, { x: 20, y: 100 }, { x: 60, y: 140 });
    await use('ellipse');
    await drag(page, { x: 280, y: 140 }, { x: 200, y: 100 });
    await use('angle');
    for (const [x, y] of [
      [200, 400],
      [100, 400],
      [200, 300],
    ])
      await page.mouse.click(x, y);
    await use('probe');
    await page.mouse.click(401, 300);
    await expectShapes(
      page,
      'Rectangle: Area 100 mm², Mean 19.5 HU, SD 5.77 HU, Min 10 HU, Max 29 HU',
      expect.stringMatching(/^Ellipse: Area 157.1 mm², Mean 119.5 HU, SD .*, Min 100 HU, Max 139 HU$/),
      'Angle: 45°',
      'Probe: 200 HU',
    );
    await press(page, 'ArrowDown');
    await expectShapes(page);
    await press(page, 'ArrowUp');
    expect(await names(page)).toHaveLength(4);
  });

  it('edits, moves, labels and deletes a measurement, one undo for each', async () => {
    const page = await ramp('length');
    await drag(page, { x: 100, y: 100 }, { x: 220, y: 100 });
    await expectShapes(page, 'Length: 30 mm');
    await page.evaluate(() => store.getState().update({ tool: 'window' }));
    await drag(page, { x: 220, y: 100 }, { x: 220, y: 260 });
    await expectShapes(page, 'Length: 50 mm');
    await drag(page, { x: 160, y: 180 }, { x: 10, y: 220 });
    expect((await stateOf(page, 'measurements'))[0].points).toEqual([near(0, 35), near(60, 75)]);
    await press(page, 'F2', 'r', 'o', 'd', 'Enter');
    await expectShapes(page, 'Length: rod, 50 mm');
    await page.mouse.dblclick(60, 220);
    await press(page, 'x');
    expect(await page.getByRole('textbox', { name: 'Label' }).inputValue()).toContain('x');
    await press(page, 'Escape');
    await expectShapes(page, 'Length: rod, 50 mm');
    await press(page, 'Delete');
    await expectShapes(page);
    await press(page, ...Array(4).fill('Control+z'));
    await expectShapes(page, 'Length: 30 mm');
    expect([await stateOf(page, 'windowLevel'), (await stateOf(page, 'view')).rotation]).toEqual([null, 0]);
  });

  it('measures by keyboard alone', async () => {
    const page = await ramp('length');
    await press(page, 'Tab', 'Enter');
    await expectShapes(page, 'Length: 20 mm');
    await press(page, 'ArrowDown', 'Enter', 'Shift+ArrowLeft', 'Shift+ArrowLeft');
    await expectShapes(page, 'Length: 25 mm');
    await press(page, 'Escape', 'Tab', 'Delete');
    await expectShapes(page);
    await press(page, 'Control+z');
    await expectShapes(page, 'Length: 25 mm');
  });
});
