import { needs } from '@roentgen/testing';
import { describe, expect, it } from 'vitest';
import { add, annotating, places, pointerOf, use } from './annotating.ts';
import { expectShapes, names, press, stateOf } from './driving.ts';
import { site } from './site.ts';

const undoSteps = async (page) => (await stateOf(page, 'history')).past.length;
const starting = (text) => expect.stringMatching(new RegExp(`^${text}`));
async function answer(page, text) {
  await page.locator('[role=application] input:focus').waitFor();
  await page.keyboard.type(text);
  await press(page, 'Enter');
}

needs('chromium')('drawing shapes', () => {
  const open = site();

  describe.each(['mouse', 'touch'])('by %s', (kind) => {
    async function start(tool, traits?) {
      const page = await annotating(open, tool, { hasTouch: kind === 'touch', traits });
      return { page, ...(await pointerOf(page, kind)) };
    }

    it('ends a polygon on its first point, a polyline by a double click, and either by Enter', async () => {
      const { page, click, double } = await start('polygon');
      await click(40, 100, 160, 100, 160, 260, 42, 101);
      await click(300, 100, 420, 100, 480, 30);
      await press(page, 'Backspace');
      await click(420, 260);
      await press(page, 'Enter');
      await use(page, 'polyline');
      await click(40, 400, 160, 400);
      await double(160, 480);
      const triangle = starting('Polygon: Area 600 mm², Perimeter 120 mm, Mean');
      await expectShapes(page, triangle, triangle, 'Polyline: 50 mm');
      expect([await undoSteps(page), await page.getByRole('textbox', { name: 'Label' }).count()]).toEqual([3, 0]);
    });

    it('adds a vertex by its edge, and removes one by a double click, down to three', async () => {
      const { page, click, stroke, double } = await start('polygon');
      await add(page, ['polygon', [100, 100, 300, 100, 300, 300]]);
      await click(150, 100);
      await stroke(200, 200, 150, 250, 100, 300);
      expect(await places(page)).toEqual([[100, 100, 300, 100, 300, 300, 100, 300]]);
      await double(300, 100);
      await double(100, 100);
      expect([await places(page), await undoSteps(page)]).toEqual([[[100, 100, 300, 300, 100, 300]], 3]);
    });

    it('traces an outline, and draws a circle, two axes and a Cobb angle', async () => {
      const { page, stroke, click } = await start('freehand');
      await click(30, 30);
      await stroke(40, 100, 120, 100, 120, 180, 40, 180);
      await use(page, 'circle');
      await stroke(380, 120, 404, 152);
      await use(page, 'bidirectional');
      await stroke(40, 300, 200, 300);
      await stroke(100, 260, 130, 340);
      await use(page, 'cobb');
      await stroke(300, 400, 400, 400);
      await stroke(380, 360, 320, 300);
      await expectShapes(
        page,
        starting('Freehand: Area 400 mm², Perimeter 80 mm, Mean 39.5 HU'),
        starting('Circle: Area 314.2 mm², Diameter 20 mm, Mean 189.5 HU'),
        'Bidirectional: Long 40 mm, Short 20 mm',
        'Cobb angle: 45°',
      );
      expect((await places(page))[2]).toEqual([40, 300, 200, 300, 100, 260, 100, 340]);
    });

    it('asks for words, in one step of undo, and leaves no empty text', async () => {
      const { page, stroke, click, double } = await start('text');
      await click(100, 100);
      await answer(page, ' ');
      await click(100, 100);
      await page.keyboard.type('<b>Cyst');
      await click(400, 200);
      await use(page, 'arrow');
      await stroke(200, 300, 260, 240);
      await answer(page, 'Here');
      await stroke(200, 400, 260, 440);
      await press(page, 'x', 'Escape');
      await expectShapes(page, 'Text: <b>Cyst', 'Arrow: Here');
      expect(await undoSteps(page)).toBe(2);
      await use(page, 'window');
      await stroke(110, 100, 130, 140);
      expect(await places(page)).toEqual([
        [120, 140],
        [200, 300, 260, 240],
      ]);
      await double(130, 140);
      await press(page, 'Control+a', 'Delete', 'Enter');
      await expectShapes(page, 'Arrow: Here');
    });

    it('draws a line that begins on another, yet selects by a click and edits by a handle', async () => {
      const { page, stroke, click } = await start('length');
      await stroke(100, 100, 300, 100);
      await stroke(200, 100, 200, 200);
      await stroke(100, 100, 100, 300);
      await click(250, 100);
      await stroke(300, 100, 300, 40);
      expect(await places(page)).toEqual([
        [100, 100, 300, 40],
        [200, 100, 200, 200],
        [100, 100, 100, 300],
      ]);
    });

    it("gives an unscaled image the reader's scale, in results, list and scale bar", async () => {
      const { page, stroke } = await start('calibration', { spacing: undefined, pixelAspect: 2 });
      await add(page, ['length', [40, 100, 40, 300]]);
      await stroke(200, 200, 320, 360);
      await answer(page, '');
      await expectShapes(page, 'Length: 50 px (uncalibrated)');
      await stroke(200, 200, 320, 360);
      await answer(page, '-');
      expect(await page.getByRole('textbox', { name: 'Known length in mm' }).getAttribute('aria-invalid')).toBe('true');
      await press(page, 'Backspace');
      await answer(page, '12,5');
      await expectShapes(page, "Length: 12.5 mm (reader's scale)", 'Calibration: Known length 12.5 mm');
      expect(await page.getByRole('listitem').first().textContent()).toContain("12.5 mm (reader's scale)");
      // 16 CSS pixels to the millimetre.
      const bar = page.locator('[data-scale-bar="5"]');
      expect([(await bar.boundingBox()).width, await bar.locator('..').textContent()]).toEqual([
        80,
        "5 mm (reader's scale)",
      ]);
      await press(page, 'Control+z');
      await expectShapes(page, 'Length: 50 px (uncalibrated)');
    });
  });

  it('does not calibrate a CT, and says so', async () => {
    const page = await annotating(open, 'calibration');
    await (await pointerOf(page, 'mouse')).stroke(100, 100, 200, 100);
    await page.getByText('cannot be calibrated').waitFor();
    expect(await stateOf(page, 'draft')).toBeNull();
    await add(page, ['calibration', [0, 40, 80, 40], { knownLength: 5 }], ['length', [0, 80, 80, 80]]);
    await expectShapes(page, 'Calibration: Known length 5 mm (not in use)', 'Length: 20 mm');
  });

  it('chooses, places and reshapes by keyboard alone', async () => {
    const page = await annotating(open, 'length');
    await page.getByRole('button', { name: 'More shapes' }).focus();
    await press(page, 'Enter', 'ArrowDown', 'ArrowDown', 'ArrowDown', 'Enter');
    expect(await page.evaluate(() => document.activeElement.ariaLabel)).toBe('More shapes: Polygon');
    await page.getByRole('application').focus();
    await press(page, 'Enter');
    await expectShapes(page, starting('Polygon: Area 150 mm², Perimeter 50 mm'));
    await press(page, 'Enter', '+', 'Shift+ArrowUp', 'Enter', 'Delete');
    expect(await places(page)).toEqual([[256, 216, 271, 226, 256, 296, 226, 256]]);
    await press(page, 'Escape', 'Tab', 'Delete');

    await use(page, 'bidirectional');
    await press(page, 'Enter', 'Enter', 'Enter', 'Enter', 'Enter', ...Array(6).fill('Shift+ArrowDown'));
    await expectShapes(page, 'Bidirectional: Long 25 mm, Short 20 mm');
    await press(page, 'Escape', 'Tab', 'Delete');

    await use(page, 'text');
    await press(page, 'Enter');
    await answer(page, 'Note');
    await press(page, 'Shift+ArrowRight');
    expect([await names(page), await places(page)]).toEqual([['Text: Note'], [[266, 256]]]);
  });

  it('colours, hides and locks from the list', async () => {
    const page = await annotating(open, 'window');
    const { stroke, double } = await pointerOf(page, 'mouse');
    await add(page, ['length', [100, 100, 300, 100]]);
    await page.getByLabel('Colour of Length').fill('#ff0080');
    const drawn = page.locator('[data-measurement] > path').nth(1);
    expect(await drawn.evaluate((path) => getComputedStyle(path).stroke)).toBe('rgb(255, 0, 128)');

    await page.getByRole('button', { name: 'Lock Length' }).click();
    await stroke(200, 100, 200, 200);
    await stroke(300, 100, 300, 200);
    await double(200, 100);
    await press(page, 'F2', 'Delete', 'Tab', 'ArrowDown', 'Delete');
    await page.getByRole('button', { name: 'Delete Length' }).click({ force: true });
    await expectShapes(page, 'Length: 50 mm, locked');
    expect(await undoSteps(page)).toBe(3);

    await page.getByRole('button', { name: 'Lock Length' }).click();
    await page.getByRole('button', { name: 'Hide Length' }).click();
    await page.getByRole('application').press('Delete');
    await expectShapes(page);
    expect(await stateOf(page, 'measurements')).toMatchObject([{ color: [255, 0, 128], hidden: true }]);
    await press(page, 'Control+z');
    await expectShapes(page, 'Length: 50 mm');
  });
});
