// A report's own numbers, against what its shapes come to here.
import type { Frame } from '@roentgen/image';
import type { MeasurementResult } from '@roentgen/measure';
import type { StatedNumber } from './findings.ts';
import { quantitiesOf } from './places.ts';
import { factorOf, SUV_UNIT, ucumOf } from './units.ts';

const TOLERANCE = 0.01;

const shown = (value: number, unit: string): string =>
  `${Number(value.toPrecision(5))}${unit === '1' ? '' : ` ${unit}`}`;

/** What we measure for a stated number, in UCUM. */
function counterpartOf(
  field: string,
  result: MeasurementResult,
  frame: Frame,
  isStraight: boolean,
): [number, string] | undefined {
  if (field === 'count') return result.count === undefined ? undefined : [result.count, '1'];
  const all = quantitiesOf(result);
  // A lone axis or diameter is a straight line's length, and Cornerstone calls an open line's its perimeter.
  const isLinear = field === 'perimeter' || (isStraight && /^(longAxis|shortAxis|diameter|knownLength)$/.test(field));
  const found = all.get(field === 'radius' ? 'diameter' : field) ?? (isLinear ? all.get('length') : undefined);
  if (!found) return undefined;
  return [found.value / (field === 'radius' ? 2 : 1), field.startsWith('suv') ? SUV_UNIT : ucumOf(found.unit, frame)];
}

/** Gives the differences in words, and the names of the numbers that are not measured here. */
export function compare(numbers: StatedNumber[], result: MeasurementResult, frame: Frame, isStraight: boolean) {
  const differences: string[] = [];
  const unmeasured: string[] = [];
  for (const { field, name, value, unit } of numbers) {
    const own = field && counterpartOf(field, result, frame, isStraight);
    if (!own) {
      unmeasured.push(name);
      continue;
    }
    // A number with no unit may be in any, and one with few digits was rounded.
    const ours = own[0] * (factorOf(own[1], unit) || (unit === '1' ? 1 : Number.NaN));
    const rounding = 0.5 * 10 ** -(/\.(\d+)$/.exec(String(value))?.[1].length ?? (/e-/.test(String(value)) ? 9 : 0));
    if (!(Math.abs(ours - value) <= Math.max(TOLERANCE * Math.abs(ours), rounding)))
      differences.push(`${name} is ${shown(value, unit)} in the report, and ${shown(...own)} here`);
  }
  return { differences, unmeasured };
}
