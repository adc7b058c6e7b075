import type { Frame } from '@roentgen/image';
import { type Shapes, shapeOf } from '@roentgen/measure';
import { type Measurement, measure } from '@roentgen/render';
import { type Labels, scaleNote, shapeFormat, viewportLabels } from '../labels.ts';
import { measurementLabels } from './labels.ts';

/** For a measurement that may be of one of the app's own shapes. */
export function measurementText(
  frame: Frame,
  measurement: Measurement,
  replaced: Partial<Labels> | undefined,
  shapes: Shapes | undefined,
): string[];
/** A measurement's label and results, in the lines that the viewport shows beside it. */
export function measurementText(frame: Frame, measurement: Measurement, replaced?: Partial<Labels>): string[];
// The shorter form is last, as `Parameters` and callbacks take the last.
export function measurementText(
  frame: Frame,
  measurement: Measurement,
  replaced?: Partial<Labels>,
  shapes?: Shapes,
): string[] {
  const labels = { ...viewportLabels, ...measurementLabels, ...replaced };
  const result = measure(frame, measurement, shapes);
  const note = result.spacingSource ? scaleNote(result.spacingSource, labels) : labels.uncalibrated;
  const lines = shapeOf(measurement, shapes).text?.(result, shapeFormat(labels, note)) ?? [];
  return [measurement.label, ...lines].filter((line): line is string => !!line);
}
