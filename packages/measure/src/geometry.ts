// What is done with the points of any shape.
import type { Frame, Point } from '@roentgen/image';
import type { ShapeDefinition } from './shape.ts';

export const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

export const polylinePath = (points: readonly Point[]): string => `M${points.map(({ x, y }) => `${x} ${y}`).join('L')}`;

/** The points of a shape that is being drawn, with those yet to be placed on the last one that is. */
export const completePoints = ({ initialPoints }: ShapeDefinition, points: readonly Point[]): Point[] =>
  initialPoints.map((_, i) => points[i] ?? points[points.length - 1]);

export const handlesOf = (shape: ShapeDefinition, points: readonly Point[]): readonly Point[] =>
  shape.handles?.(points) ?? points;

/** Nothing is measured outside the frame. A lone point names a pixel, so it stops short of the far edges. */
export function keepInside({ initialPoints }: ShapeDefinition, { x, y }: Point, frame: Frame): Point {
  const { width, height } = frame.previewOf ?? frame;
  const margin = initialPoints.length === 1 ? 1e-6 : 0;
  return { x: Math.max(0, Math.min(width - margin, x)), y: Math.max(0, Math.min(height - margin, y)) };
}

/** The points after one handle, or with none the whole shape, has moved as far as the frame allows. */
export function movePoints(
  shape: ShapeDefinition,
  points: readonly Point[],
  { handle, by, frame }: { handle?: number; by: Point; frame: Frame },
): Point[] {
  const held = handle === undefined ? points : [handlesOf(shape, points)[handle]];
  const allowed = held.reduce((step, { x, y }) => {
    const wanted = { x: x + step.x, y: y + step.y };
    const to = keepInside(shape, wanted, frame);
    return { x: step.x + (to.x - wanted.x), y: step.y + (to.y - wanted.y) };
  }, by);
  if (handle !== undefined && shape.moveHandle) return shape.moveHandle(points, handle, allowed);
  return points.map(({ x, y }, i) => ((handle ?? i) === i ? { x: x + allowed.x, y: y + allowed.y } : { x, y }));
}
