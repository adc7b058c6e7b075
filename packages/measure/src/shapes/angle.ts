import { aspectOf } from '@roentgen/image/internal';
import { calibrationAt, isSpatial } from '../calibration.ts';
import { polylinePath } from '../geometry.ts';
import type { ShapeDefinition } from '../shape.ts';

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
  results(frame, points) {
    const [start, vertex, end] = points;
    const calibration = calibrationAt(frame, points);
    const aspect = isSpatial(calibration) ? Math.abs(calibration.deltaY / calibration.deltaX) : aspectOf(frame);
    const [a, b] = [start, end].map(({ x, y }) => ({ x: x - vertex.x, y: (y - vertex.y) * aspect }));
    if (calibration.unitX !== calibration.unitY || !Math.hypot(a.x, a.y) || !Math.hypot(b.x, b.y)) return {};
    const radians = Math.atan2(Math.abs(a.x * b.y - a.y * b.x), a.x * b.x + a.y * b.y);
    return { angle: { value: (radians * 180) / Math.PI, unit: '°' } };
  },
  text: (result, format) => [format.value(result.angle)],
};
