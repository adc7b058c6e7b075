import { DicomError } from '@roentgen/core';
import type { Frame, FrameStack, Vector3 } from '@roentgen/image';
import { addScaled, dot, normalOf, SAME_POSITION, subtract } from '@roentgen/image/internal';
import type { LayerRequest } from '../layers/types.ts';
import { type Sheet, sheetOf } from './sheet.ts';
import type { Transform } from './transform.ts';

/** The frame that a layer is asked about. */
export interface Target extends Omit<LayerRequest, 'style'> {
  frame: Frame;
  /** Of the full frame, also for a preview. */
  width: number;
  height: number;
  /** In the layer's coordinates. Absent for a frame with no position. */
  sheet?: Sheet;
  /** The millimetres along its normal that the frame stands for, if that is known. */
  thickness?: number;
  /** The app has said how the two frames of reference relate. */
  registered: boolean;
}

/** To the nearer of the slices before and after. */
function spacingAround(stack: FrameStack, index: number): number | undefined {
  const plane = stack.plane?.(index);
  if (!plane) return undefined;
  const gaps = [index - 1, index + 1]
    .flatMap((other) => (other >= 0 && other < stack.frameCount && stack.plane?.(other)) || [])
    .map(({ position }) => Math.abs(dot(subtract(position, plane.position), normalOf(plane))))
    .filter((gap) => gap > SAME_POSITION);
  return gaps.length > 0 ? Math.min(...gaps) : undefined;
}

export function targetOf(frame: Frame, request: LayerRequest = {}, transform?: Transform): Target {
  const { width, height } = frame.previewOf ?? frame;
  const { plane, spacing, cut } = frame;
  const { stack, index, grid, signal } = request;
  const sheet = plane && spacing && sheetOf(plane, spacing);
  const between = stack && index !== undefined ? spacingAround(stack, index) : undefined;
  return {
    ...{ frame, width, height, stack, index, grid, signal },
    sheet: sheet && (transform?.toLayer(sheet) ?? sheet),
    thickness: cut?.slab?.thickness ?? between ?? plane?.thickness,
    registered: !!transform,
  };
}

export const unplaced = (reason: string): DicomError =>
  new DicomError('unplaced-layer', `This layer cannot be placed: ${reason}.`);

export function sheetOrRefuse({ sheet }: Target): Sheet {
  if (sheet) return sheet;
  throw unplaced('it lies in patient coordinates, and the image has no position or no pixel spacing');
}

const MOST_PLANES = 2048;

/** The frame's own sheet or, for a slab, sheets at most `step` apart through the part of it that `corners` span. */
export function sheetsThrough(target: Target, step: number, corners: readonly Vector3[]): Sheet[] {
  const sheet = sheetOrRefuse(target);
  const half = (target.frame.cut?.slab?.thickness ?? 0) / 2;
  if (half === 0) return [sheet];
  const normal = sheet.axes[2];
  const depths = corners.map((corner) => dot(subtract(corner, sheet.origin), normal));
  const [from, to] = [Math.max(-half, Math.min(...depths)), Math.min(half, Math.max(...depths))];
  const count = from <= to ? Math.min(MOST_PLANES, Math.ceil((to - from) / step) || 1) : 0;
  return Array.from({ length: count }, (_, i) => ({
    ...sheet,
    origin: addScaled(sheet.origin, normal, from + ((i + 0.5) * (to - from)) / count),
  }));
}

/** The eight corners of the block along the patient's axes that holds the positions, and `margin` more. */
export function cornersAround(positions: Iterable<Vector3>, margin = 0): Vector3[] {
  const [low, high] = [Infinity, -Infinity].map((value) => [value, value, value]);
  for (const position of positions) {
    for (let axis = 0; axis < 3; axis++) {
      low[axis] = Math.min(low[axis], position[axis] - margin);
      high[axis] = Math.max(high[axis], position[axis] + margin);
    }
  }
  return Array.from({ length: 8 }, (_, i) => [
    (i & 1 ? high : low)[0],
    (i & 2 ? high : low)[1],
    (i & 4 ? high : low)[2],
  ]);
}
