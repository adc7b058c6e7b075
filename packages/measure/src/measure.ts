import { DicomError } from '@roentgen/core';
import type { Frame } from '@roentgen/image';
import { builtInShapes } from './built-in-shapes.ts';
import { completePoints, pointsNeeded } from './geometry.ts';
import type { Measurement } from './measurement.ts';
import type { MeasurementResult } from './result.ts';
import type { ShapeDefinition, Shapes } from './shape.ts';

export const isAppType = (type: string): boolean => /:/.test(type);

/** The shapes of the first release, whose callers and saved files cannot be held to later rules. */
export const isFirstType = (type: string): boolean => /^(length|angle|probe|ellipse|rectangle)$/.test(type);

/** A built-in shape, or one of the app's. */
export function findShape(type: string, shapes?: Shapes): ShapeDefinition | undefined {
  const table: Record<string, ShapeDefinition> = isAppType(type) ? (shapes ?? {}) : builtInShapes;
  return Object.hasOwn(table, type) ? table[type] : undefined;
}

/** A measurement's shape. Throws if none fits, since any other would give a wrong number. */
export function shapeOf({ type, points }: Pick<Measurement, 'type' | 'points'>, shapes?: Shapes): ShapeDefinition {
  const shape = findShape(type, shapes);
  if (!shape) {
    const message = `Measurements of type "${type}" are not known. An app's own shape goes in \`shapes\`, under a name such as "acme:arrow".`;
    throw new DicomError('unknown-shape', message);
  }
  const count = pointsNeeded(shape, points.length);
  if (count && !isFirstType(type)) {
    throw new DicomError('invalid-measurement', `A "${type}" has ${count} points, and this one has ${points.length}.`);
  }
  return shape;
}

/** For a measurement that may be of one of the app's own shapes. */
export function measure(
  frame: Frame,
  input: Pick<Measurement, 'type' | 'points'>,
  shapes: Shapes | undefined,
): MeasurementResult;
/** What a measurement comes to on a frame. */
export function measure(frame: Frame, input: Pick<Measurement, 'type' | 'points'>): MeasurementResult;
// The shorter form is last, as `Parameters` and callbacks take the last.
export function measure(
  frame: Frame,
  measurement: Pick<Measurement, 'type' | 'points'>,
  shapes?: Shapes,
): MeasurementResult {
  const shape = shapeOf(measurement, shapes);
  return shape.results?.(frame, completePoints(shape, measurement.points)) ?? {};
}
