import { needs } from '@roentgen/testing';
import { describe, expect, it } from 'vitest';
import { drag, expectShapes, near, settle, stateOf } from './driving.ts';
import { site } from './site.ts';

/** Uncompressed, so that its bytes load with no worker and no wait. */
const HAND = '/testdata/radiograph.dcm';

needs('chromium')('in an app', () => {
  const open = site();

  // Each maps a point of the 512 × 512 host, whose centre is at (256, 256), to the page.
  it.each([
    ['transform: scale(0.5, 0.75)', (x, y) => ({ x: 256 + x * 0.5, y: 256 + y * 0.75 })],
    ['transform: rotate(90deg)', (x, y) => ({ x: 256 - y, y: 256 + x })],
    [
      'rotate: 30deg; scale: 0.7',
      (x, y) => ({ x: 256 + 0.7 * (x * Math.sqrt(0.75) - y / 2), y: 256 + 0.7 * (x / 2 + y * Math.sqrt(0.75)) }),
    ],
    ['transform: scaleX(-1)', (x, y) => ({ x: 256 - x, y: 256 + y })],
    ['zoom: 0.5', (x, y) => ({ x: 128 + x / 2, y: 128 + y / 2 })],
  ])('points and the scrollbar are where the pointer is under %s', async (css, fromCentre) => {
    const page = await open();
    await page.evaluate(
      (css) => show({ file: slices(38, 39, 40, 41, 42), tool: 'length' }, `width: 512px; height: 512px; ${css}`),
      css,
    );
    const onPage = (x, y) => fromCentre(x - 256, y - 256);
    await drag(page, onPage(100, 140), onPage(400, 200));
    await expect
      .poll(async () => (await stateOf(page, 'measurements'))[0]?.points)
      .toEqual([near(50, 70), near(200, 100)]);
    const { x, y } = onPage(504, 356);
    await page.mouse.click(x, y);
    expect(await stateOf(page, 'frame')).toBe(3);
  });

  it('takes null for a setting as its default', async () => {
    const page = await open();
    await page.evaluate(() =>
      showApp(() => {
        const [measurements, onMeasurementsChange] = useState(null);
        const nulls = { view: null, colorMap: null, defaultMeasurements: null };
        return h(lib.DicomViewport, { file: slices(40), tool: 'length', measurements, onMeasurementsChange, ...nulls });
      }),
    );
    await drag(page, { x: 100, y: 100 }, { x: 200, y: 100 });
    await expectShapes(page, 'Length: 45 mm');
    await page.evaluate(() => render(h(lib.DicomViewer, { files: slices(40), measurements: null })));
    await page.getByRole('button', { name: 'Measurements' }).click();
    await page.getByText('Nothing is measured yet').waitFor();
  });

  it("has the app's own tools and actions in its toolbar", async () => {
    const page = await open();
    await page.evaluate(() => {
      const tools = { pin: { start: ({ image }) => void Object.assign(window, { pinned: image }) } };
      const turn = {
        label: 'Half turn',
        icon: '↻',
        action: ({ rotate }) => rotate(180),
        pressed: ({ view }) => view.rotation === 180,
      };
      const never = { label: 'Send', action: () => (window.sent = true), enabled: () => false };
      return showApp(() => [
        h(lib.DicomViewport, { key: 0, file: slices(40), store, tools }),
        h(lib.Toolbar, { key: 1, store, items: ['window', 'pin', '|', turn, never] }),
      ]);
    });
    for (const name of ['pin', 'Half turn', 'Send']) await page.getByRole('button', { name }).click({ force: true });
    expect(await page.getByRole('button', { pressed: true }).allTextContents()).toEqual(['pin', '↻']);
    await settle(page);
    await page.mouse.click(100, 200);
    expect(await page.evaluate(() => [pinned, window.sent])).toEqual([near(206, 156), undefined]);
  });

  describe('a file that is made anew on each render', () => {
    it.each(['new Blob([bytes])', '[new File([bytes], "a.dcm")]', 'bytes.slice()'])(
      'as %s stops loading, with advice',
      async (expression) => {
        const page = await open({ allow: /useMemo/ });
        const advice = page.waitForEvent('console', (message) => message.text().includes('useMemo'));
        await page.evaluate(`(async () => {
        window.original = new Uint8Array(await (await fetch('${HAND}')).arrayBuffer());
        window.loads = 0;
        await showApp(() => {
          const [bytes, setBytes] = useState(original);
          const [, rerender] = useState();
          Object.assign(window, { setBytes, rerender });
          return h(lib.DicomViewport, { file: ${expression}, store, onLoad: () => rerender(++loads) });
        });
      })()`);
        await advice;
        await page.waitForSelector('[data-state=ready]');
        const more = await page.evaluate(async () => {
          await settled();
          const before = loads;
          for (let i = 0; i < 10; i++) await settled().then(() => rerender({}));
          return loads - before;
        });
        expect(more).toBe(0);

        // Other bytes of the same length are another file.
        const [length, other] = await page.evaluate(() => {
          const other = original.slice();
          const text = new TextDecoder('latin1').decode(other);
          other.set(new TextEncoder().encode('Changed'), text.indexOf('Phantom^'));
          setBytes(other);
          return [original.length, other.length];
        });
        expect(other).toBe(length);
        await page.getByText('Changed, Hand').waitFor();
      },
    );

    it('is told from files of one length that follow each other quickly', async () => {
      const page = await open();
      const names = await page.evaluate(async (url) => {
        const bytes = new Uint8Array(await (await fetch(url)).arrayBuffer());
        const at = new TextDecoder('latin1').decode(bytes).indexOf('Phantom^');
        const names = [];
        for (let i = 0; i < 12; i++) {
          bytes[at] = 65 + i;
          await show({ file: new Blob([bytes]) });
          names.push(store.getState().shown.frame.dataset.get('PatientName')[0]);
        }
        return names.join('');
      }, HAND);
      expect(names).toBe('ABCDEFGHIJKL');
    });
  });

  it.each([
    ['stops it', { defaultPlaying: true }, false],
    ['holds one that the parent keeps playing', { playing: true }, true],
  ])('drawing during a loop %s, and the shape lies on the frame that was pressed', async (_, props, playing) => {
    const page = await open();
    await page.evaluate((props) => show({ file: '/testdata/cine.dcm', tool: 'angle', frameRate: 60, ...props }), props);
    await page.waitForSelector('[data-roentgen-viewport] > div > svg', { state: 'attached' });
    await page.evaluate(() =>
      host.addEventListener('pointerdown', () => (window.pressed ??= store.getState().shown.index), true),
    );
    for (const [x, y] of [
      [200, 200],
      [300, 200],
      [300, 300],
    ]) {
      await page.mouse.click(x, y);
      await page.waitForTimeout(100);
    }
    const [state, pressed] = await page.evaluate(() => [{ ...store.getState(), stack: null, shown: null }, pressed]);
    expect(state).toMatchObject({ playing, measurements: [{ type: 'angle', frame: pressed }] });
    if (playing) await page.waitForSelector(`[data-frame]:not([data-frame="${pressed}"])`);
    else await expectShapes(page, 'Angle: 90°');
  });

  describe.each(['DicomViewport', 'DicomViewer', 'ThreePlaneView'])('%s in a flex container', (name) => {
    const sizes = (page, css, sibling, props = {}) =>
      page.evaluate(
        async ([name, css, sibling, props]) => {
          await showApp(
            () => [
              h('p', { key: 0, style: { margin: 0, ...sibling } }, sibling.text),
              h(lib[name], { key: 1, ...props }),
            ],
            `display: flex; width: 600px; height: 400px; ${css}`,
          );
          return [...host.children].map((child) => `${child.offsetWidth}×${child.offsetHeight}`).join(' ');
        },
        [name, css, sibling, props],
      );

    it('takes the room that its siblings leave, unless it is given a size', async () => {
      const page = await open();
      expect(await sizes(page, '', { width: 200 })).toBe('200×400 400×400');
      expect(await sizes(page, '', { flex: 1 })).toBe('300×400 300×400');
      expect(await sizes(page, 'flex-direction: column', { height: 50 })).toBe('600×50 600×350');
      expect(await sizes(page, '', { width: 200 }, { style: { height: 300 } })).toBe('200×400 400×300');
      expect(await sizes(page, 'flex-direction: column', { height: 50 }, { style: { height: 300 } })).toBe(
        '600×50 600×300',
      );
      expect(await sizes(page, '', { width: 200 }, { className: 'sized' })).toBe('200×400 300×200');
      expect(await sizes(page, '', { text: 'word '.repeat(200) })).toBe('480×400 120×400');
    });
  });
});
