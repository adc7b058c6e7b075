import type { Point } from '@roentgen/image';
import { between, distance, pointsOf, polylinePath } from '../geometry.ts';
import type { ShapeDefinition } from '../shape.ts';
import { angleBetween } from './angle.ts';

/** Which side of the line from `a` to `b` a point is on, and how far, in some unit. */
const sideOf = (a: Point, b: Point, { x, y }: Point): number => (b.x - a.x) * (y - a.y) - (b.y - a.y) * (x - a.x);

/**
 * The ends of one endplate, and then those of the other. Both are taken to point away from where they would meet, so a
 * curve of over 90 degrees is not read as its supplement.
 */
export const cobb: ShapeDefinition = {
  name: 'cobb',
  icon: 'M5 4l15 4M5 20l15-4M12 8.5v1.5M12 14v1.5',
  initialPoints: /* @__PURE__ */ pointsOf(-40, -50, 40, -30, -40, 50, 40, 30),
  outline([a, b, c, d]) {
    const [from, to] = [between(a, b), between(c, d)];
    const count = distance(c, d) && Math.min(100, Math.round(distance(from, to) / 9));
    const dashes = Array.from({ length: count }, (_, i) =>
      [0.35, 0.65].map((end) => between(from, to, (i + end) / count)),
    );
    return [[a, b], [c, d], ...dashes].map(polylinePath).join('');
  },
  results(frame, [a, b, c, d]) {
    // Where the two meet, from the middle of each and in its lengths. It is infinite or NaN for parallel lines.
    const [first, second] = [
      [sideOf(c, d, a), sideOf(c, d, b)],
      [sideOf(a, b, c), sideOf(a, b, d)],
    ].map(([start, end]) => start / (start - end) - 0.5);
    const { angle } = angleBetween(frame, first * second < 0 ? [a, b, d, c] : [a, b, c, d]);
    if (!angle) return {};
    // Lines that cross near a middle have no side that is away, and nor have those that are all but parallel.
    const opens = [first, second].every((part) => Math.abs(part) > 0.25) && angle.value < 179;
    return { angle: { ...angle, value: opens ? angle.value : Math.min(angle.value, 180 - angle.value) } };
  },
  text: (result, format) => [format.value(result.angle)],
};
