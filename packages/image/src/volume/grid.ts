import type { DicomWarning } from '@roentgen/core';
import { usualGap } from '../geometry/slices.ts';
import { addScaled, cross, dot, normalOf, scale, subtract } from '../geometry/vector.ts';
import type { Plane, Vector3 } from '../types.ts';
import { surveyGaps } from './slices.ts';

/**
 * Where a volume's voxels are. Grid coordinates count columns and rows from the first slice's first voxel, and
 * millimetres along the normal.
 */
export interface Grid {
  width: number;
  height: number;
  origin: Vector3;
  /** The patient vectors of one column, one row and the thinnest slice. */
  steps: readonly [Vector3, Vector3, Vector3];
  /** Its dot products with a patient vector are grid coordinates. */
  axes: readonly [Vector3, Vector3, Vector3];
  /** The grid coordinates of each slice's first voxel. Gantry tilt shows as a growing shift. */
  shiftX: Float64Array;
  shiftY: Float64Array;
  depths: Float64Array;
  /** For each gap, how far a slice reaches into it if it is left blank, and else 0. */
  reach: Float64Array;
  /** The depths of the volume's outer faces. */
  near: number;
  far: number;
  sliceSpacing: number;
  warnings: DicomWarning[];
}

export const directionInGrid = ({ axes }: Pick<Grid, 'axes'>, vector: Vector3): Vector3 => [
  dot(vector, axes[0]),
  dot(vector, axes[1]),
  dot(vector, axes[2]),
];

export const pointInGrid = (grid: Pick<Grid, 'axes' | 'origin'>, position: Vector3): Vector3 =>
  directionInGrid(grid, subtract(position, grid.origin));

/** A hundredth of a pixel is the rounding of a position, not tilt. */
const shiftOf = (pixels: number): number => (Math.abs(pixels) < 0.01 ? 0 : pixels);

export function voxelGridOf(
  planes: readonly Plane[],
  width: number,
  height: number,
  spacing: { x: number; y: number },
  /** The way that the slices follow one another. */
  normal: Vector3 = normalOf(planes[0]),
): Grid {
  const { position: origin, rowDirection, columnDirection } = planes[0];
  const [across, down] = [scale(rowDirection, spacing.x), scale(columnDirection, spacing.y)];
  // The dual basis, since rounded cosines are not quite perpendicular.
  const area = dot(cross(across, down), normal);
  const axes = [scale(cross(down, normal), 1 / area), scale(cross(normal, across), 1 / area), normal] as const;
  const corners = planes.map(({ position }) => pointInGrid({ axes, origin }, position));
  const depths = corners.map((corner) => corner[2]);
  const { expected, blank, warnings } = surveyGaps(depths);
  const last = expected.length - 1;
  return {
    width,
    height,
    origin,
    steps: [across, down, scale(normal, finestGap(expected, depths))],
    axes,
    shiftX: Float64Array.from(corners, (corner) => shiftOf(corner[0])),
    shiftY: Float64Array.from(corners, (corner) => shiftOf(corner[1])),
    depths: Float64Array.from(depths),
    reach: Float64Array.from(expected, (gap, i) => (blank[i] ? gap / 2 : 0)),
    near: -expected[0] / 2,
    far: depths[last + 1] + expected[last] / 2,
    sliceSpacing: usualGap(depths) as number,
    warnings,
  };
}

/** The narrowest gap, evened out over the whole depth where that only undoes the rounding of positions. */
function finestGap(expected: number[], depths: number[]): number {
  const finest = expected.reduce((a, b) => Math.min(a, b));
  const mean = depths[expected.length] / expected.length;
  return depths.every((depth, i) => Math.abs(depth - i * mean) < 0.1 * mean) ? mean : finest;
}

/** The outer corners of every slice, as patient vectors from the origin. */
export function outlineOf({ width, height, steps, axes, shiftX, shiftY, depths, near, far }: Grid): Vector3[] {
  const ends = [
    [0, near],
    [depths.length - 1, far],
  ];
  return [...Array.from(depths, (depth, slice) => [slice, depth]), ...ends].flatMap(([slice, depth]) =>
    [-0.5, width - 0.5].flatMap((x) =>
      [-0.5, height - 0.5].map((y) =>
        addScaled(addScaled(scale(axes[2], depth), steps[0], x + shiftX[slice]), steps[1], y + shiftY[slice]),
      ),
    ),
  );
}
