import { DicomError } from '@roentgen/core';
import { addScaled, cross, dot, norm, normalize, normalOf, type Orientation, subtract } from '../geometry/vector.ts';
import type { Vector3 } from '../types.ts';
import { type Grid, outlineOf } from './grid.ts';
import type { ReformatOptions, ReformatOrientation } from './types.ts';

/** Seen from the feet, from the front and from the left. */
const NAMED: Record<string, Orientation> = {
  axial: { rowDirection: [1, 0, 0], columnDirection: [0, 1, 0] },
  coronal: { rowDirection: [1, 0, 0], columnDirection: [0, 0, -1] },
  sagittal: { rowDirection: [0, 1, 0], columnDirection: [0, 0, -1] },
};

/** Default spacings grow so that no side of a plane passes this many pixels. */
const DEFAULT_SIDE = 4096;
const MAX_SIDE = 16_384;
const MAX_PLANES = 200_000;
/** Slices of 10 mm with pixels of 0.2 mm, cut obliquely, take a few hundred. */
const SAMPLES_PER_VOXEL = 1000;
const LEAST_SAMPLE_LIMIT = 2 ** 26;

export const invalid = (message: string): DicomError => new DicomError('invalid-argument', message);

const isPoint = (value: Vector3 | undefined): value is Vector3 => value?.length === 3 && value.every(Number.isFinite);

function unit(vector: Vector3 | undefined, name: string): Vector3 {
  if (isPoint(vector) && norm(vector) > 1e-9) return normalize(vector);
  throw invalid(`The plane's ${name}, [${vector}], is no direction.`);
}

/** The part of `vector` that is perpendicular to a unit `axis`. */
const across = (vector: Vector3, axis: Vector3): Vector3 => addScaled(vector, axis, -dot(vector, axis));

function facing(normal: Vector3): Orientation {
  const closeness = (named: Orientation): number => Math.abs(dot(normalOf(named), normal));
  const nearest = Object.values(NAMED).reduce((a, b) => (closeness(b) > closeness(a) + 1e-9 ? b : a));
  const columnDirection = normalize(across(nearest.columnDirection, normal));
  const side = cross(columnDirection, normal);
  return { rowDirection: dot(side, nearest.rowDirection) > 0 ? side : cross(normal, columnDirection), columnDirection };
}

function orientationOf(orientation: ReformatOrientation): Orientation {
  if (typeof orientation !== 'object' || !orientation) {
    if (Object.hasOwn(NAMED, orientation)) return NAMED[orientation];
    throw invalid(`There is no plane named ${orientation}: only axial, coronal and sagittal.`);
  }
  if ('normal' in orientation) return facing(unit(orientation.normal, 'normal'));
  const rowDirection = unit(orientation.rowDirection, 'rowDirection');
  const column = across(unit(orientation.columnDirection, 'columnDirection'), rowDirection);
  if (norm(column) < 1e-3) throw invalid("The plane's rowDirection and columnDirection are parallel.");
  return { rowDirection, columnDirection: normalize(column) };
}

/** Evenly spaced places along a direction, in millimetres from the grid's origin. */
export interface Ruler {
  direction: Vector3;
  first: number;
  step: number;
  count: number;
}

export interface ReformatLayout {
  columns: Ruler;
  rows: Ruler;
  planes: Ruler;
  /** One for each voxel along the normal: what slabs are made of. */
  depths: Ruler;
}

/** A pixel spacing far below the gaps between slices would make a great many samples of a few voxels. */
function checkProportion({ width, height, depths, steps }: Grid, samples: number): void {
  const voxels = width * height * depths.length;
  const limit = Math.max(LEAST_SAMPLE_LIMIT, SAMPLES_PER_VOXEL * voxels);
  if (samples <= limit) return;
  const size = steps.map((step) => Number(norm(step).toPrecision(3))).join(' × ');
  const message = `Planes through ${voxels} voxels of ${size} mm take ${samples} samples; the limit is ${limit}. Check the files' spacing, or give a pixelSpacing.`;
  throw new DicomError('limit-exceeded', message);
}

/** Lays planes over the whole volume. Where they run with the grid, their pixels fall exactly on its voxels. */
export function reformatLayoutOf(
  grid: Grid,
  orientation: ReformatOrientation,
  options: ReformatOptions,
): ReformatLayout {
  const { through = grid.origin, pixelSpacing, sliceSpacing } = options;
  if (!isPoint(through)) throw invalid(`through, [${through}], is no point.`);
  for (const [name, value] of Object.entries({ pixelSpacing, sliceSpacing })) {
    if (value !== undefined && !(value > 0 && value < Infinity))
      throw invalid(`${name} must be above 0, not ${value}.`);
  }
  const { rowDirection, columnDirection } = orientationOf(orientation);
  const normal = normalOf({ rowDirection, columnDirection });
  const outline = outlineOf(grid);

  /** The length of one voxel along a direction. */
  const voxelAlong = (direction: Vector3): number =>
    1 / Math.hypot(...grid.steps.map((step) => dot(step, direction) / dot(step, step)));

  function ruler(direction: Vector3, chosen: number | undefined, usual: number, limit: number, anchor = 0): Ruler {
    const places = outline.map((corner) => dot(corner, direction));
    const [low, high] = [places.reduce((a, b) => Math.min(a, b)), places.reduce((a, b) => Math.max(a, b))];
    const step = chosen ?? Number(Math.max(usual, (high - low) / DEFAULT_SIDE).toPrecision(10));
    const from = Math.ceil((low - anchor) / step + 1e-6);
    const count = Math.max(1, Math.floor((high - anchor) / step - 1e-6) - from + 1);
    if (!(count <= limit)) {
      throw new DicomError('limit-exceeded', `A spacing of ${step} mm takes ${count} steps; the limit is ${limit}.`);
    }
    return { direction, first: anchor + from * step, step, count };
  }

  const pixel = Math.max(norm(grid.steps[0]), norm(grid.steps[1]));
  const side = (direction: Vector3): Ruler =>
    ruler(direction, pixelSpacing, Math.min(pixel, voxelAlong(direction)), MAX_SIDE);
  const [columns, rows] = [rowDirection, columnDirection].map(side);
  const depths = ruler(normal, undefined, voxelAlong(normal), MAX_PLANES);
  if (pixelSpacing === undefined) checkProportion(grid, columns.count * rows.count * depths.count);
  return {
    columns,
    rows,
    planes: ruler(normal, sliceSpacing, voxelAlong(normal), MAX_PLANES, dot(subtract(through, grid.origin), normal)),
    depths,
  };
}
