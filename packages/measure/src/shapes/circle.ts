import type { Frame, Point } from '@roentgen/image';
import { boxRegion } from '../box.ts';
import { aspectAt, calibrationAt } from '../calibration.ts';
import { extentOf } from '../extent.ts';
import { distance, keepInside, movePoints, pointsOf } from '../geometry.ts';
import { contentsOf, regionText } from '../region.ts';
import type { ShapeDefinition } from '../shape.ts';
import { ellipse, roundWidthAt } from './ellipse.ts';

/** Opposite corners of its box, which is square in the patient. */
function boxOf(points: readonly Point[], frame: Frame): Point[] {
  const [centre, rim] = points;
  const aspect = aspectAt(frame, points);
  const radius = Math.hypot(rim.x - centre.x, (rim.y - centre.y) * aspect);
  return [-radius, radius].map((reach) => ({ x: centre.x + reach, y: centre.y + reach / aspect }));
}

/** The centre, and a point on the rim. */
export const circle: ShapeDefinition = {
  name: 'circle',
  icon: 'M12 4a8 8 0 1 0 0 16a8 8 0 0 0 0-16M12 12h8',
  initialPoints: /* @__PURE__ */ pointsOf(0, 0, 30, 0),
  outlinePoints: boxOf,
  outline: (box) => ellipse.outline(box),
  detachedHandles: true,
  moveHandle: (points, handle, by, frame) =>
    handle ? [points[0], { x: points[1].x + by.x, y: points[1].y + by.y }] : movePoints(circle, points, { by, frame }),
  results(frame, points) {
    const box = boxOf(points, frame);
    // One scale must hold for all of it that is on the frame.
    const reached = [...points, ...box.map((corner) => keepInside(circle, corner, frame))];
    const { deltaX, deltaY } = calibrationAt(frame, reached);
    const area = (Math.PI / 4) * Math.abs((box[1].x - box[0].x) * deltaX * (box[1].y - box[0].y) * deltaY);
    return {
      ...extentOf(frame, reached, (_width, _height, unit, [centre, rim]) => ({
        diameter: { value: 2 * distance(centre, rim), unit },
        area: { value: area, unit: `${unit}²` },
      })),
      ...contentsOf(frame, boxRegion(box, roundWidthAt)),
    };
  },
  text: regionText,
};
