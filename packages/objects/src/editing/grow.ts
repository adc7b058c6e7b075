import { DicomError } from '@roentgen/core';
import type { Frame, Point } from '@roentgen/image';
import { growRegion } from '@roentgen/measure';
import { positionOf } from '../geometry/sheet.ts';
import { forEachRun, runsFrom } from '../masks/runs.ts';
import { checkPoints } from './draw.ts';
import { checkEdit, ink, type Labels, lockedLabels, marksOf } from './ink.ts';
import { surfaceOf, voxelAt } from './surface.ts';
import type { GrowOptions } from './types.ts';
import { valuesOf } from './values.ts';

const nothingGrows = (reason: string): DicomError => new DicomError('invalid-seed', `Nothing grows here: ${reason}.`);

/** A locked segment is a wall. */
export async function growFromSeed(labels: Labels, frame: Frame, seed: Point, options: GrowOptions): Promise<void> {
  const { grid, store } = labels;
  const { width, height, source } = grid;
  const { tolerance = 0, signal } = options;
  checkEdit(labels, options);
  checkPoints([seed]);
  if (!(tolerance >= 0)) throw new DicomError('invalid-argument', `A tolerance is 0 or more, not ${tolerance}.`);
  const { sheet, slices } = surfaceOf(grid, frame, options);
  const voxel = voxelAt(grid, slices, positionOf(sheet, seed.x, seed.y));
  if (!voxel) throw nothingGrows('the seed is outside the image');
  const offset = voxel.y * width + voxel.x;
  const value = (await valuesOf(source, voxel.slice.index, signal))(offset);
  if (Number.isNaN(value)) throw nothingGrows('the seed has no value');
  const [low, high] = options.range ?? [value - tolerance, value + tolerance];
  if (value < low || value > high) {
    throw nothingGrows(`the seed's value, ${Number(value.toPrecision(6))}, is not from ${low} to ${high}`);
  }

  const locked = lockedLabels(labels);
  const masks = await growRegion(
    { width, height, depth: slices.length },
    { slice: slices.indexOf(voxel.slice), offset },
    async (at) => {
      const { index } = slices[at];
      const values = await valuesOf(source, index, signal);
      const held = locked.includes(1) ? store.stored?.subarray(index * width * height) : undefined;
      return (pixel) => {
        const each = values(pixel);
        return each >= low && each <= high && !(held && locked[held[pixel]]);
      };
    },
    signal,
  );
  if (masks.size === 0) throw nothingGrows('the seed is in a locked segment');
  const marks = marksOf((take) => {
    for (const [at, mask] of masks) {
      forEachRun(runsFrom(mask, width, height, 1), (y, from, to) => take(slices[at].index, y, from, to));
    }
  });
  await ink(labels, marks, { ...options, range: undefined });
}
