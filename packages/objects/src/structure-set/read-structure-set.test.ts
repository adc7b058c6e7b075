import { Dataset, write } from '@roentgen/core';
import { pixelToPatient } from '@roentgen/image';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { openLayer, openObject } from '../index.ts';
import {
  AXIAL,
  box,
  CORONAL,
  covered,
  frameAt,
  imagesAt,
  phantom,
  rectangle,
  SAGITTAL,
  structureSet,
  sum,
} from '../testing/objects.ts';
import { refusal } from '../testing/refusal.ts';

const stacked = (depths) => depths.map((z) => rectangle(0.5, 0.5, 3.5, 2.5, z));
const linesOf = (contents) =>
  contents.flatMap(({ paths = [] }) =>
    paths.flatMap(({ lines }) => lines.map((line) => [...line].map((value) => +value.toFixed(4) + 0))),
  );

it('has on any plane the pixels whose centres are in a contour’s slab, less its holes', async () => {
  const contours = [0, 2, 4].flatMap((z) => [rectangle(-3, -2, 6, 5 + z, z), rectangle(0, 1, 2 + z / 2, 3, z)]);
  const object = await openObject(structureSet([contours]));
  const angle = fc.oneof(
    fc.constantFrom(0, 1e-4, 2e-3, Math.PI / 2, Math.PI / 2 + 1e-4, Math.PI / 2 - 2e-3),
    fc.nat(628).map((n) => n / 100),
  );
  let inside = 0;
  await fc.assert(
    fc.asyncProperty(angle, angle, async (a, b) => {
      const orientation = {
        rowDirection: [Math.cos(a), Math.sin(a), 0],
        columnDirection: [-Math.sin(a) * Math.cos(b), Math.cos(a) * Math.cos(b), Math.sin(b)],
      };
      const frame = frameAt([-1.1317, 1.7213, -0.3311], orientation, {
        width: 14,
        height: 12,
        spacing: { x: 0.63, y: 0.57 },
      });
      const mask = await object.mask(1, frame);
      for (const [i, value] of mask.entries()) {
        const [x, y, depth] = pixelToPatient(frame, { x: (i % 14) + 0.5, y: Math.floor(i / 14) + 0.5 });
        if ([x, y, depth].some((at) => Math.abs(at - Math.round(at)) < 0.002)) continue;
        const z = 2 * Math.round(depth / 2);
        const isHole = x > 0 && x < 2 + z / 2 && y > 1 && y < 3;
        expect(value).toBe(+(z >= 0 && z <= 4 && x > -3 && x < 6 && y > -2 && y < 5 + z && !isHole));
        inside += value;
      }
    }),
    { seed: 3, numRuns: 150 },
  );
  expect(inside).toBeGreaterThan(1000);
});

it('draws outlines as they were drawn on their slices, and as labels across them', async () => {
  const layer = await openLayer(structureSet([stacked([0, 2, 4])]));
  const [axial] = await layer.contentsOn(frameAt([0, 0, 2]));
  expect(axial).toMatchObject({ type: 'paths', fill: 0, outline: 1 });
  expect(linesOf([axial])).toEqual([[1, 1, 4, 1, 4, 3, 1, 3]]);
  // From z = 5.5 down, the slabs span rows 1 to 6.
  expect(covered(await layer.contentsOn(frameAt([2, 0, 5.5], SAGITTAL)))).toEqual(box(1, 1, 3, 6));
});

it('leaves bare the slices of its own series that were not outlined', async () => {
  const series = [new Dataset({ RTReferencedSeriesSequence: [new Dataset({ SeriesInstanceUID: '2.25.9' })] })];
  const layer = await openLayer(
    structureSet([stacked([0, 6])], {
      ReferencedFrameOfReferenceSequence: [new Dataset({ RTReferencedStudySequence: series })],
    }),
  );
  async function outlined(SeriesInstanceUID) {
    const stack = imagesAt([0, 2, 4, 6], { dataset: new Dataset({ SeriesInstanceUID }) });
    return Promise.all(
      [0, 1, 2, 3].map(async (index) => (await layer.contentsOn(await stack.frame(index), { stack, index })).length),
    );
  }
  expect([await outlined('2.25.9'), await outlined('2.25.10')]).toEqual([
    [1, 0, 0, 1],
    [1, 1, 1, 1],
  ]);
});

it('takes two outlines far apart for two findings, of unknown volume', async () => {
  const dataset = structureSet([stacked([0, 50])]);
  const object = await openObject(dataset);
  const areas = await Promise.all(
    [0, 1.4, 3, 50].map(async (z) => sum(await object.mask(1, frameAt([0, 0, z], { ...AXIAL, thickness: 3 })))),
  );
  expect(areas).toEqual([6, 6, 0, 6]);
  expect(await (await openLayer(dataset)).segmentVolume(1)).toBeUndefined();
});

it.each([
  ['even slices', stacked([0, 2, 4]), 6 * 6],
  ['a hole', [0, 2].flatMap((z) => [rectangle(0, 0, 10, 10, z), rectangle(2, 2, 5, 4, z)]), 94 * 4],
  ['a triangle', [0, 2].map((z) => [0, 0, z, 7, 1, z, 2, 5, z]), 16.5 * 4],
  ['contours that cross', [0, 2].flatMap((z) => [rectangle(0, 0, 4, 4, z), rectangle(2, 2, 6, 6, z)]), 24 * 4],
  ['slices left out', stacked([0, 2, 4, 10, 12]), 6 * 10],
  ['a change of spacing', stacked([0, 1, 2, 3, 4, 7, 10, 13]), 6 * 15],
])('gives the volume of %s', async (_, contours, cubicMillimetres) => {
  expect(await (await openLayer(structureSet([contours]))).segmentVolume(1)).toBeCloseTo(cubicMillimetres / 1000, 9);
});

it('gives the phantom’s volumes, and finds a place in the ring and not in its hole', async () => {
  const layer = await openLayer(phantom('head-structures.dcm'));
  const volumes = await Promise.all([1, 2, 6].map((segment) => layer.segmentVolume(segment)));
  expect(volumes).toEqual([expect.closeTo(20.56, 1), expect.closeTo(26.59, 1), undefined]);
  const {
    position: [x, y, z],
  } = await layer.findSegment(2);
  expect(Math.abs(Math.hypot(x + 39.6, y - 21.6, z - 4) - 23)).toBeLessThan(2);
  expect(await layer.findSegment(6)).toEqual({ position: [-39.6, 21.6, 4] });
});

it('shows a point on the nearest slice, and the part of an open line that is within each', async () => {
  const point = { ContourGeometricType: 'POINT', ContourData: [3, 2, 2.9] };
  const line = { ContourGeometricType: 'OPEN_NONPLANAR', ContourData: [0, 0, 0, 8, 0, 4] };
  const [layer, stack] = [await openLayer(structureSet([[point], [line]])), imagesAt([0, 2, 4])];
  const on = async (index) => linesOf(await layer.contentsOn(await stack.frame(index), { stack, index }));
  expect(await on(1)).toEqual([
    [3.5, 2.5],
    [2.5, 0.5, 6.5, 0.5],
  ]);
  expect(await on(2)).toEqual([[6.5, 0.5, 8.5, 0.5]]);
  expect(linesOf(await layer.contentsOn(frameAt([0, 2, 4], CORONAL)))).toEqual([[3.5, 1.6]]);
});

it('leaves out a ROI with a broken contour, says so, and keeps the others', async () => {
  const dataset = structureSet([[...stacked([0, 2]), [0, 0, 4, 1, 1, 4, 2]], stacked([0, 2])]);
  const object = await openObject(dataset);
  expect(object.warnings).toEqual([{ code: 'invalid-contour', message: expect.stringContaining('"R1" is left out') }]);
  await expect(object.mask(1, frameAt([0, 0, 0]))).rejects.toMatchObject(refusal('invalid-contour'));
  expect(sum(await object.mask(2, frameAt([0, 0, 0])))).toBe(6);
  expect(await (await openLayer(object)).segmentVolume(1)).toBeUndefined();
});

it('refuses a file that is cut short, since its organs would be too small', async () => {
  await expect(openObject(write(structureSet([stacked([0, 2, 4])])).slice(0, -60))).rejects.toMatchObject(
    refusal('truncated'),
  );
});

it('draws only the ROIs that are in the image’s frame of reference', async () => {
  const dataset = structureSet([stacked([0, 2]), stacked([0, 2])]);
  dataset.get('StructureSetROISequence')[0].set('ReferencedFrameOfReferenceUID', '2.25.6');
  const object = await openObject(dataset);
  expect(linesOf(await (await openLayer(object)).contentsOn(frameAt([0, 0, 0])))).toHaveLength(1);
  await expect(object.mask(1, frameAt([0, 0, 0]))).rejects.toMatchObject(refusal('other-frame-of-reference'));
});

it('refuses contours in more orientations than the limit', async () => {
  const contours = Array.from({ length: 80 * 30 }, (_, i) => {
    const [a, b] = [((i % 80) * Math.PI) / 40, 0.55 + Math.floor(i / 80) * 0.036];
    return [
      0,
      0,
      0,
      99 * Math.cos(a),
      99 * Math.sin(a),
      0,
      -99 * Math.sin(a) * Math.cos(b),
      99 * Math.cos(a) * Math.cos(b),
      99 * Math.sin(b),
    ];
  });
  await expect(openObject(structureSet([contours]))).rejects.toMatchObject(refusal('limit-exceeded'));
});
