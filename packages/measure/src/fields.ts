// The optional fields that came after the first release, whose files may hold an app's own under the same names.
import type { Point } from '@roentgen/image';
import type { Measurement } from './measurement.ts';
import type { Rgb } from './result.ts';

export const isPoint = (point: unknown): boolean =>
  Number.isFinite((point as Point | undefined)?.x) && Number.isFinite((point as Point).y);

const isBoolean = (value: unknown): boolean => typeof value === 'boolean';

/** Whether a value is one that the field can have. */
export const LATER_FIELDS = {
  color: (value: unknown): boolean =>
    typeof value === 'string' ||
    (Array.isArray(value) &&
      value.length === 3 &&
      value.every((part) => Number.isFinite(part) && part >= 0 && part <= 255)),
  hidden: isBoolean,
  locked: isBoolean,
  labelOffset: isPoint,
  knownLength: (value: unknown): boolean => Number.isFinite(value) && (value as number) > 0,
};

/** One of those fields, or undefined if what it holds is not ours. */
export const fieldOf = <Name extends keyof typeof LATER_FIELDS>(
  measurement: Measurement,
  name: Name,
): Measurement[Name] | undefined => (LATER_FIELDS[name](measurement[name]) ? measurement[name] : undefined);

export function colorOf(measurement: Measurement): Rgb | undefined {
  const color = fieldOf(measurement, 'color');
  if (typeof color !== 'string') return color;
  if (!/^#([\da-f]{3}){1,2}$/i.test(color)) return undefined;
  const packed = Number.parseInt(color.length === 4 ? color.slice(1).replace(/./g, '$&$&') : color.slice(1), 16);
  return [packed >> 16, (packed >> 8) & 255, packed & 255];
}
