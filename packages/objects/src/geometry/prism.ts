// An outline stands for the solid that it sweeps out along its normal.
import type { Vector3 } from '@roentgen/image';
import { addScaled, cross, dot, norm, normalize, scale, subtract } from '@roentgen/image/internal';
import { clipPolygon, crossingsOf, type Linear, mapPolygon, type Polygon } from './polygons.ts';
import type { Reach } from './reach.ts';
import { pointOf, type Ramp, rampOf, rowsWithin, type Sheet, TIE } from './sheet.ts';

/** Three perpendicular unit vectors: two in the plane, and its normal. */
export type Basis = readonly [Vector3, Vector3, Vector3];

export interface Prism extends Reach {
  basis: Basis;
  /** Of its plane, from the patient's origin along the normal. */
  depth: number;
  /** In millimetres along the first two of `basis`. */
  polygons: Polygon[];
}

export function basisAround(normal: Vector3): Basis {
  const aside: Vector3 = Math.abs(normal[0]) < 0.7 ? [1, 0, 0] : [0, 1, 0];
  const first = normalize(addScaled(aside, normal, -dot(aside, normal)));
  return [first, cross(normal, first), normal];
}

export const positionIn = ({ basis, depth }: Pick<Prism, 'basis' | 'depth'>, x: number, y: number): Vector3 =>
  addScaled(addScaled(scale(basis[2], depth), basis[0], x), basis[1], y);

/** Of each pixel of a sheet, from a prism's plane. */
export const depthRamp = (prism: Prism, sheet: Sheet): Ramp => rampOf(sheet, positionIn(prism, 0, 0), prism.basis[2]);

export const rampAt = ({ first, perColumn, perRow }: Ramp, x: number, y: number): number =>
  first + (x - 0.5) * perColumn + (y - 0.5) * perRow;

/** How far along the prism's normal a sheet is from each point of its plane. */
function heightOf(prism: Prism, { origin, axes: [, , facing] }: Sheet): Linear {
  const [u, v, w] = prism.basis.map((axis) => dot(axis, facing));
  return [-u / w, -v / w, dot(subtract(origin, positionIn(prism, 0, 0)), facing) / w];
}

/** Polygons of a prism's plane in a sheet's image coordinates, carried there along the prism's normal. */
export function projectPrism(prism: Prism, sheet: Sheet, polygons = prism.polygons): Polygon[] {
  const [a, b, c] = heightOf(prism, sheet);
  const [first, second, normal] = prism.basis;
  const zero = pointOf(sheet, addScaled(positionIn(prism, 0, 0), normal, c));
  const steps = [addScaled(first, normal, a), addScaled(second, normal, b)];
  const [x, y] = [0, 1].map((i): Linear => [dot(steps[0], sheet.axes[i]), dot(steps[1], sheet.axes[i]), zero[i]]);
  return polygons.map((points) => mapPolygon(points, x, y));
}

/** A sheet along the normal meets the polygons in a line, and the prism in a rectangle for each stretch inside. */
function cutAlong(prism: Prism, sheet: Sheet): Polygon[] {
  const { basis, before, after } = prism;
  const facing = sheet.axes[2];
  const length = Math.hypot(dot(facing, basis[0]), dot(facing, basis[1]));
  const [a, b] = [dot(facing, basis[0]) / length, dot(facing, basis[1]) / length];
  const level = dot(subtract(sheet.origin, positionIn(prism, 0, 0)), facing) / length;
  const crossings = crossingsOf(prism.polygons, [a, b, -level], [b, -a, 0]);
  const corner = (along: number, depth: number): number[] => {
    const position = positionIn(prism, b * along + a * level, b * level - a * along);
    return pointOf(sheet, addScaled(position, basis[2], depth - TIE)).slice(0, 2);
  };
  return crossings.flatMap((from, i) => {
    const to = crossings[i + 1];
    if (i & 1 || to === from) return [];
    return [corner(from, -before).concat(corner(to, -before), corner(to, after), corner(from, after))];
  });
}

/** The cosine between the normals, below which a sheet counts as lying along the prism's. */
const EDGE_ON = 1e-3;

/** Where a sheet cuts a prism, in its image coordinates. */
export function cutPrism(prism: Prism, sheet: Sheet, width: number, height: number): Polygon[] {
  const { before, after } = prism;
  const [top, bottom] = rowsWithin(depthRamp(prism, sheet), -before, after, width, height);
  if (top >= bottom) return [];
  if (Math.abs(dot(prism.basis[2], sheet.axes[2])) < EDGE_ON) return cutAlong(prism, sheet);
  const [a, b, c] = heightOf(prism, sheet);
  const within = prism.polygons
    .map((points) => clipPolygon(clipPolygon(points, [a, b, c + TIE + before]), [-a, -b, after - TIE - c]))
    .filter((points) => points.length > 0);
  return within.length > 0 ? projectPrism(prism, sheet, within) : [];
}

/** Twice the area of a closed line of x, y, z, x, y, z and so on, along its normal (Newell). */
export function areaVectorOf(points: ArrayLike<number>): Vector3 {
  let [x, y, z] = [0, 0, 0];
  for (let i = 0, last = points.length - 3; i < points.length; last = i, i += 3) {
    x += (points[last + 1] - points[i + 1]) * (points[last + 2] + points[i + 2] - 2 * points[2]);
    y += (points[last + 2] - points[i + 2]) * (points[last] + points[i] - 2 * points[0]);
    z += (points[last] - points[i]) * (points[last + 1] + points[i + 1] - 2 * points[1]);
  }
  return [x, y, z];
}

/** Such a line in a basis: its polygon, its mean depth, and how far its depths spread. */
export function flatten(points: ArrayLike<number>, basis: Basis): { polygon: Polygon; depth: number; spread: number } {
  const count = points.length / 3;
  const polygon = new Float64Array(2 * count);
  let [sum, low, high] = [0, Infinity, -Infinity];
  for (let i = 0; i < count; i++) {
    const position: Vector3 = [points[3 * i], points[3 * i + 1], points[3 * i + 2]];
    const depth = dot(position, basis[2]);
    polygon[2 * i] = dot(position, basis[0]);
    polygon[2 * i + 1] = dot(position, basis[1]);
    sum += depth;
    low = Math.min(low, depth);
    high = Math.max(high, depth);
  }
  return { polygon, depth: sum / count, spread: high - low };
}

/** Whether two unit normals are within about half a degree, either way round. */
export const areParallel = (a: Vector3, b: Vector3): boolean => norm(cross(a, b)) < 0.01;
