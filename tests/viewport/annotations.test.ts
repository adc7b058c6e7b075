import { needs } from '@roentgen/testing';
import { expect, it } from 'vitest';
import { add, annotating, places, pointerOf } from './annotating.ts';
import { press, settle, stateOf } from './driving.ts';
import { site } from './site.ts';

/** The boxes of the texts as the browser has laid them out. */
const texts = (page) =>
  page
    .locator('[data-measurement] text')
    .evaluateAll((all) => all.map((text) => text.getBoundingClientRect().toJSON()));

function expectApart(boxes) {
  for (const [i, a] of boxes.entries()) {
    expect(Math.min(a.left, a.top, 512 - a.right, 512 - a.bottom)).toBeGreaterThanOrEqual(0);
    expect(
      boxes.slice(0, i).filter((b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom),
    ).toEqual([]);
  }
}

const crowd = (x, y) => [0, 6, 12, 18, 24].map((by) => ['ellipse', [x + by, y + by, x + by + 30, y + by + 20]]);

/** For each box of an exported picture, how many of its pixels have a colour. */
const exported = (page, options, color, ...boxes) =>
  page.evaluate(
    async ([options, color, boxes]) => {
      const context = new OffscreenCanvas(1536, 1536).getContext('2d', { willReadFrequently: true });
      context.drawImage(await createImageBitmap(await lib.exportPng(store, { scale: 3, ...options })), 0, 0);
      return boxes.map(({ x, y, width, height }) => {
        const { data } = context.getImageData(3 * x, 3 * y, 3 * width, 3 * height);
        return data.filter((_, i) => i % 4 === 0 && color.every((part, j) => data[i + j] === part)).length;
      });
    },
    [options, color, boxes],
  );

needs('chromium')('annotations', () => {
  const open = site();

  it('have their texts apart and in view, and those stay put while another is dragged', async () => {
    const page = await annotating(open, 'window');
    await add(page, ['length', [40, 60, 100, 60]], ...crowd(220, 220), ...crowd(450, 460));
    const before = await texts(page);
    expect(before).toHaveLength(11);
    expectApart(before);
    await press(page, 'Tab', 'ArrowDown', 'ArrowUp');
    expect(await texts(page)).toEqual(before);
    const { down, up } = await pointerOf(page, 'mouse');
    await down({ x: 70, y: 60 });
    await page.mouse.move(250, 250, { steps: 4 });
    await settle(page);
    expect((await texts(page)).slice(1)).toEqual(before.slice(1));
    await up();
    await settle(page);
    expectApart(await texts(page));
  });

  it.each(['mouse', 'touch'])('have texts that are dragged by %s and moved by keys, on a leader', async (kind) => {
    const page = await annotating(open, 'length', { hasTouch: kind === 'touch' });
    await add(page, ['length', [100, 100, 200, 100]]);
    const [{ x, y }] = await texts(page);
    const leaders = () => page.locator('[data-leader]').count();
    const expectMoved = async (dx, dy) =>
      expect(await texts(page)).toMatchObject([{ x: expect.closeTo(x + dx, 0), y: expect.closeTo(y + dy, 0) }]);
    expect(await leaders()).toBe(0);
    await (await pointerOf(page, kind)).stroke(x + 10, y + 6, x + 70, y + 126);
    await expectMoved(60, 120);
    expect([await places(page), await leaders()]).toEqual([[[100, 100, 200, 100]], 1]);
    await press(page, 'Tab', 'Enter', 'Shift+ArrowLeft', 'Shift+ArrowLeft', 'Enter', 'Enter', 'Shift+ArrowDown');
    await expectMoved(60, 130);
    await press(page, 'Delete');
    await expectMoved(0, 0);
  });

  it('are exported in their colours, with texts where the screen has them, and not if hidden', async () => {
    const page = await annotating(open, 'window');
    const green = [0, 255, 0];
    const [first, ...rest] = crowd(220, 220);
    await add(
      page,
      ...rest,
      [...first, { color: green }],
      ['length', [40, 60, 100, 60], { color: green, hidden: true }],
    );
    const boxes = await texts(page);
    const counts = await exported(page, {}, green, ...boxes, { x: 30, y: 50, width: 150, height: 20 });
    // A leader may cross another text, with few pixels.
    expect(counts.map((count) => count > 500)).toEqual([false, false, false, false, true, false]);
    expect(counts[5]).toBe(0);
  });

  it('are exported with the letters of a flipped image and its scale, and corner text only on request', async () => {
    const plane = { position: [0, 0, 0], rowDirection: [1, 0, 0], columnDirection: [0, 1, 0] };
    const page = await annotating(open, 'window', { traits: { plane } });
    await press(page, 'Tab', 'h');
    const written = (options) =>
      page.evaluate(async (options) => {
        const [all, { prototype }] = [{}, CanvasRenderingContext2D];
        const { fillText } = prototype;
        prototype.fillText = (text, x, y) => (all[text] = [x, y].map((at) => Math.round(at / 256)));
        await lib.exportPng(store, options);
        prototype.fillText = fillText;
        return all;
      }, options);
    expect(await written()).toEqual({ L: [0, 1], R: [2, 1], A: [1, 0], P: [1, 2], '20 mm': [1, 2] });
    expect(await written({ orientationLetters: false, scaleBar: false })).toEqual({});
    expect(await written({ cornerText: true })).toMatchObject({
      'Frame 1 of 2': [0, 2],
      'Flipped left to right': [2, 2],
    });
    // 20 mm are 80 CSS pixels, and the bar is one high, at three to one.
    const [bar] = await exported(page, {}, [0xe4, 0xe7, 0xeb], { x: 0, y: 483, width: 512, height: 1 });
    expect(Math.abs(bar / 9 - 80)).toBeLessThan(1.5);
  });
});

needs('chromium')('the magnifier', () => {
  const open = site();
  const lensOf = (page) => page.locator('[data-lens]');
  /** A grey level is the column, under this window. */
  async function start(options?) {
    const page = await annotating(open, 'magnifier', options);
    await page.evaluate(() =>
      store.getState().update({ windowLevel: { center: 128, width: 256 }, sampling: 'nearest' }),
    );
    return page;
  }
  /** The columns in the middle of the lens, and 60 CSS pixels to the right. */
  const columns = (page) =>
    lensOf(page).evaluate((lens) =>
      [0, 60].map((x) => colorAt(lens.clientWidth / 2 + x, lens.clientWidth / 2, lens)[0]),
    );

  it('shows the frame three times as large under the mouse, flipped as the picture is, and over a measurement', async () => {
    const page = await start();
    await add(page, ['length', [201, 100, 201, 400]]);
    await press(page, 'Tab', 'h');
    const { down, up } = await pointerOf(page, 'mouse');
    await down({ x: 311, y: 300 });
    expect(await columns(page)).toEqual([100, 90]);
    await up();
    await lensOf(page).waitFor({ state: 'detached' });
  });

  it.each([300, 20])('lies clear of a finger at a height of %s, and in view', async (y) => {
    const page = await start({ hasTouch: true });
    await (await pointerOf(page, 'touch')).down({ x: 41, y });
    expect(await columns(page)).toEqual([20, 30]);
    const box = await lensOf(page).boundingBox();
    const radius = box.width / 2;
    expect(Math.hypot(box.x + radius - 41, box.y + radius - y) - radius).toBeGreaterThan(30);
    expect(Math.min(box.x, box.y)).toBeGreaterThanOrEqual(0);
  });

  it('is opened, moved and closed by keys', async () => {
    const page = await start();
    await press(page, 'Tab', 'Enter');
    await lensOf(page).waitFor();
    await press(page, 'Shift+ArrowLeft', 'ArrowDown');
    // 216 CSS pixels from the left is where two columns meet.
    expect([await columns(page), await stateOf(page, 'frame')]).toEqual([
      [expect.toBeOneOf([107, 108]), expect.toBeOneOf([117, 118])],
      0,
    ]);
    await press(page, 'Escape', 'ArrowDown');
    expect([await lensOf(page).count(), await stateOf(page, 'frame')]).toEqual([0, 1]);
  });
});
