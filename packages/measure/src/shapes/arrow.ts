import { distance, pointsOf, polylinePath } from '../geometry.ts';
import type { ShapeDefinition } from '../shape.ts';

/** The tip and the tail. Its words are the label. */
export const arrow: ShapeDefinition = {
  name: 'arrow',
  icon: 'M19 5 5 19M5 11v8h8',
  initialPoints: /* @__PURE__ */ pointsOf(0, 0, 40, -40),
  asks: 'label',
  textPoint: 1,
  outline([tip, tail]) {
    const apart = distance(tip, tail) || 1;
    const [x, y] = [(tail.x - tip.x) / apart, (tail.y - tip.y) / apart];
    const barb = (side: number) => ({ x: tip.x + 11 * x - side * y, y: tip.y + 11 * y + side * x });
    return polylinePath([tip, tail]) + polylinePath([barb(5), tip, barb(-5)]);
  },
};
