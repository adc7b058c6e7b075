import { Dataset } from '@roentgen/core';
import { renderView } from '@roentgen/render';
import { expect, it } from 'vitest';
import { layersOnFrame, openLayer, openObject } from '../index.ts';
import {
  AXIAL,
  box,
  covered,
  dose,
  frameAt,
  imagesAt,
  phantom,
  rectangle,
  segmentation,
  structureSet,
} from '../testing/objects.ts';
import { refusal } from '../testing/refusal.ts';
import { nameOfSource } from './inputs.ts';
import { styleOf } from './style.ts';

const mask = () => segmentation([{ pixels: box(1, 1, 4, 3), z: 0 }]);
const KINDS = [
  ['a segmentation', mask],
  ['a structure set', () => structureSet([[rectangle(0, 0, 3, 3, 0)]])],
  ['a dose', () => dose(() => 1)],
  ['a series', () => imagesAt([0, 2])],
  ['labels', () => ({ labels: new Uint8Array(96).fill(1), grid: imagesAt([0, 2]) })],
];
const elsewhere = frameAt([0, 0, 0], AXIAL, {
  plane: { position: [0, 0, 0], ...AXIAL, frameOfReferenceUid: '2.25.6' },
});

it.each(KINDS)(
  'draws %s of another frame of reference only if the app says how, and never of another patient',
  async (_, make) => {
    const layer = await openLayer(make());
    await expect(layer.contentsOn(elsewhere)).rejects.toMatchObject(refusal('other-frame-of-reference'));
    const registered = await openLayer({ file: layer, transform: 'identity' });
    expect(await registered.contentsOn(elsewhere)).not.toEqual([]);
    const stranger = frameAt([0, 0, 0], AXIAL, { dataset: new Dataset({ PatientID: 'P2' }) });
    await expect(registered.contentsOn(stranger)).rejects.toMatchObject(refusal('other-patient'));
  },
);

it('goes by names where an ID is missing, however they are spelt', async () => {
  const layer = await openLayer(
    segmentation([{ pixels: box(1, 1, 4, 3), z: 0 }], { tags: { PatientName: 'Phantom^Head^^' } }),
  );
  const named = (PatientName) => layer.contentsOn(frameAt([0, 0, 0], AXIAL, { dataset: new Dataset({ PatientName }) }));
  expect(await named('PHANTOM HEAD')).toHaveLength(1);
  await expect(named('Phantom^Hand')).rejects.toMatchObject(refusal('other-patient'));
});

it('with no frame of reference, lies only within its study', async () => {
  const layer = await openLayer(
    segmentation([{ pixels: box(1, 1, 4, 3), z: 0 }], { tags: { FrameOfReferenceUID: undefined } }),
  );
  expect(await layer.contentsOn(frameAt([0, 0, 0]))).toHaveLength(1);
  const prior = frameAt([0, 0, 0], AXIAL, { dataset: new Dataset({ PatientID: 'P1', StudyInstanceUID: '2.25.3' }) });
  await expect(layer.contentsOn(prior)).rejects.toMatchObject(refusal('other-frame-of-reference'));
});

it('moves a layer by its transform', async () => {
  // (x, y, z) goes to (5 − y, x, z + 10).
  const layer = await openLayer({ file: mask(), transform: [0, -1, 0, 5, 1, 0, 0, 0, 0, 0, 1, 10, 0, 0, 0, 1] });
  expect(covered(await layer.contentsOn(frameAt([0, 0, 10])))).toEqual(box(3, 1, 5, 4));
  expect(await layer.findSegment(1, { stack: imagesAt([0, 10]) })).toEqual({ position: [4, 2, 10], frame: 1 });
});

it.each([[[1, 2, 3]], [Array(16).fill(0)], [[1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 5, 5, 5, 1]]])(
  'refuses the transform %j',
  async (transform) => {
    await expect(openLayer({ file: mask(), transform })).rejects.toMatchObject(
      refusal('invalid-argument', /row by row/),
    );
  },
);

it('is drawn by renderView, in its colour and opacity', async () => {
  const frame = frameAt([0, 0, 0]);
  const layers = await layersOnFrame(
    [{ file: await openObject(mask()), color: [200, 100, 0], opacity: 0.4, outline: false }],
    frame,
  );
  const { data } = renderView(frame, { layers });
  expect([[...data.subarray(0, 4)], [...data.subarray(36, 40)]]).toEqual([
    [0, 0, 0, 255],
    [80, 40, 0, 255],
  ]);
});

it('takes an app’s own layer, and gives it its style', async () => {
  const asked = [];
  const own = {
    kind: 'shapes',
    name: 'Mine',
    style: { fill: false },
    warnings: [],
    contentsOn: async (_, { style }) => asked.push(style) && [],
  };
  await layersOnFrame(
    [
      { file: own, opacity: 0.2 },
      { file: own, visible: false },
    ],
    frameAt([0, 0, 0]),
  );
  expect(asked).toEqual([{ visible: true, fill: false, opacity: 0.2 }]);
});

it('merges styles segment by segment, and a later window replaces an earlier range', () => {
  const windowLevel = { center: 1, width: 2 };
  expect(
    styleOf({ range: [0, 1], segments: { 1: { label: 'A' } } }, { windowLevel, segments: { 1: { visible: false } } }),
  ).toEqual({
    ...{ visible: true, opacity: 0.35, windowLevel },
    segments: { 1: { label: 'A', visible: false } },
  });
});

it('names a URL by its file, without its query', () => {
  expect(['https://example.org/a/mask.dcm?token=b/c', 'data:;base64,AA/A'].map(nameOfSource)).toEqual([
    'mask.dcm',
    undefined,
  ]);
});

it('says what a file is that is no object, or no layer', async () => {
  await expect(openObject(phantom('radiograph.dcm'))).rejects.toMatchObject(
    refusal('unsupported-object', /Image Storage/),
  );
  await expect(openLayer(phantom('radiograph.dcm'))).rejects.toMatchObject(refusal('not-a-volume', /no position/));
  await expect(openLayer(new Dataset({ SOPClassUID: '1.2.840.10008.5.1.4.1.1.481.5' }))).rejects.toMatchObject(
    refusal('unsupported-object', /RT Plan/),
  );
  await expect(openLayer(new TextEncoder().encode('Just some words, and then some more.'))).rejects.toMatchObject(
    refusal('not-dicom'),
  );
});
