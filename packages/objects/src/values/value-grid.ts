// A quantity on parallel slices, and its values on any frame.
import type { PixelArray, Plane, Slab, Vector3 } from '@roentgen/image';
import {
  addScaled,
  directionInGrid,
  dot,
  type Grid,
  norm,
  normalize,
  pacer,
  pointInGrid,
  scale,
  subtract,
  voxelGridOf,
} from '@roentgen/image/internal';
import { firstAtLeast } from '../geometry/reach.ts';
import { positionOf, type Sheet } from '../geometry/sheet.ts';
import { cornersAround, sheetOrRefuse, sheetsThrough, type Target, unplaced } from '../geometry/target.ts';
import { valueSampler } from './sampler.ts';
import type { ValueGrid } from './types.ts';

function planeOfSheet({ origin, across, down }: Sheet): Plane {
  return { position: origin, rowDirection: normalize(across), columnDirection: normalize(down) };
}

/** Of voxels whose slices lie on `sheets`, in that order. A single slice stands for `thickness`. */
export function valueGridOf(
  voxels: PixelArray,
  sheets: readonly Sheet[],
  width: number,
  height: number,
  thickness = 1,
): ValueGrid {
  const [first] = sheets;
  if (sheets.length === 1) {
    const twice = new (voxels.constructor as Float32ArrayConstructor)(2 * voxels.length);
    for (const at of [0, voxels.length]) twice.set(voxels, at);
    const halves = [-0.25, 0.25].map((share) => ({
      ...first,
      origin: addScaled(first.origin, first.axes[2], share * thickness),
    }));
    return valueGridOf(twice, halves, width, height);
  }
  const normal = scale(first.axes[2], Math.sign(dot(subtract(sheets[1].origin, first.origin), first.axes[2])));
  const follows = (sheet: Sheet, i: number): boolean =>
    i === 0 ||
    (dot(subtract(sheet.origin, sheets[i - 1].origin), normal) > 0 &&
      norm(subtract(sheet.across, first.across)) * width < norm(first.across));
  if (!sheets.every(follows)) throw unplaced('its slices are not parallel, or do not follow one another');
  const spacing = { x: norm(first.across), y: norm(first.down) };
  return { voxels, grid: voxelGridOf(sheets.map(planeOfSheet), width, height, spacing, normal) };
}

function cornersOfGrid({ origin, steps, axes, width, height, near, far, shiftX, shiftY }: Grid): Vector3[] {
  const ends = [
    [near, 0],
    [far, shiftX.length - 1],
  ].flatMap(([depth, slice]) =>
    [-0.5, width - 0.5].flatMap((x) =>
      [-0.5, height - 0.5].map((y) =>
        addScaled(
          addScaled(addScaled(origin, axes[2], depth), steps[0], x + shiftX[slice]),
          steps[1],
          y + shiftY[slice],
        ),
      ),
    ),
  );
  return cornersAround(ends);
}

/** Interpolated at each pixel's centre. On a slab they are projected as the image's are. Undefined if there are none. */
export async function valuesOn(values: ValueGrid, target: Target): Promise<Float32Array | undefined> {
  const { width, height, frame, signal } = target;
  const { grid } = values;
  const normal = sheetOrRefuse(target).axes[2];
  // Half a voxel, so that no plane misses a peak by much.
  const step = 0.5 / Math.hypot(...grid.steps.map((each) => dot(each, normal) / dot(each, each)));
  const sheets = sheetsThrough(target, step, cornersOfGrid(grid));
  const mode = frame.cut?.slab?.mode;
  const sample = valueSampler(values);
  const pixels = new Float32Array(width * height).fill(Number.NaN);
  const [line, counts] = [new Float64Array(width), new Uint16Array(width)];
  const pace = pacer(signal);
  for (let y = 0; y < height; y++) {
    const row = pixels.subarray(y * width, (y + 1) * width);
    counts.fill(0);
    for (const sheet of sheets) {
      sample(line, positionOf(sheet, 0.5, y + 0.5), sheet.across);
      if (!mode) row.set(line);
      else project(row, counts, line, mode);
    }
    if (sheets.length > 1) await pace();
  }
  return pixels.some((value) => !Number.isNaN(value)) ? pixels : undefined;
}

function project(row: Float32Array, counts: Uint16Array, line: Float64Array, mode: Slab['mode']): void {
  for (let x = 0; x < row.length; x++) {
    const value = line[x];
    if (Number.isNaN(value)) continue;
    if (counts[x]++ === 0) row[x] = value;
    else if (mode === 'mean') row[x] += (value - row[x]) / counts[x];
    else if (value > row[x] === (mode === 'maximum')) row[x] = value;
  }
}

/** In place of each of the interpolated values of a sheet, that of the voxel that holds the pixel's centre. */
export function nearestValues(
  { grid, voxels, rescale, padding }: ValueGrid,
  sheet: Sheet,
  width: number,
  interpolated: Float32Array,
): Float32Array {
  const { depths, shiftX, shiftY } = grid;
  const { slope = 1, intercept = 0 } = rescale ?? {};
  const borders = depths.subarray(1).map((depth, i) => (depth + depths[i]) / 2);
  const [start, across, down] = [
    pointInGrid(grid, sheet.origin),
    ...[sheet.across, sheet.down].map((step) => directionInGrid(grid, step)),
  ];
  const nearest = (place: number, count: number): number => Math.max(0, Math.min(count - 1, Math.round(place)));
  return interpolated.map((value, at) => {
    if (Number.isNaN(value)) return value;
    const x = at % width;
    const y = (at - x) / width;
    const slice = firstAtLeast(borders, start[2] + x * across[2] + y * down[2]);
    const column = nearest(start[0] + x * across[0] + y * down[0] - shiftX[slice], grid.width);
    const row = nearest(start[1] + x * across[1] + y * down[1] - shiftY[slice], grid.height);
    const stored = voxels[(slice * grid.height + row) * grid.width + column];
    return padding && stored >= padding.min && stored <= padding.max ? Number.NaN : stored * slope + intercept;
  });
}
