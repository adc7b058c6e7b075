import { needs, repoPath } from '@roentgen/testing';
import { expect, it } from 'vitest';
import { axeFindings, serveSite } from './harness.ts';

const button = (page, name) => page.getByRole('button', { name, exact: true });
const seriesList = (page) => page.getByRole('group', { name: 'Series' });
const offer = (page, name) => seriesList(page).getByRole('list', { name: 'Layers for' }).getByRole('button', { name });
const series = (page, name) => seriesList(page).getByRole('button', { name: new RegExp(`^${name} (CT|PT|SEG)`) });
const layer = (page, name) => page.getByRole('group', { name, exact: true });
const frameIs = (viewport, index) => viewport.and(viewport.page().locator(`[data-frame="${index}"]`)).waitFor();

/** The colour on screen at a pixel of the head's axial slices, while they are fitted. */
async function colorAt(viewport, column, row) {
  const { x, y, width, height } = await viewport.boundingBox();
  const scale = Math.min(width, height) / 256;
  const clip = {
    x: x + width / 2 + (column - 128) * scale,
    y: y + height / 2 + (row - 128) * scale,
    width: 1,
    height: 1,
  };
  const png = await viewport.page().screenshot({ clip });
  return viewport.page().evaluate(
    async (bytes) => {
      const context = new OffscreenCanvas(1, 1).getContext('2d');
      context.drawImage(await createImageBitmap(new Blob([new Uint8Array(bytes)])), 0, 0);
      return [...context.getImageData(0, 0, 1, 1).data];
    },
    [...png],
  );
}

/** Whether the lesion, a little off its centre and so clear of any crosshair, is in colour. The CT is grey. */
const lesionIsTinted = (viewport) =>
  expect.poll(async () => new Set((await colorAt(viewport, 88.5, 156.5)).slice(0, 3)).size > 1, { timeout: 30_000 });

needs('chromium')('layers in the web viewer', () => {
  const open = serveSite(() => repoPath('apps/viewer/dist'));
  async function openPhantoms(options = {}) {
    const page = await open('', options);
    await frameIs(page.getByRole('application'), 40);
    return [page, page.getByRole('application')];
  }

  it('opens with the segmentation on, and each object once under the CT', async () => {
    const [page, viewport] = await openPhantoms();
    expect(await offer(page, '').allTextContents()).toEqual([
      'FDG PET Fusion',
      'Five beams, 60 Gy Dose',
      'Lesion and ventricles Segmentation',
      'Target and organs Structure set',
    ]);
    expect(await seriesList(page).textContent()).not.toMatch(/SEG|RTDOSE/);
    await button(page, 'Skipped files and warnings').waitFor();
    await lesionIsTinted(viewport).toBe(true);
    expect((await colorAt(viewport, 256 - 88.5, 156.5)).slice(0, 3)).toSatisfy(([r, g, b]) => r === g && g === b);
    await offer(page, 'Lesion and ventricles').click();
    await lesionIsTinted(viewport).toBe(false);
  });

  it('takes layers off with their series, and shows the series of one that is turned on', async () => {
    const [page, viewport] = await openPhantoms();
    await series(page, 'FDG PET').click();
    await button(page, 'Layers').click();
    await page.getByText('No layer is on this image.').waitFor();
    await offer(page, 'FDG PET').click();
    await viewport.getByText('Head 2 mm').waitFor();
    await layer(page, 'FDG PET').getByText('SUV').waitFor();
    // The lesion's SUV of 12 is then in the red middle of the colours, and not at their white end.
    await layer(page, 'FDG PET').getByLabel('Highest value').fill('24');
    await lesionIsTinted(viewport).toBe(true);
    expect(await axeFindings(page)).toEqual([]);
  });

  it('gives volumes, goes to a segment, and keeps what is hidden in three planes', async () => {
    const [page, viewport] = await openPhantoms();
    await offer(page, 'Target and organs').click();
    await button(page, 'Layers').click();
    // As testdata/README.md gives them.
    for (const name of ['Lesion 8.22 ml', 'Ventricles 13.8 ml', 'Ring 26.6 ml']) await button(page, name).waitFor();
    await page.getByRole('button', { name: /^Isocentre/ }).click();
    await frameIs(viewport, 42);
    await page.getByLabel('Show Target and organs').uncheck();
    await page.getByLabel('Show Oedema').uncheck();
    expect(await axeFindings(page)).toEqual([]);

    await button(page, 'Three planes').click();
    const [axial, coronal] = ['Axial', 'Coronal'].map((name) => page.getByRole('application', { name }));
    await page.getByRole('button', { name: /^Isocentre/ }).click();
    await frameIs(axial, 42);
    await frameIs(coronal, 152);
    await lesionIsTinted(axial).toBe(true);
    await page.getByLabel('Show Lesion', { exact: true }).uncheck();
    await lesionIsTinted(axial).toBe(false);
    await button(page, 'One viewport').click();
    expect(await page.getByLabel('Show Lesion', { exact: true }).isChecked()).toBe(false);
  });

  it('shows a dose in percent of a prescription, and keeps its range in Gy', async () => {
    const [page] = await openPhantoms();
    await offer(page, 'Five beams').click();
    await button(page, 'Layers').click();
    const dose = layer(page, 'Five beams, 60 Gy');
    await dose.getByLabel('Highest value').fill('32.19');
    await dose.getByLabel('Unit').selectOption('% of');
    // The maximum is 64.38 Gy.
    await expect.poll(() => dose.getByLabel('Highest value').inputValue()).toBe('50');
    await dose.getByLabel('The dose that is 100%').fill('60');
    expect(await dose.getByRole('listitem').first().textContent()).toMatch(/^\d+ %$/);
    await dose.getByLabel('Unit').selectOption('Gy');
    await expect.poll(() => dose.getByLabel('Highest value').inputValue()).toBe('30');
    expect(await axeFindings(page)).toEqual([]);
  });

  it('says so when the images of an object are not open', async () => {
    const [page] = await openPhantoms();
    const files = ['head-seg.dcm', 'head-structures.dcm', 'radiograph.dcm'].map((name) => repoPath('testdata', name));
    await page.setInputFiles('input[type=file][multiple]', files);
    await series(page, 'Lesion and ventricles').getByText('Its images are not open.').waitFor();
    await button(page, 'Skipped files and warnings (1)').click();
    expect(await page.getByRole('list', { name: '1 file skipped' }).textContent()).toMatch(/structures.*are not open/);
  });

  it('works by touch on a phone', async () => {
    const [page, viewport] = await openPhantoms({
      viewport: { width: 390, height: 780 },
      hasTouch: true,
      isMobile: true,
    });
    await offer(page, 'Lesion and ventricles').tap();
    await lesionIsTinted(viewport).toBe(false);
    await button(page, 'Layers').tap();
    await page.getByRole('button', { name: 'Five beams, 60 Gy Dose' }).tap();
    await lesionIsTinted(viewport).toBe(true);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    expect(await axeFindings(page)).toEqual([]);
  });
});
