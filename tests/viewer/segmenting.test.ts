import { readFileSync } from 'node:fs';
import { Dataset, write } from '@roentgen/core';
import { needs, repoPath } from '@roentgen/testing';
import { expect, it } from 'vitest';
import { axeFindings, serveSite } from './harness.ts';

const [COLUMNS, ROWS, SLICES] = [96, 72, 41];
/** A ball of radius 20 mm, a little off the middle of voxels of 0.7 × 0.9 × 1.5 mm. */
const CENTER = [33.1, 32.3, 30.4];
const BALL_ML = (4 / 3) * Math.PI * 2 ** 3;

const ball = Array.from({ length: SLICES }, (_, z) => {
  const pixels = Uint16Array.from({ length: COLUMNS * ROWS }, (_, i) => {
    const at = [0.7 * (i % COLUMNS), 0.9 * Math.floor(i / COLUMNS), 1.5 * z];
    return (Math.hypot(...at.map((part, axis) => part - CENTER[axis])) <= 20 ? 1200 : 1000) + ((i * 7 + z * 3) % 11);
  });
  const dataset = new Dataset({
    ...{
      SOPClassUID: '1.2.840.10008.5.1.4.1.1.2',
      SOPInstanceUID: `2.25.7.${z + 1}`,
      Modality: 'CT',
      InstanceNumber: z + 1,
    },
    ...{
      PatientName: 'Phantom^Ball',
      PatientID: 'BALL',
      StudyInstanceUID: '2.25.4',
      SeriesInstanceUID: '2.25.5',
      SeriesDescription: 'Ball',
    },
    ...{
      FrameOfReferenceUID: '2.25.6',
      ImagePositionPatient: [0, 0, 1.5 * z],
      ImageOrientationPatient: [1, 0, 0, 0, 1, 0],
    },
    ...{ PixelSpacing: [0.9, 0.7], SliceThickness: 1.5, Rows: ROWS, Columns: COLUMNS, SamplesPerPixel: 1 },
    ...{
      PhotometricInterpretation: 'MONOCHROME2',
      BitsAllocated: 16,
      BitsStored: 12,
      HighBit: 11,
      PixelRepresentation: 0,
    },
    ...{ RescaleSlope: 1, RescaleIntercept: -1000, WindowCenter: [100], WindowWidth: [400], PixelData: pixels },
  });
  return { name: `${z}.dcm`, mimeType: 'application/dicom', buffer: Buffer.from(write(dataset)) };
});

const button = (page, name) => page.getByRole('button', { name, exact: true });
const editor = (page) => page.getByRole('group', { name: 'Segments', exact: true });
const expectVolume = (locator, ml) =>
  expect
    .poll(async () => Math.abs(Number(/(\d[\d.]*) ml/.exec(await locator.textContent())?.[1]) / ml - 1), {
      timeout: 20_000,
    })
    .toBeLessThan(0.03);
const warns = (page) => page.evaluate(() => !dispatchEvent(new Event('beforeunload', { cancelable: true })));

async function saved(page, name) {
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  return {
    name: download.suggestedFilename(),
    mimeType: 'application/octet-stream',
    buffer: readFileSync(await download.path()),
  };
}

async function openFiles(page, files) {
  await page.locator('header input[type=file]').first().setInputFiles(files);
  await page.locator('[data-state=ready]', { hasText: 'BALL' }).waitFor();
}

async function goTo(page, index) {
  await page.locator('.roentgen-cine input[type=range]').fill(`${index + 1}`);
  await page.locator(`[data-state=ready][data-frame="${index}"]`).waitFor();
}

needs('chromium')('segmenting in the web viewer', () => {
  const open = serveSite(() => repoPath('apps/viewer/dist'));
  async function openBall(more = []) {
    const page = await open();
    await openFiles(page, [...ball, ...more]);
    await goTo(page, 20);
    await button(page, 'Segments').click();
    return page;
  }

  it('grows a ball, saves it, and opens it again with its volume', async () => {
    const page = await openBall();
    await button(page, 'Grow from a seed').click();
    expect(await warns(page)).toBe(false);
    await page.getByRole('application').click();
    await expectVolume(editor(page), BALL_ML);
    await page.getByLabel('Name of segment 1').fill('Ball');
    await page.keyboard.press('Enter');
    expect([await warns(page), await axeFindings(page)]).toEqual([true, []]);
    const seg = await saved(page, 'Save SEG');
    await expect.poll(() => warns(page)).toBe(false);
    const nifti = await saved(page, 'Save NIfTI');

    const again = await openBall([seg]);
    await again.getByRole('list', { name: 'Layers for' }).getByRole('button').click();
    await button(again, 'Layers').click();
    await expectVolume(
      again.getByRole('group', { name: 'Layers' }).getByRole('listitem').filter({ hasText: 'Ball' }).last(),
      BALL_ML,
    );

    await button(again, 'Segments').click();
    await again.getByRole('button', { name: /^Edit a copy of/ }).click();
    await expectVolume(editor(again), BALL_ML);
    expect([await again.getByLabel('Name of segment 1').inputValue(), await warns(again)]).toEqual(['Ball', false]);
    await button(again, 'Eraser').click();
    await again.getByLabel('Size').fill('30');
    await again.getByLabel('Sphere').check();
    await again.getByRole('application').click();
    await expectVolume(editor(again), BALL_ML - (4 / 3) * Math.PI * 1.5 ** 3);
    expect(await warns(again)).toBe(true);
    await button(again, 'Undo').click();
    expect(await warns(again)).toBe(false);

    await button(again, 'Delete Ball').click();
    await editor(again).locator('input[type=file]').setInputFiles(nifti);
    await expectVolume(editor(again), BALL_ML);
  });

  it('paints every third slice within a range and interpolates, and keeps that through layouts and other files', async () => {
    const page = await openBall();
    await button(page, 'Brush').click();
    await page.getByLabel('Size').fill('60');
    await page.getByLabel('Values: From').fill('100');
    // The ball is on slices 7 to 33.
    for (const index of [7, 9, 12, 15, 18, 21, 24, 27, 30, 33]) {
      await goTo(page, index);
      await page.getByRole('application').click();
    }
    await page.getByLabel('Values: From').fill('');
    await button(page, 'Interpolate').click();
    await page.getByText('Filled 17 slices.').waitFor();
    await expectVolume(editor(page), BALL_ML);

    await button(page, 'Three planes').click();
    await page.locator('[data-plane=sagittal] [data-state=ready]').waitFor();
    await expectVolume(editor(page), BALL_ML);
    await button(page, 'One viewport').click();
    await page.locator('header input[type=file]').first().setInputFiles(repoPath('testdata/radiograph.dcm'));
    await page.getByText('Pick a tool, and draw on the image.').waitFor();
    expect(await warns(page)).toBe(true);
    await openFiles(page, ball);
    await expectVolume(editor(page), BALL_ML);
  });

  it('has the browser ask before a reload drops a measurement', async () => {
    const page = await openBall();
    await button(page, 'Probe').click();
    await page.getByRole('application').click();
    await page.locator('[data-measurement]').waitFor();
    const [dialog] = await Promise.all([
      page.waitForEvent('dialog'),
      page.evaluate(() => void setTimeout(() => location.reload())),
    ]);
    expect(dialog.type()).toBe('beforeunload');
    await dialog.dismiss();
    expect(await page.locator('[data-measurement]').count()).toBe(1);
  });
});
