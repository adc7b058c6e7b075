import { createVolume, nearestFrame, patientToPixel } from '@roentgen/image';
import { expect, it } from 'vitest';
import { box, imagesAt } from '../testing/objects.ts';
import { countOf, differences, scan, VOXEL_ML } from '../testing/scans.ts';
import { createLabelMap } from './create-label-map.ts';

const plain = scan();

/** The voxels that are on the wrong side of a surface by more than `margin`. `outside` is negative within it. */
const strays = ({ centers }, voxels, outside, margin) =>
  centers.filter((center, i) => (voxels[i] === 1 ? outside(center) > margin : outside(center) < -margin)).length;

it.each([
  ['even', (z) => [0, 0, 2 * z]],
  ['uneven', (z) => [0, 0, z < 12 ? z : 3 * z - 24]],
  ['descending', (z) => [0, 0, 46 - 2 * z]],
])('joins two discs by a cone, on %s slices', async (_, originOf) => {
  const slices = scan({ originOf });
  const [from, to] = [originOf(3)[2], originOf(19)[2]];
  const share = (z) => (z - from) / (to - from);
  const outside = ([x, y, z]) => (share(z) < 0 || share(z) > 1 ? 99 : Math.hypot(x - 20, y - 22) - (5 + 10 * share(z)));
  const labelMap = await createLabelMap(slices.stack, {
    voxels: slices.where((at, z) => (z === 3 || z === 19) && outside(at) < 0),
  });
  expect(await labelMap.interpolate(slices.frames[5], { segment: 1, index: 5 })).toBe(15);
  expect(strays(slices, labelMap.voxels, outside, 0.7)).toBe(0);
  expect(countOf(labelMap.voxels) / countOf(slices.where((at) => outside(at) < 0))).toBeCloseTo(1, 1.2);
});

it('joins shapes that do not overlap, and leaves other segments and the slices beyond alone', async () => {
  const outside = ([x, y, z]) => (z < 4 || z > 24 ? 99 : Math.hypot(x - 4 - z, y - 20) - 4);
  const voxels = plain.where((at, z) => (z === 2 || z === 12) && outside(at) < 0);
  voxels.fill(2, 7 * 2000, 8 * 2000);
  const labelMap = await createLabelMap(plain.stack, { voxels });
  await labelMap.interpolate(plain.frames[0], { segment: 1, index: 0 });
  expect(strays(plain, labelMap.voxels, (at) => (at[2] === 14 ? 99 : outside(at)), 0.9)).toBe(0);
  expect(countOf(labelMap.voxels, 2)).toBe(2000);
});

it.each([
  ['coronal', [0, 1, 0]],
  ['sagittal', [1, 0, 0]],
  ['oblique', [0.6, 0.8, 0]],
])('makes a cylinder of π r² h between two %s planes that were painted', async (_, normal) => {
  const stack = (await createVolume(plain.stack)).reformat({ normal }, { through: [20, 22, 23] });
  const labelMap = await createLabelMap(plain.stack);
  const ends = [-8.8, 8.8].map((offset) => [20, 22, 23].map((part, i) => part + offset * normal[i]));
  const indices = ends.map((end) => nearestFrame(stack, end));
  for (const [i, end] of ends.entries()) {
    const frame = await stack.frame(indices[i]);
    const stroke = labelMap.stroke(frame, { segment: 1, size: 20 });
    stroke.add(patientToPixel(frame, end));
    await stroke.end();
  }
  await labelMap.interpolate(await stack.frame(0), { segment: 1, stack, index: 0 });
  const outside = (at) => {
    const offset = at.map((part, i) => part - [20, 22, 23][i]);
    const along = offset.reduce((total, part, i) => total + part * normal[i], 0);
    return Math.max(Math.abs(along) - 8.8, Math.hypot(...offset.map((part, i) => part - along * normal[i])) - 10);
  };
  expect(strays(plain, labelMap.voxels, outside, 1.3)).toBe(0);
  const height = (Math.abs(indices[1] - indices[0]) + 1) * stack.sliceSpacing;
  expect((countOf(labelMap.voxels) * VOXEL_ML) / ((Math.PI * 100 * height) / 1000)).toBeCloseTo(1, 1);
});

it('goes through time in a loop, and is one step of undo', async () => {
  const stack = imagesAt(Array(4).fill(undefined));
  const drawn = Uint8Array.from(
    [box(0, 1, 2, 3), box(0, 0, 0, 0), box(0, 0, 0, 0), box(6, 1, 8, 3)].flatMap((each) => [...each]),
  );
  const labelMap = await createLabelMap(stack, { voxels: drawn.slice() });
  expect(await labelMap.interpolate(await stack.frame(0), { segment: 1, index: 0 })).toBe(2);
  expect([...labelMap.voxels]).toEqual([0, 2, 4, 6].flatMap((left) => [...box(left, 1, left + 2, 3)]));
  expect(await labelMap.interpolate(await stack.frame(0), { segment: 1, index: 0 })).toBe(0);
  labelMap.undo();
  expect(differences(labelMap.voxels, drawn)).toBe(0);
});
