import type { MeasurementResult } from '@roentgen/render';

/** Ways in which files say that their values have no unit. */
const NO_UNIT =
  /unitless|dimensionless|arbitrary|arb'U|^(no units?|none|a\.?u\.?|\{(no ?units?)?\}|signal intensity)$/i;
const LONGEST_REPEATED = 8;

/** A result as it is written: without a unit that says there is none, and with a long one only on the first value. */
export function withShortUnits(result: MeasurementResult): MeasurementResult {
  const short = { ...result };
  for (const name of ['value', 'mean', 'deviation', 'min', 'max'] as const) {
    const quantity = result[name];
    if (!quantity) continue;
    const { unit } = quantity;
    const said = name !== 'mean' && unit.length > LONGEST_REPEATED && unit === result.mean?.unit;
    if (said || NO_UNIT.test(unit)) short[name] = { ...quantity, unit: '' };
  }
  return short;
}
