import type { Plane, Vector3 } from '../types.ts';

export const dot = (a: Vector3, b: Vector3): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

export const cross = (a: Vector3, b: Vector3): Vector3 => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

export const scale = (a: Vector3, factor: number): Vector3 => [a[0] * factor, a[1] * factor, a[2] * factor];

/** a + b × factor */
export const addScaled = (a: Vector3, b: Vector3, factor: number): Vector3 => [
  a[0] + b[0] * factor,
  a[1] + b[1] * factor,
  a[2] + b[2] * factor,
];

export const subtract = (a: Vector3, b: Vector3): Vector3 => addScaled(a, b, -1);

export const norm = (a: Vector3): number => Math.sqrt(dot(a, a));

export const normalize = (a: Vector3): Vector3 => scale(a, 1 / norm(a));

export type Orientation = Pick<Plane, 'rowDirection' | 'columnDirection'>;

export const normalOf = (plane: Orientation): Vector3 => normalize(cross(plane.rowDirection, plane.columnDirection));

/** Within about half a degree, which is more than rounding and less than any planned angle. */
export const sameOrientation = (a: Orientation, b: Orientation): boolean =>
  dot(a.rowDirection, b.rowDirection) > 0.99996 && dot(a.columnDirection, b.columnDirection) > 0.99996;
