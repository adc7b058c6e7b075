import { needs } from '@roentgen/testing';
import { expect, it } from 'vitest';
import { drag, expectShapes, press, settle } from './driving.ts';
import { site } from './site.ts';

const asked = (page) => page.evaluate(() => inbox.map(([value]) => value));
const answer = (page, count?) => page.evaluate((count) => answer(count), count).then(() => settle(page));
const frames = (page) =>
  page.locator('[data-roentgen-viewport]').evaluateAll((all) => all.map(({ dataset }) => dataset.frame));
const framesAre = (page, ...expected) =>
  expect.poll(() => frames(page), { timeout: 10_000 }).toEqual(expected.map(String));
const downs = (count) => Array(count).fill('ArrowDown');

needs('chromium')('under a parent that answers late', () => {
  const open = site();

  /** The page's clock moves only when the test moves it, so that a busy machine does not use up the two seconds. */
  async function stopped() {
    const page = await open();
    await page.evaluate(() => {
      window.now = 0;
      performance.now = () => now;
      window.ten = slices(31, 32, 33, 34, 35, 36, 37, 38, 39, 40);
    });
    return page;
  }

  async function viewport(name, initial, props = {}) {
    const page = await stopped();
    await page.evaluate(
      ([name, initial, props]) =>
        showApp(() => h(lib.DicomViewport, { file: ten, store, ...props, ...useLateParent(name, initial) })),
      [name, initial, props],
    );
    await page.getByRole('application').focus();
    return page;
  }

  it('five key presses move five frames, and a sixth goes on from them after the first answer', async () => {
    const page = await viewport('frame', 0);
    await press(page, ...downs(5));
    expect([await asked(page), await frames(page)]).toEqual([[1, 2, 3, 4, 5], ['0']]);
    await answer(page, 1);
    await framesAre(page, 1);
    await press(page, 'ArrowDown');
    expect(await asked(page)).toEqual([2, 3, 4, 5, 6]);
    await answer(page);
    await framesAre(page, 6);
  });

  it('a parent that refuses rules after two seconds, and one that gives another value at once', async () => {
    const page = await viewport('frame', 0);
    await press(page, ...downs(3));
    await page.evaluate(() => (now += 1999));
    await press(page, 'ArrowDown');
    await page.evaluate(() => (now += 2000));
    await press(page, 'ArrowDown');
    expect([await asked(page), await frames(page)]).toEqual([[1, 2, 3, 4, 1], ['0']]);
    await page.evaluate(() => inbox.splice(0, 5, [7]));
    await answer(page);
    await press(page, 'ArrowDown');
    expect(await asked(page)).toEqual([8]);
  });

  it('turns and toggles add up', async () => {
    const turned = await viewport('view', {});
    await press(turned, 'r', 'r', 'h');
    expect((await asked(turned)).at(-1)).toMatchObject({ rotation: 180, flipHorizontal: true });
    const inverted = await viewport('invert', false);
    await press(inverted, 'i', 'i', 'i');
    expect(await asked(inverted)).toEqual([true, false, true]);
  });

  // A pixel of 0.9 mm is shown 2 wide.
  const line = (page, y, width) => drag(page, { x: 100, y }, { x: 100 + width, y });
  const changes = (page) =>
    page.evaluate(() =>
      inbox.map(([list, { added, updated, removed }]) =>
        [list, added, updated, removed].map(({ length }) => length).join(),
      ),
    );

  it('keeps two lines that are drawn quickly, tells each change, and undoes them one by one', async () => {
    const page = await viewport('measurements', [], { tool: 'length' });
    await line(page, 100, 100);
    await line(page, 200, 200);
    await expect.poll(() => changes(page)).toEqual(['1,1,0,0', '2,1,0,0']);
    await expectShapes(page);
    // As through a server.
    await page.evaluate(() => (window.inbox = JSON.parse(JSON.stringify(inbox))));
    await answer(page);
    await expectShapes(page, 'Length: 45 mm', 'Length: 90 mm');

    await page.getByRole('button', { name: 'Length: 45 mm' }).focus();
    await press(page, 'Enter', 'Shift+ArrowRight', 'Shift+ArrowRight');
    expect(await changes(page)).toEqual(['2,0,1,0', '2,0,1,0']);
    await answer(page);
    await expectShapes(page, 'Length: 36 mm', 'Length: 90 mm');

    await press(page, ...Array(4).fill('Control+z'), 'Control+y');
    expect(await changes(page)).toEqual(['2,0,1,0', '2,0,1,0', '1,0,0,1', '0,0,0,1', '1,1,0,0']);
    await answer(page);
    await expectShapes(page, 'Length: 45 mm');
  });

  it('viewports with one store and one parent build on each other, and keep their undo', async () => {
    const page = await stopped();
    await page.evaluate(() =>
      showApp(() => {
        const props = {
          file: ten,
          store,
          tool: 'length',
          style: { height: 256 },
          ...useLateParent('measurements', []),
        };
        return [0, 1].map((key) => h(lib.DicomViewport, { key, ...props }));
      }),
    );
    await drag(page, { x: 200, y: 100 }, { x: 250, y: 100 });
    await drag(page, { x: 200, y: 400 }, { x: 300, y: 400 });
    await expect.poll(() => changes(page)).toEqual(['1,1,0,0', '2,1,0,0']);
    await answer(page);
    await press(page, 'Control+z');
    expect(await changes(page)).toEqual(['1,0,0,1']);
    await answer(page);
    await expectShapes(page, 'Length: 45 mm', 'Length: 45 mm');
  });

  it.each(['a shared store', 'linkViewports'])('does not pull back a viewport that leads it by %s', async (way) => {
    const page = await stopped();
    await page.evaluate((shared) => {
      const other = shared ? store : lib.createViewportStore();
      if (!shared) lib.linkViewports([store, other]);
      const common = { file: ten, style: { height: 256 } };
      return showApp(() => [
        h(lib.DicomViewport, { key: 0, ...common, store, ...useLateParent('frame', 0) }),
        h(lib.DicomViewport, { key: 1, ...common, store: other }),
      ]);
    }, way === 'a shared store');
    await page.getByRole('application').last().focus();
    await press(page, ...downs(4));
    await answer(page, 1);
    await framesAre(page, 1, 4);
    await answer(page);
    await framesAre(page, 4, 4);
    expect(await asked(page)).toEqual([]);
  });

  it.each(['a shared store', 'linkViewports'])(
    'that controls two viewports, %s asks it for nothing stale',
    async (way) => {
      const page = await stopped();
      await page.evaluate((shared) => {
        const stores = [store, shared ? store : lib.createViewportStore()];
        if (!shared) lib.linkViewports(stores);
        return showApp(() => {
          const props = { file: ten, style: { height: 256 }, ...useLateParent('frame', 0) };
          return stores.map((own, key) => h(lib.DicomViewport, { key, store: own, ...props }));
        });
      }, way === 'a shared store');
      await page.getByRole('application').last().focus();
      await press(page, ...downs(3));
      await answer(page, 1);
      expect(await asked(page)).toEqual([2, 3]);
      await answer(page);
      await framesAre(page, 3, 3);
      expect(await asked(page)).toEqual([]);
    },
  );

  it('the viewer keeps two lines, and three planes five steps', async () => {
    const page = await stopped();
    await page.evaluate(() =>
      showApp(() => h(lib.DicomViewer, { files: ten, ...useLateParent('measurements', []) }), 'height: 600px'),
    );
    await page.waitForSelector('[data-state=ready]');
    await page.getByRole('button', { name: 'Length' }).click();
    await drag(page, { x: 400, y: 200 }, { x: 500, y: 200 });
    await drag(page, { x: 400, y: 300 }, { x: 500, y: 300 });
    await expect.poll(() => changes(page)).toEqual(['1,1,0,0', '2,1,0,0']);
    await answer(page);
    expect(await page.locator('[data-measurement]').count()).toBe(2);
    await page.getByRole('button', { name: 'Undo' }).click();
    expect(await changes(page)).toEqual(['1,0,0,1']);

    await page.evaluate(async () => {
      inbox.length = 0;
      const stack = await lib.openStack(ten);
      const start = stack.plane(0).position;
      window.depths = () => inbox.map(([position]) => Math.abs(position[2] - start[2]));
      return showApp(() => h(lib.ThreePlaneView, { file: stack, ...useLateParent('position', start) }));
    });
    await page.locator('[data-plane=axial] [data-state=ready]').focus();
    await press(page, ...downs(5));
    expect(await page.evaluate(() => depths())).toEqual([2, 4, 6, 8, 10]);
  });
});
