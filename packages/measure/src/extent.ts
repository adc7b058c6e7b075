import type { Frame, Point } from '@roentgen/image';
import { calibrationAt } from './calibration.ts';
import type { MeasurementResult } from './result.ts';
import type { ShapeFormat } from './shape.ts';

/** What `size` makes of the width and height between two points, or those two where the axes differ in kind. */
export function extentOf(
  frame: Frame,
  [from, to]: readonly Point[],
  size: (width: number, height: number, unit: string) => MeasurementResult,
): MeasurementResult {
  const { deltaX, deltaY, unitX, unitY, source } = calibrationAt(frame, [from, to]);
  const width = Math.abs((to.x - from.x) * deltaX);
  const height = Math.abs((to.y - from.y) * deltaY);
  const where = source && { spacingSource: source };
  if (unitX === unitY) return { ...size(width, height, unitX), ...where };
  return {
    ...(unitX && { deltaX: { value: width, unit: unitX } }),
    ...(unitY && { deltaY: { value: height, unit: unitY } }),
    ...where,
  };
}

export const extentText = (result: MeasurementResult, { size, value }: ShapeFormat): (string | undefined)[] => [
  size(result.length),
  size(result.area, 'area'),
  value(result.deltaX, 'Δx'),
  value(result.deltaY, 'Δy'),
];
