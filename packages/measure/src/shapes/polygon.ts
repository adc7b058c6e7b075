import { polygonArea, polygonRegion } from '../even-odd.ts';
import { extentOf } from '../extent.ts';
import { pathLength, pointsOf, polylinePath } from '../geometry.ts';
import { contentsOf, regionText } from '../region.ts';
import type { ShapeDefinition } from '../shape.ts';

/** The first point is not repeated at the end. */
export const polygon: ShapeDefinition = {
  name: 'polygon',
  icon: 'M11 4l9 5-3 11H7L4 9z',
  initialPoints: /* @__PURE__ */ pointsOf(0, -40, 30, 0, 0, 40, -30, 0),
  minPoints: 3,
  closed: true,
  outline: (points) => `${polylinePath(points)}Z`,
  results: (frame, points) => ({
    ...extentOf(frame, points, (_width, _height, unit, scaled) => ({
      area: { value: polygonArea(scaled), unit: `${unit}²` },
      perimeter: { value: pathLength([...scaled, scaled[0]]), unit },
    })),
    ...contentsOf(frame, polygonRegion(points)),
  }),
  text: regionText,
};
