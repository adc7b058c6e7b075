import type { Frame, Point } from '@roentgen/image';
import { calibrationAt } from './calibration.ts';
import { boundsOf } from './geometry.ts';
import type { MeasurementResult } from './result.ts';
import type { ShapeFormat } from './shape.ts';

/**
 * What `size` makes of the width and height that some points span, and of those points in the same unit. Where the axes
 * differ in kind, it gives that width and height.
 */
export function extentOf(
  frame: Frame,
  points: readonly Point[],
  size: (width: number, height: number, unit: string, scaled: Point[]) => MeasurementResult,
): MeasurementResult {
  const { deltaX, deltaY, unitX, unitY, source } = calibrationAt(frame, points);
  const { left, top, right, bottom } = boundsOf(points);
  const width = Math.abs((right - left) * deltaX);
  const height = Math.abs((bottom - top) * deltaY);
  const where = source && { spacingSource: source };
  const scaled = points.map(({ x, y }) => ({ x: x * deltaX, y: y * deltaY }));
  if (unitX === unitY) return { ...size(width, height, unitX, scaled), ...where };
  return {
    ...(unitX && { deltaX: { value: width, unit: unitX } }),
    ...(unitY && { deltaY: { value: height, unit: unitY } }),
    ...where,
  };
}

export const extentText = (result: MeasurementResult, { size, value }: ShapeFormat): (string | undefined)[] => [
  size(result.length),
  size(result.longAxis, 'longAxis'),
  size(result.area, 'area'),
  // One of those has said what the scale rests on.
  value(result.shortAxis, 'shortAxis'),
  value(result.diameter, 'diameter'),
  value(result.perimeter, 'perimeter'),
  value(result.deltaX, 'Δx'),
  value(result.deltaY, 'Δy'),
];
