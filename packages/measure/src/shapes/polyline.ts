import { extentOf, extentText } from '../extent.ts';
import { pathLength, pointsOf, polylinePath } from '../geometry.ts';
import type { ShapeDefinition } from '../shape.ts';

export const polyline: ShapeDefinition = {
  name: 'polyline',
  icon: 'M3 18 9 7l6 9 6-11',
  initialPoints: /* @__PURE__ */ pointsOf(-40, 15, 0, -15, 40, 15),
  minPoints: 2,
  outline: polylinePath,
  results: (frame, points) =>
    extentOf(frame, points, (_width, _height, unit, scaled) => ({ length: { value: pathLength(scaled), unit } })),
  text: extentText,
};
