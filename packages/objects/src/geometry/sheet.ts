import type { Plane, Vector3 } from '@roentgen/image';
import { addScaled, cross, dot, norm, normalize, scale, subtract } from '@roentgen/image/internal';

/** Where a flat grid of pixels lies in the patient. */
export interface Sheet {
  /** The centre of the first pixel. */
  origin: Vector3;
  /** From one pixel to the next along a row, and down a column. They need not be perpendicular. */
  across: Vector3;
  down: Vector3;
  /** Their dot products with a patient vector are columns, rows, and millimetres along the normal. */
  axes: readonly [Vector3, Vector3, Vector3];
}

export function sheetAt(origin: Vector3, across: Vector3, down: Vector3): Sheet {
  const normal = normalize(cross(across, down));
  const area = dot(cross(across, down), normal);
  const axes = [scale(cross(down, normal), 1 / area), scale(cross(normal, across), 1 / area), normal] as const;
  return { origin, across, down, axes };
}

export const sheetOf = (plane: Plane, spacing: { x: number; y: number }): Sheet =>
  sheetAt(plane.position, scale(plane.rowDirection, spacing.x), scale(plane.columnDirection, spacing.y));

export const pixelArea = ({ across, down }: Sheet): number => norm(cross(across, down));

/** The patient position of a point in image coordinates, where the first pixel's centre is (0.5, 0.5). */
export const positionOf = ({ origin, across, down }: Sheet, x: number, y: number): Vector3 =>
  addScaled(addScaled(origin, across, x - 0.5), down, y - 0.5);

/** Image coordinates, and the millimetres off the sheet. */
export function pointOf({ origin, axes }: Sheet, position: Vector3): Vector3 {
  const offset = subtract(position, origin);
  return [dot(offset, axes[0]) + 0.5, dot(offset, axes[1]) + 0.5, dot(offset, axes[2])];
}

/** A quantity that is `first + x * perColumn + y * perRow` at the centre of the pixel in column x and row y. */
export interface Ramp {
  first: number;
  perColumn: number;
  perRow: number;
}

/** A place exactly between two pixels or slices belongs to the later one, whichever way its arithmetic rounds. */
export const TIE = 1e-6;

/** How far along `axis` from `origin` the pixels of a sheet lie, plus `offset`. */
export const rampOf = (sheet: Sheet, origin: Vector3, axis: Vector3, offset = 0): Ramp => ({
  first: dot(subtract(sheet.origin, origin), axis) + offset + TIE,
  perColumn: dot(sheet.across, axis),
  perRow: dot(sheet.down, axis),
});

const FLAT = 1e-12;

/** The first whole i for which `start + i * step` is at least `low` and below `high`. */
export function firstWithin(start: number, step: number, low: number, high: number): number {
  if (step > FLAT) return Math.ceil((low - start) / step);
  if (step < -FLAT) return Math.floor((high - start) / step) + 1;
  return start >= low && start < high ? -Infinity : Infinity;
}

/** One past the last such i. */
export function endWithin(start: number, step: number, low: number, high: number): number {
  if (step > FLAT) return Math.ceil((high - start) / step);
  if (step < -FLAT) return Math.floor((low - start) / step) + 1;
  return start >= low && start < high ? Infinity : -Infinity;
}

/** The rows, from and up to, in which a ramp may be from `low` to `high`. */
export function rowsWithin(ramp: Ramp, low: number, high: number, width: number, height: number): [number, number] {
  const rise = ramp.perColumn * (width - 1);
  const [least, most] = [low - Math.max(0, rise), high - Math.min(0, rise)];
  return [
    Math.max(0, firstWithin(ramp.first, ramp.perRow, least, most)),
    Math.min(height, endWithin(ramp.first, ramp.perRow, least, most)),
  ];
}
