import { createVolume, nearestFrame, patientToPixel } from '@roentgen/image';
import { expect, it } from 'vitest';
import { sum } from '../testing/objects.ts';
import { refusal } from '../testing/refusal.ts';
import { apart, differences, scan } from '../testing/scans.ts';
import { createLabelMap } from './create-label-map.ts';

const [BALL, OTHER] = [
  [12, 14, 16],
  [31, 32, 36],
];
const inBall = (at) => apart(at, BALL) <= 9;
const balls = scan({ valueAt: (at) => (inBall(at) || apart(at, OTHER) <= 6 ? 100 + Math.round(at[0]) : 0) });
const seed = patientToPixel(balls.frames[8], BALL);

it('takes the ball that holds the seed, and reads no slice that is far from it', async () => {
  const read = new Set();
  const labelMap = await createLabelMap({
    ...balls.stack,
    frame: (index) => read.add(index) && balls.stack.frame(index),
  });
  read.clear();
  await labelMap.grow(balls.frames[8], seed, { segment: 1, index: 8, tolerance: 30 });
  expect(differences(labelMap.voxels, balls.where(inBall))).toBe(0);
  // The ball is on slices 4 to 12.
  expect([Math.min(...read), Math.max(...read)]).toEqual([3, 13]);
});

it('keeps to a range, from a seed on another plane', async () => {
  const reformat = (await createVolume(balls.stack)).reformat('sagittal');
  const frame = await reformat.frame(nearestFrame(reformat, BALL));
  const labelMap = await createLabelMap(balls.stack);
  await labelMap.grow(frame, patientToPixel(frame, BALL), { segment: 1, range: [110, 200] });
  expect(
    differences(
      labelMap.voxels,
      balls.where((at) => inBall(at) && at[0] >= 9.5),
    ),
  ).toBe(0);
});

it('follows a tube that turns back through slices that it has been on', async () => {
  const inTube = ([x, y, z]) => y > 10 && y < 14 && x > 4 && x < 36 && z < 40 && (x < 8 || x > 32 || z > 35);
  const { stack, frames, where } = scan({ valueAt: (at) => (inTube(at) ? 50 : 0) });
  const labelMap = await createLabelMap(stack);
  await labelMap.grow(frames[0], patientToPixel(frames[0], [6, 12, 0]), { segment: 1, index: 0 });
  expect(differences(labelMap.voxels, where(inTube))).toBe(0);
});

it('stops at a locked segment', async () => {
  const voxels = balls.where((_, slice) => slice === 9, 2);
  const expected = balls.where((at, slice) => inBall(at) && slice < 9).map((label, i) => label || voxels[i]);
  const labelMap = await createLabelMap(balls.stack, { voxels, segments: [{ number: 2, locked: true }] });
  await labelMap.grow(balls.frames[8], seed, { segment: 1, index: 8, tolerance: 30 });
  expect(differences(labelMap.voxels, expected)).toBe(0);
});

it('says why nothing grows, and writes nothing once aborted', async () => {
  const labelMap = await createLabelMap(balls.stack);
  const grow = (point, options) => labelMap.grow(balls.frames[8], point, { segment: 1, index: 8, ...options });
  await expect(grow({ x: -1, y: 3 })).rejects.toMatchObject(refusal('invalid-seed', /outside/));
  await expect(grow(seed, { range: [0, 50] })).rejects.toMatchObject(
    refusal('invalid-seed', /112, is not from 0 to 50/),
  );
  const controller = new AbortController();
  const growing = grow(seed, { tolerance: 30, signal: controller.signal });
  controller.abort();
  await expect(growing).rejects.toMatchObject({ name: 'AbortError' });
  expect(sum(labelMap.voxels)).toBe(0);
});
