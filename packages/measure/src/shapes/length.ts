import { extentOf, extentText } from '../extent.ts';
import { distance, polylinePath } from '../geometry.ts';
import type { ShapeDefinition } from '../shape.ts';

/** A line between two ends, each with a tick across it. */
export const length: ShapeDefinition = {
  name: 'length',
  icon: 'M3 16 16 3l5 5L8 21zM6.5 12.5l2 2M9.5 9.5l2.5 2.5M12.5 6.5l2 2',
  initialPoints: [
    { x: -40, y: 0 },
    { x: 40, y: 0 },
  ],
  outline([a, b]) {
    const apart = distance(a, b);
    const [dx, dy] = [(4 * (a.y - b.y)) / apart, (4 * (b.x - a.x)) / apart];
    const ticks = apart ? [a, b].map(({ x, y }) => `M${x - dx} ${y - dy}l${2 * dx} ${2 * dy}`) : [];
    return polylinePath([a, b]) + ticks.join('');
  },
  results: (frame, points) =>
    extentOf(frame, points, (width, height, unit) => ({ length: { value: Math.hypot(width, height), unit } })),
  text: extentText,
};
