// The voxels that a brush covers as it moves from one point to the next: those whose centres it passes over.
import type { Point, Vector3 } from '@roentgen/image';
import { addScaled, dot, norm, subtract } from '@roentgen/image/internal';
import { endWithin, firstWithin, pointOf, positionOf } from '../geometry/sheet.ts';
import type { ArrayGrid } from '../model/array-grid.ts';
import { depthsShown, type Surface, type VoxelTaker, voxelAt } from './surface.ts';

const FLAT = 1e-12;

const without = (vector: Vector3, direction: Vector3): Vector3 => addScaled(vector, direction, -dot(vector, direction));

/**
 * Gives the whole t, from and up to, for which `start + t * step` is within the radius of the line from the origin to
 * `end`. That is a ball at each end and a cylinder between them, which make a convex whole. The last two numbers are
 * the same for the first ball alone.
 */
function capsuleAlong(step: Vector3, end: Vector3, radius: number): (start: Vector3) => number[] {
  const [steps, onward, length] = [dot(step, step), dot(step, end), dot(end, end)];
  let [from, to] = [0, 0];
  /** Takes in where a t² + 2 b t + c is not above 0. */
  function add(a: number, b: number, c: number, least = -Infinity, limit = Infinity): void {
    const root = Math.sqrt(b * b - a * c);
    if (a < FLAT ? c > 0 : !(root >= 0)) return;
    const first = a < FLAT ? least : Math.max(least, Math.ceil((-b - root) / a));
    const past = a < FLAT ? limit : Math.min(limit, Math.floor((root - b) / a) + 1);
    if (first >= past) return;
    from = Math.min(from, first);
    to = Math.max(to, past);
  }
  return (start) => {
    from = Infinity;
    to = -Infinity;
    const b = dot(start, step);
    const c = dot(start, start) - radius * radius;
    const along = dot(start, end);
    add(steps, b, c);
    const ballFrom = from;
    const ballTo = to;
    if (length > FLAT) {
      add(steps, b - onward, c - 2 * along + length);
      add(
        steps - (onward * onward) / length,
        b - (along * onward) / length,
        c - (along * along) / length,
        firstWithin(along, onward, 0, length),
        endWithin(along, onward, 0, length),
      );
    }
    return [from, to, ballFrom, ballTo];
  };
}

/** What the brush covered at `last` is not given again. */
export function sweepBrush(
  grid: ArrayGrid,
  surface: Surface,
  last: Point | undefined,
  next: Point,
  { size, sphere }: { size: number; sphere?: boolean },
  take: VoxelTaker,
): void {
  const radius = size / 2;
  const normal = surface.sheet.axes[2];
  const points = [last ?? next, next];
  const [start, end] = points.map(({ x, y }) => positionOf(surface.sheet, x, y));
  const path = subtract(end, start);
  const slices = surface.own && !sphere ? [surface.own] : surface.slices;
  const seen = (vector: Vector3): Vector3 => (sphere ? vector : without(vector, normal));
  let coarsest = 0;

  for (const slice of slices) {
    const { origin, across, down, axes } = slice.sheet;
    const [low, high] = depthsShown(slice, normal);
    const reach = radius + (sphere ? 0 : high - low);
    const [a, b] = [start, end].map((position) => pointOf(slice.sheet, position));
    const cell = Math.hypot(norm(across), norm(down), slice.before + slice.after);
    if (Math.min(a[2], b[2]) > reach + cell || Math.max(a[2], b[2]) < -reach - cell) continue;
    coarsest = Math.max(coarsest, cell);
    const rows = reach * norm(axes[1]) + 1;
    const bottom = Math.min(grid.height, Math.max(a[1], b[1]) + rows);
    const corner = subtract(origin, start);
    const slope = dot(across, normal);
    const spanFrom = capsuleAlong(seen(across), path, radius);
    for (let y = Math.max(0, Math.floor(Math.min(a[1], b[1]) - rows)); y < bottom; y++) {
      const first = addScaled(corner, down, y);
      const depth = dot(first, normal);
      const span = spanFrom(seen(first));
      const from = Math.max(0, span[0], sphere ? 0 : firstWithin(depth, slope, low, high));
      const to = Math.min(grid.width, span[1], sphere ? Infinity : endWithin(depth, slope, low, high));
      const before = last ? Math.min(to, span[2]) : to;
      if (from < before) take(slice.index, y, from, before);
      const after = Math.max(from, span[3]);
      if (before < to && after < to) take(slice.index, y, after, to);
    }
  }

  // A brush that is smaller than a voxel could pass between their centres, and leave no mark.
  if (size >= coarsest) return;
  const steps = Math.min(
    4 * (grid.width + grid.height),
    Math.ceil(2 * Math.hypot(points[1].x - points[0].x, points[1].y - points[0].y)),
  );
  for (let i = 0; i <= steps; i++) {
    const voxel = voxelAt(grid, slices, addScaled(start, path, i / (steps || 1)));
    if (voxel) take(voxel.slice.index, voxel.y, voxel.x, voxel.x + 1);
  }
}
