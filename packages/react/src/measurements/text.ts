import type { Frame } from '@roentgen/image';
import { fieldOf, type Shapes, shapeOf } from '@roentgen/measure';
import { type Measurement, type MeasurementResult, measure } from '@roentgen/render';
import { type Labels, scaleNote, shapeFormat, viewportLabels } from '../labels.ts';
import { layerCode } from '../layers/lazy.ts';
import type { Shown } from '../store/types.ts';
import { measurementLabels } from './labels.ts';
import { withShortUnits } from './units.ts';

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
  return textOn({ frame }, measurement, replaced, shapes);
}

/** The same, followed by the values of the layers on the frame. */
export function textOn(
  { frame, layers }: Pick<Shown, 'frame' | 'layers'>,
  measurement: Measurement,
  replaced: Partial<Labels> | undefined,
  shapes: Shapes | undefined,
): string[] {
  const labels = { ...viewportLabels, ...measurementLabels, ...replaced };
  const resultOn = (each: Frame): MeasurementResult => withShortUnits(measure(each, measurement, shapes));
  const result = resultOn(frame);
  const note = result.spacingSource ? scaleNote(result.spacingSource, labels) : labels.uncalibrated;
  const [shape, format] = [shapeOf(measurement, shapes), shapeFormat(labels, note)];
  const known = measurement.type === 'calibration' && fieldOf(measurement, 'knownLength');
  // A line that gives the scale measures its own known length.
  const inUse = known && result.spacingSource === 'reader' && Math.abs((result.length?.value ?? 0) / known - 1) < 1e-9;
  const lines = known
    ? [shapeFormat(labels, inUse ? undefined : labels.notInUse).size({ value: known, unit: 'mm' }, 'knownLength')]
    : (shape.text?.(result, format) ?? []);
  const more = layerCode.loaded?.layerShapeText(layers, shape, resultOn, format) ?? [];
  // A text with no words would leave nothing to see or to press.
  const label = measurement.label || (measurement.type === 'text' && '…');
  return [label, ...lines, ...more].filter((line): line is string => !!line);
}
