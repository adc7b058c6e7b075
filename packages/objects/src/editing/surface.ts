// Where a frame that the reader draws on lies among a label map's slices.
import { DicomError } from '@roentgen/core';
import type { Frame, FrameStack, Point, Vector3 } from '@roentgen/image';
import { addScaled, aspectOf, dot, isStack, subtract } from '@roentgen/image/internal';
import { pointOf, type Sheet, sheetAt, TIE } from '../geometry/sheet.ts';
import { checkPatient } from '../geometry/space.ts';
import { type Target, targetOf } from '../geometry/target.ts';
import type { PlacedSlice } from '../masks/resample.ts';
import type { ArrayGrid } from '../model/array-grid.ts';
import { framesByRepeat, solidOrder } from '../model/grid.ts';
import type { EditOptions } from './types.ts';

export interface Slice extends PlacedSlice {
  /** In the label map. */
  index: number;
}

export interface Surface {
  target: Target;
  sheet: Sheet;
  /** The slice that is this very frame, if there is one. */
  own?: Slice;
  /** Those that an edit may reach, in order along their normal. */
  slices: readonly Slice[];
}

/** Takes some voxels of a row of a slice. */
export type VoxelTaker = (slice: number, y: number, from: number, to: number) => void;

/** The frames of one time point: that of `index`. */
export const framesAround = ({ source, places }: ArrayGrid, index: number): number[] =>
  framesByRepeat(source)?.find((indices) => indices.includes(index)) ?? [...places.keys()];

export function surfaceOf(grid: ArrayGrid, frame: Frame, { index, stack, signal }: EditOptions): Surface {
  if (frame.cut?.slab) {
    throw new DicomError('not-editable', 'A slab does not tell how deep a point lies. Segment on a plain slice.');
  }
  const from = stack ?? (index !== undefined && isStack(grid.source) ? (grid.source as FrameStack) : undefined);
  const target = targetOf(frame, { stack: from, index, signal });
  checkPatient(grid.space, target);
  const placed = (indices: readonly number[]): Slice[] =>
    indices.map((each) => ({ ...(grid.places[each] as PlacedSlice), index: each }));

  const at = grid.indexOf(target);
  if (at === undefined) {
    const order = solidOrder(grid.places, grid.indicesFor(target));
    if (order) return { target, sheet: target.sheet as Sheet, slices: placed(order) };
    throw new DicomError('not-editable', "The label map's slices make no volume. Segment on its own frames.");
  }
  const order = solidOrder(grid.places, framesAround(grid, at));
  if (order?.includes(at)) {
    const slices = placed(order);
    const own = slices[order.indexOf(at)];
    return { target, sheet: own.sheet, own, slices };
  }
  const { x, y } = frame.spacing ?? { x: 1, y: aspectOf(frame) };
  const own = { index: at, sheet: sheetAt([0, 0, 0], [x, 0, 0], [0, y, 0]), before: 0.5, after: 0.5 };
  return { target, sheet: own.sheet, own, slices: [own] };
}

/** The voxel that a picture shows at a position. */
export function voxelAt(
  { width, height }: ArrayGrid,
  slices: readonly Slice[],
  position: Vector3,
): (Point & { slice: Slice }) | undefined {
  const slice = slices.find(({ sheet, before, after }) => {
    const depth = dot(subtract(position, sheet.origin), sheet.axes[2]) + TIE;
    return depth >= -before && depth < after;
  });
  if (!slice) return undefined;
  const [x, y] = pointOf(slice.sheet, position).map((part) => Math.floor(part + TIE));
  return x >= 0 && x < width && y >= 0 && y < height ? { x, y, slice } : undefined;
}

/** How far from a plane, along its normal, the centre of a slice's voxel lies if the plane shows that voxel. */
export function depthsShown({ sheet, before, after }: PlacedSlice, normal: Vector3): [low: number, high: number] {
  const [across, down, through] = [sheet.across, sheet.down, sheet.axes[2]].map((axis) => dot(axis, normal));
  const half = (Math.abs(across) + Math.abs(down)) / 2;
  const tie = TIE * dot(addScaled(addScaled(sheet.across, sheet.down, 1), sheet.axes[2], 1), normal);
  const ends = [before * through, -after * through];
  return [tie + Math.min(...ends) - half, tie + Math.max(...ends) + half];
}
