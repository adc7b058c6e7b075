import { distance, keepInside, pathLength } from '../geometry.ts';
import type { ShapeDefinition } from '../shape.ts';
import { polygon } from './polygon.ts';

/** The part of the outline, to each side of a dragged point, that goes along with it. */
const REACH = 1 / 8;

const traced = (): ShapeDefinition => ({
  ...polygon,
  name: 'freehand',
  icon: 'M6 6c4-4 6 2 10 0s6 5 3 8-3 6-8 5-3-4-6-6-1-5 1-7z',
  initialPoints: Array.from({ length: 24 }, (_, i) => ({
    x: 36 * Math.sin((i * Math.PI) / 12),
    y: -36 * Math.cos((i * Math.PI) / 12),
  })),
  freehand: true,
  detachedHandles: true,
  moveHandle(points, handle, by, frame) {
    const around = pathLength([...points, points[0]]);
    let along = -pathLength(points.slice(0, handle + 1));
    return points.map((point, i) => {
      along += distance(point, points[i - 1] ?? point);
      const away = Math.min(Math.abs(along), around - Math.abs(along)) / (REACH * around) || 0;
      const share = (1 + Math.cos(Math.PI * Math.min(1, away))) / 2;
      return keepInside(polygon, { x: point.x + share * by.x, y: point.y + share * by.y }, frame);
    });
  },
});

/** A polygon that is traced. */
export const freehand: ShapeDefinition = /* @__PURE__ */ traced();
