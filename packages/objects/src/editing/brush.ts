// The voxels that a brush covers as it moves from one point to the next: those whose centres it passes over.
import type { Point, Vector3 } from '@roentgen/image';
import { addScaled, dot, norm, scale, subtract } from '@roentgen/image/internal';
import { endWithin, firstWithin, pointOf, positionOf } from '../geometry/sheet.ts';
import type { ArrayGrid } from '../model/array-grid.ts';
import { depthsShown, type Surface, type VoxelTaker, voxelAt } from './surface.ts';

type Interval = [from: number, to: number];

const NOWHERE: Interval = [Infinity, -Infinity];
const FLAT = 1e-12;

const without = (vector: Vector3, direction: Vector3): Vector3 => addScaled(vector, direction, -dot(vector, direction));

/** Where `start + t * step` is no longer than the radius. */
function withinRadius(start: Vector3, step: Vector3, radius: number): Interval {
  const [a, b, c] = [dot(step, step), dot(start, step), dot(start, start) - radius * radius];
  if (a < FLAT) return c <= 0 ? [-Infinity, Infinity] : NOWHERE;
  const root = Math.sqrt(b * b - a * c);
  return root >= 0 ? [(-b - root) / a, (-b + root) / a] : NOWHERE;
}

/** The whole t for which `start + t * step` is within the radius of the line from the origin to `end`. */
function withinCapsule(start: Vector3, step: Vector3, end: Vector3, radius: number): Interval {
  const parts = [start, subtract(start, end)].map((from): Interval => {
    const [first, last] = withinRadius(from, step, radius);
    return [Math.ceil(first), Math.floor(last) + 1];
  });
  const length = norm(end);
  if (length > 0) {
    const axis = scale(end, 1 / length);
    const [first, last] = withinRadius(without(start, axis), without(step, axis), radius);
    const along = [dot(start, axis), dot(step, axis), 0, length] as const;
    parts.push([
      Math.max(Math.ceil(first), firstWithin(...along)),
      Math.min(Math.floor(last) + 1, endWithin(...along)),
    ]);
  }
  // A capsule is convex, so its parts leave no gap.
  return parts.reduce((a, b) => (b[0] < b[1] ? [Math.min(a[0], b[0]), Math.max(a[1], b[1])] : a), NOWHERE);
}

export function sweepBrush(
  grid: ArrayGrid,
  surface: Surface,
  points: [from: Point, to: Point],
  { size, sphere }: { size: number; sphere?: boolean },
  take: VoxelTaker,
): void {
  const radius = size / 2;
  const normal = surface.sheet.axes[2];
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
    for (let y = Math.max(0, Math.floor(Math.min(a[1], b[1]) - rows)); y < bottom; y++) {
      const first = subtract(addScaled(origin, down, y), start);
      const depths = [dot(first, normal), dot(across, normal), low, high] as const;
      let [from, to] = sphere ? [0, grid.width] : [firstWithin(...depths), endWithin(...depths)];
      [from, to] = [Math.max(0, from), Math.min(grid.width, to)];
      if (from >= to) continue;
      const [left, right] = withinCapsule(seen(first), seen(across), path, radius);
      if (Math.max(from, left) < Math.min(to, right)) take(slice.index, y, Math.max(from, left), Math.min(to, right));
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
