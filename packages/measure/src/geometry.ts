// What is done with the points of any shape.
import type { Frame, Point } from '@roentgen/image';
import type { ShapeDefinition } from './shape.ts';

export const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

/** The most points that one measurement may have. */
export const MAX_POINTS = 5000;

/** A part of the way from one point to another. */
export const between = (a: Point, b: Point, part = 0.5): Point => ({
  x: a.x + (b.x - a.x) * part,
  y: a.y + (b.y - a.y) * part,
});

export const pathLength = (points: readonly Point[]): number =>
  points.reduce((sum, point, i) => sum + distance(point, points[i - 1] ?? point), 0);

export function boundsOf(points: readonly Point[]): Record<'left' | 'top' | 'right' | 'bottom', number> {
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  return { left: Math.min(...xs), top: Math.min(...ys), right: Math.max(...xs), bottom: Math.max(...ys) };
}

/** Points from their x and y in turn. */
export const pointsOf = (...xy: number[]): Point[] => xy.flatMap((x, i) => (i % 2 ? [] : { x, y: xy[i + 1] }));

export const polylinePath = (points: readonly Point[]): string => `M${points.map(({ x, y }) => `${x} ${y}`).join('L')}`;

/** The points of a shape that is being drawn, with those yet to be placed on the last one that is. */
export const completePoints = ({ initialPoints, minPoints }: ShapeDefinition, points: readonly Point[]): Point[] =>
  Array.from(
    { length: minPoints ? Math.max(minPoints, points.length) : initialPoints.length },
    (_, i) => points[i] ?? points[points.length - 1],
  );

/** How many points a shape must have, in words, if `count` will not do. */
export function pointsNeeded(shape: ShapeDefinition | undefined, count: number): string | undefined {
  const least = shape?.minPoints ?? shape?.initialPoints.length ?? 1;
  const most = shape && !shape.minPoints ? least : MAX_POINTS;
  return count >= least && count <= most ? undefined : least < most ? `${least} to ${most}` : `${least}`;
}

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
  const moved = points.map(({ x, y }, i) => ((handle ?? i) === i ? { x: x + allowed.x, y: y + allowed.y } : { x, y }));
  if (handle === undefined) return moved;
  const reshaped = shape.moveHandle?.(points, handle, allowed, frame) ?? moved;
  return shape.constrain?.(reshaped, frame) ?? reshaped;
}
