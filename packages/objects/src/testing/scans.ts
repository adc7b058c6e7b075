// A small scan for the tests of label maps, whose voxels are neither square nor as deep as they are wide.
import type { Frame, FrameStack, Vector3 } from '@roentgen/image';
import { AXIAL, frameAt, stackOf } from './objects.ts';

export const SCAN = { width: 50, height: 40, depth: 24, spacing: { x: 0.8, y: 1.1 }, gap: 2 };
export const VOXEL_ML = (0.8 * 1.1 * 2) / 1000;

interface ScanOptions {
  valueAt?(position: Vector3): number;
  /** The position of each slice's first voxel. */
  originOf?(slice: number): Vector3;
  orientation?: typeof AXIAL;
}

export interface Scan {
  stack: FrameStack;
  frames: Frame[];
  /** The centre of every voxel, in the stack's order. */
  centers: Vector3[];
  /** `label` at each voxel whose centre passes a test. */
  where(test: (center: Vector3, slice: number) => boolean, label?: number): Uint8Array;
}

export function scan({
  valueAt = () => 0,
  originOf = (z) => [0, 0, 2 * z],
  orientation = AXIAL,
}: ScanOptions = {}): Scan {
  const { width, height, depth, spacing } = SCAN;
  const { rowDirection: row, columnDirection: column } = orientation;
  const pixels = width * height;
  const centers = Array.from({ length: pixels * depth }, (_, i): Vector3 => {
    const [x, y] = [(i % width) * spacing.x, (Math.floor(i / width) % height) * spacing.y];
    const [a, b, c] = originOf(Math.floor(i / pixels)).map((part, axis) => part + x * row[axis] + y * column[axis]);
    return [a, b, c];
  });
  const frames = Array.from({ length: depth }, (_, z) =>
    frameAt(originOf(z), orientation, {
      ...{ width, height, spacing },
      pixels: Int16Array.from(centers.slice(z * pixels, (z + 1) * pixels), (center) => valueAt(center) + 1000),
      rescale: { slope: 1, intercept: -1000 },
      instance: { uid: `2.25.${100 + z}`, frame: 0 },
    }),
  );
  return {
    stack: stackOf(frames),
    frames,
    centers,
    where: (test, label = 1) =>
      Uint8Array.from(centers, (center, i) => (test(center, Math.floor(i / pixels)) ? label : 0)),
  };
}

export const apart = (a: Vector3, b: Vector3): number => Math.hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2]);

/** How many voxels differ. A failure then prints a number, and not the arrays. */
export const differences = (a: Uint8Array, b: Uint8Array): number =>
  a.reduce((count, label, i) => count + Number(label !== b[i]), Math.abs(a.length - b.length));

export const countOf = (voxels: Uint8Array, label = 1): number => voxels.filter((each) => each === label).length;
