import type { Frame, Point } from '@roentgen/image';
import { aspectAt } from '../calibration.ts';
import { extentOf, extentText } from '../extent.ts';
import { between, distance, pointsOf } from '../geometry.ts';
import type { ShapeDefinition } from '../shape.ts';
import { length } from './length.ts';

/** Places by how far along a line they are, from 0 to 1, and how far to its side, in a pixel's width. */
function axesOf([a, b]: readonly Point[], aspect: number) {
  const [x, y] = [b.x - a.x, (b.y - a.y) * aspect];
  const span = Math.hypot(x, y);
  const across = { x: -y / span, y: x / span / aspect };
  return {
    span,
    across,
    along: (point: Point) => ((point.x - a.x) * x + (point.y - a.y) * aspect * y) / span ** 2 || 0,
    aside: (point: Point) => ((point.y - a.y) * aspect * x - (point.x - a.x) * y) / span || 0,
  };
}

/** The line from `a` to `b`, and one at right angles through a part of it, which stops at the frame's edges. */
function crossed([a, b]: readonly Point[], part: number, sides: number[], frame: Frame, aspect: number): Point[] {
  const { width, height } = frame.previewOf ?? frame;
  const { span, across } = axesOf([a, b], aspect);
  const at = between(a, b, Math.max(0, Math.min(1, part)));
  const room = (from: number, step: number, size: number) =>
    step ? Math.max(0, ((step > 0 ? size : 0) - from) / step) : 1;
  const ends = sides.map((side) => {
    const [x, y] = span ? [side * across.x, side * across.y] : [0, 0];
    const share = Math.min(1, room(at.x, x, width), room(at.y, y, height));
    return { x: at.x + share * x, y: at.y + share * y };
  });
  return [a, b, ...ends];
}

/** The ends of the long axis, and then those of the short one, which crosses it at right angles in the patient. */
export const bidirectional: ShapeDefinition = {
  name: 'bidirectional',
  icon: 'M4 20 20 4M8 8l8 8M3 18l3 3M18 3l3 3',
  initialPoints: /* @__PURE__ */ pointsOf(-40, 0, 40, 0, 0, -20, 0, 20),
  outline: ([a, b, c, d]) => length.outline([a, b]) + length.outline([c, d]),
  constrain(points, frame) {
    const aspect = aspectAt(frame, points);
    const { along, aside, span } = axesOf(points, aspect);
    const [first, second] = [aside(points[2]), aside(points[3])];
    // Both ends on one side would not cross, so the nearer one stops on the line.
    const sides = first * second <= 0 ? [first, second] : Math.abs(first) < Math.abs(second) ? [0, second] : [first, 0];
    const [a, b, c, d] = crossed(points, along(points[2]), sides, frame, aspect);
    return axesOf([c, d], aspect).span > span ? [c, d, a, b] : [a, b, c, d];
  },
  moveHandle(points, handle, by, frame) {
    const aspect = aspectAt(frame, points);
    const { along, aside } = axesOf(points, aspect);
    const moved = points.map(({ x, y }, i) => (i === handle ? { x: x + by.x, y: y + by.y } : { x, y }));
    // An end of the long axis takes the short one round with it, and an end of the short one slides it along.
    return crossed(moved, along(moved[Math.max(2, handle)]), moved.slice(2).map(aside), frame, aspect);
  },
  results: (frame, points) =>
    extentOf(frame, points, (_width, _height, unit, [a, b, c, d]) => {
      const both = [distance(a, b), distance(c, d)];
      return { longAxis: { value: Math.max(...both), unit }, shortAxis: { value: Math.min(...both), unit } };
    }),
  text: extentText,
};
