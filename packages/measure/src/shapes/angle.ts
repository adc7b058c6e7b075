import type { Frame, Point } from '@roentgen/image';
import { aspectAt, calibrationAt } from '../calibration.ts';
import { polylinePath } from '../geometry.ts';
import type { MeasurementResult } from '../result.ts';
import type { ShapeDefinition } from '../shape.ts';

/** Between the way from the first point to the second, and that from the third to the fourth. */
export function angleBetween(frame: Frame, points: readonly Point[]): MeasurementResult {
  const { unitX, unitY } = calibrationAt(frame, points);
  const aspect = aspectAt(frame, points);
  const [a, b] = [0, 2].map((i) => ({ x: points[i + 1].x - points[i].x, y: (points[i + 1].y - points[i].y) * aspect }));
  if (unitX !== unitY || !Math.hypot(a.x, a.y) || !Math.hypot(b.x, b.y)) return {};
  const radians = Math.atan2(Math.abs(a.x * b.y - a.y * b.x), a.x * b.x + a.y * b.y);
  return { angle: { value: (radians * 180) / Math.PI, unit: '°' } };
}

/** An end, the vertex and the other end. */
export const angle: ShapeDefinition = {
  name: 'angle',
  icon: 'M15 5 4 19h17M9 12.7A8 8 0 0 1 12 19',
  initialPoints: [
    { x: 30, y: -40 },
    { x: -30, y: 20 },
    { x: 50, y: 20 },
  ],
  outline: polylinePath,
  results: (frame, [start, vertex, end]) => angleBetween(frame, [vertex, start, vertex, end]),
  text: (result, format) => [format.value(result.angle)],
};
