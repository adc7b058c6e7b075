import type { Frame, FrameStack, Point, Vector3 } from '../types.ts';
import { addScaled, cross, dot, norm, normalOf, subtract } from './vector.ts';

/** The part of a frame that says where its pixels are. */
export type FrameGeometry = Pick<Frame, 'width' | 'height' | 'plane' | 'spacing' | 'previewOf'>;

/** Where a point of a frame is in the patient. Undefined if the frame has no plane or no spacing. */
export function pixelToPatient({ plane, spacing }: FrameGeometry, point: Point): Vector3 | undefined {
  if (!plane || !spacing) return undefined;
  const alongRow = addScaled(plane.position, plane.rowDirection, (point.x - 0.5) * spacing.x);
  return addScaled(alongRow, plane.columnDirection, (point.y - 0.5) * spacing.y);
}

/** The point of a frame's plane that is nearest to a patient position. It may lie outside the frame. */
export function patientToPixel({ plane, spacing }: FrameGeometry, position: Vector3): Point | undefined {
  if (!plane || !spacing) return undefined;
  const offset = subtract(position, plane.position);
  const [u, v] = [dot(offset, plane.rowDirection), dot(offset, plane.columnDirection)];
  // Rounded cosines are not quite perpendicular, and this must still undo pixelToPatient.
  const skew = dot(plane.rowDirection, plane.columnDirection);
  const area = 1 - skew * skew;
  return { x: (u - skew * v) / area / spacing.x + 0.5, y: (v - skew * u) / area / spacing.y + 0.5 };
}

/** The part of a segment that lies in a rectangle at the origin (Liang–Barsky). */
function clip(from: Point, to: Point, width: number, height: number): [Point, Point] | undefined {
  let [enter, leave] = [0, 1];
  for (const [axis, size] of [
    ['x', width],
    ['y', height],
  ] as const) {
    const run = to[axis] - from[axis];
    if (Math.abs(run) < 1e-9) {
      if (from[axis] < 0 || from[axis] > size) return undefined;
      continue;
    }
    const ends = [-from[axis] / run, (size - from[axis]) / run];
    enter = Math.max(enter, Math.min(...ends));
    leave = Math.min(leave, Math.max(...ends));
  }
  const at = (t: number): Point => ({ x: from.x + t * (to.x - from.x), y: from.y + t * (to.y - from.y) });
  return enter < leave ? [at(enter), at(leave)] : undefined;
}

/**
 * The reference line: where `other` cuts `frame`, as two points of `frame`. Undefined if they are parallel, do not
 * meet, or belong to different frames of reference.
 */
export function planeIntersection(frame: FrameGeometry, other: FrameGeometry): [Point, Point] | undefined {
  const { plane } = frame;
  if (!plane || !other.plane || !frame.spacing || !other.spacing) return undefined;
  if (plane.frameOfReferenceUid !== other.plane.frameOfReferenceUid) return undefined;
  const normal = normalOf(plane);
  if (norm(cross(normal, normalOf(other.plane))) < 0.01) return undefined;

  const { width, height } = other.previewOf ?? other;
  const outline = [
    { x: 0, y: 0 },
    { x: width, y: 0 },
    { x: width, y: height },
    { x: 0, y: height },
  ];
  const corners = outline.map((corner) => pixelToPatient(other, corner) as Vector3);
  const heights = corners.map((corner) => dot(subtract(corner, plane.position), normal));
  const crossings = corners.flatMap((corner, i) => {
    const next = (i + 1) % 4;
    if (heights[i] < 0 === heights[next] < 0) return [];
    const crossing = addScaled(corner, subtract(corners[next], corner), heights[i] / (heights[i] - heights[next]));
    return patientToPixel(frame, crossing) ?? [];
  });
  const size = frame.previewOf ?? frame;
  return crossings.length === 2 ? clip(crossings[0], crossings[1], size.width, size.height) : undefined;
}

/**
 * The index of the frame whose plane is nearest to a patient position, with no pixels read. Of frames at one place
 * (echoes, phases) it takes the nearest to the index `near`. Undefined if no frame has a plane.
 */
export function nearestFrame(
  stack: FrameStack,
  position: Vector3,
  { near = 0 }: { near?: number } = {},
): number | undefined {
  let best: number | undefined;
  let least = Number.POSITIVE_INFINITY;
  for (let index = 0; index < stack.frameCount; index++) {
    const plane = stack.plane?.(index);
    if (!plane) continue;
    const distance = Math.abs(dot(subtract(position, plane.position), normalOf(plane)));
    const tied = best !== undefined && Math.abs(distance - least) < 1e-3;
    if (tied ? Math.abs(index - near) < Math.abs((best as number) - near) : distance < least)
      [best, least] = [index, distance];
  }
  return best;
}
