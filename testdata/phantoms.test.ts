import { readdirSync, readFileSync } from 'node:fs';
import { createVolume, modalityValue, nearestFrame, openImage, openStack, patientToPixel } from '@roentgen/image';
import { repoPath } from '@roentgen/testing';
import { expect, it } from 'vitest';

const read = (...path) => readFileSync(repoPath('testdata', ...path));

it('has the head that the README describes', async () => {
  const series = await openStack(readdirSync(repoPath('testdata/head-ct')).map((name) => read('head-ct', name)));
  expect(series).toMatchObject({ frameCount: 81, sliceSpacing: 2, spacing: { x: 0.9, y: 0.9 }, warnings: [] });
  expect(modalityValue(await series.frame(55), 158, 88)).toBe(300);

  const volume = await createVolume(series);
  const marker = [27, -36, 30];
  for (const name of ['axial', 'coronal', 'sagittal']) {
    const planes = volume.reformat(name);
    const frame = await planes.frame(nearestFrame(planes, marker));
    const { x, y } = patientToPixel(frame, marker);
    expect([modalityValue(frame, x, y), frame.unit]).toEqual([300, 'HU']);
  }
  // The rod's ends are where the value is halfway from air to its own.
  const inRod = (y) => volume.valueAt([-99, y, 0]) > 0;
  expect([-25.2, -24.8, 24.8, 25.2].map(inRod)).toEqual([false, true, true, false]);
});

it('has the radiograph that the README describes', async () => {
  const frame = await (await openImage(read('radiograph.dcm'), { strict: true })).frame(0);
  expect(frame).toMatchObject({ width: 400, height: 520, photometric: 'MONOCHROME1', spacingSource: 'detector' });
});

it('has the cine loop that the README describes', async () => {
  const image = await openImage(read('cine.dcm'), { strict: true });
  expect(image.frameCount).toBe(16);
  expect(await image.frame(15)).toMatchObject({ photometric: 'RGB', duration: 50, spacing: { x: 0.75, y: 0.75 } });
});
