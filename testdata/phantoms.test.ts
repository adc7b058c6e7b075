import { readdirSync, readFileSync } from 'node:fs';
import {
  createVolume,
  modalityValue,
  nearestFrame,
  openImage,
  openStack,
  openStudies,
  patientToPixel,
} from '@roentgen/image';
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

it('has the PET, and the objects on the head, that the README describes', async () => {
  const pet = readdirSync(repoPath('testdata/head-pet')).map((name) => read('head-pet', name));
  const objects = ['seg', 'structures', 'dose'].map((name) => read(`head-${name}.dcm`));
  const { studies } = await openStudies([read('head-ct/043.dcm'), ...pet, ...objects], { strict: true });
  const [{ series, objects: listed }] = studies;
  expect(series.map(({ modality, frameCount }) => `${modality} ${frameCount}`)).toEqual([
    'CT 1',
    'PT 39',
    'SEG 57',
    'RTDOSE 19',
  ]);
  const { frameOfReferenceUid } = series[0].plane(0);
  expect(listed).toMatchObject([
    { kind: 'segmentation', frameOfReferenceUid, referencedSeriesUids: [series[0].uid] },
    { kind: 'structureSet', frameOfReferenceUid, referencedSeriesUids: [series[0].uid] },
    { kind: 'dose', frameOfReferenceUid },
  ]);
  const hot = await series[1].frame(20);
  expect(modalityValue(hot, 21, 49)).toBe(24_000);
  expect(hot.suv.factor).toBeCloseTo(1 / 2000, 8);
  expect(modalityValue(await series[3].frame(9), 14, 39)).toBe(60);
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
