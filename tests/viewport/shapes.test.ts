import { needs } from '@roentgen/testing';
import { expect, it } from 'vitest';
import { drag, expectShapes, near, press, stateOf } from './driving.ts';
import { site } from './site.ts';

needs('chromium')("an app's own shape", () => {
  const open = site();

  /** A triangle, on a slice whose pixels of 0.9 mm are shown 2 wide. */
  async function withTriangle() {
    const page = await open({ viewport: { width: 900, height: 600 } });
    await page.evaluate(() => {
      const outline = (points) => `M${points.map(({ x, y }) => `${x} ${y}`).join('L')}Z`;
      const triangle = {
        name: 'Triangle',
        icon: 'M4 19h16L12 5z',
        initialPoints: [
          { x: -30, y: 0 },
          { x: 30, y: 0 },
          { x: 30, y: 80 },
        ],
        outline,
        hitArea: outline,
        results(frame, points) {
          const sides = points.map((point, i) =>
            lib.measure(frame, { type: 'length', points: [point, points[(i + 1) % 3]] }),
          );
          const value = sides.reduce((sum, { length }) => sum + length.value, 0);
          return { spacingSource: sides[0].spacingSource, perimeter: { value, unit: sides[0].length.unit } };
        },
        text: ({ perimeter }, format) => [format.size(perimeter, 'Perimeter')],
      };
      window.shapes = { 'acme:triangle': triangle };
      return showApp(() => [
        h(lib.DicomViewport, { key: 0, file: slices(40), store, shapes }),
        h(lib.Toolbar, { key: 1, store, items: ['acme:triangle', 'length'] }),
        h(lib.MeasurementList, { key: 2, store, style: { position: 'absolute', left: 520, top: 0 } }),
      ]);
    });
    await page.getByRole('button', { name: 'Triangle' }).click();
    await page.waitForSelector('[data-roentgen-viewport] > div > svg', { state: 'attached' });
    return page;
  }

  it('is drawn, listed, dragged by its inside and by a handle, exported and saved', async () => {
    const page = await withTriangle();
    // Sides of 30, 40 and 50 pixels.
    for (const [x, y] of [
      [20, 20],
      [80, 20],
      [80, 100],
    ])
      await page.mouse.click(x, y);
    await expectShapes(page, 'Triangle: Perimeter 108 mm');
    await page.getByRole('listitem').getByText('Perimeter 108 mm').waitFor();
    await drag(page, { x: 62, y: 42 }, { x: 62, y: 62 });
    await drag(page, { x: 20, y: 40 }, { x: 140, y: 40 });
    const [saved] = await stateOf(page, 'measurements');
    expect(saved).toMatchObject({ type: 'acme:triangle', points: [near(70, 20), near(40, 20), near(40, 60)] });
    expect(await page.evaluate((saved) => lib.parseMeasurements(JSON.stringify([saved])), saved)).toEqual([saved]);

    const [onSide, inside] = await page.evaluate(async () => {
      const picture = await createImageBitmap(await lib.exportPng(store, { scale: 2 }));
      const context = new OffscreenCanvas(1024, 1024).getContext('2d', { willReadFrequently: true });
      context.drawImage(picture, 0, 0);
      return [
        [80, 80],
        [95, 60],
      ].map(([x, y]) => [...context.getImageData(2 * x, 2 * y, 1, 1).data.slice(0, 3)]);
    });
    expect([onSide, inside]).toEqual([
      [0xff, 0xe4, 0x5c],
      [0, 0, 0],
    ]);
  });

  it('is placed by keyboard', async () => {
    const page = await withTriangle();
    await page.getByRole('application').focus();
    await press(page, 'Enter');
    await expectShapes(page, 'Triangle: Perimeter 108 mm');
  });

  it('that is not known is named as such, and kept', async () => {
    const page = await withTriangle();
    await page.evaluate(() => {
      const { shown, update } = store.getState();
      const points = [
        { x: 10, y: 10 },
        { x: 60, y: 10 },
      ];
      update({
        measurements: ['other:ruler', 'length'].map((type) => lib.createMeasurement(type, points, shown.frame)),
      });
    });
    await expectShapes(page, 'Length: 45 mm');
    expect(await page.getByRole('alert').textContent()).toContain('"other:ruler"');
    await page.getByRole('listitem').getByText('are not known').waitFor();
    expect(await page.evaluate(() => lib.exportPng(store).catch(({ code }) => code))).toBe('unknown-shape');
    expect(await stateOf(page, 'measurements')).toHaveLength(2);
  });
});
