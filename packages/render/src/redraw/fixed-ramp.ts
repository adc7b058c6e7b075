import type { FixedRamp } from '../draw/shade.ts';
import { clamp } from '../tone/modality.ts';
import type { Ramp } from './ramp.ts';

/** With more levels of colour than this to a cell, the rounding of cells would show. */
const MAX_GAIN = 1 / 8;
const MIDDLE = 2 ** 14;

/** A ramp for 15-bit cells that are `(value - min) * unit`, unless it is too steep for them. */
export function fixedRampOf({ black, white }: Ramp, unit: number, min: number): FixedRamp | undefined {
  const gain = 255 / (white - black) / unit;
  if (!(Math.abs(gain) <= MAX_GAIN)) return undefined;
  // A sum then stays within ±2^29, and 255 shifted below 2^30, so an offset can be cut short and never overflow.
  const shift = Math.min(22, 14 - Math.ceil(Math.log2(Math.abs(gain))));
  const whole = Math.round(gain * 2 ** shift);
  // The ramp is exact at the middle cell, so the rounding of `whole` counts for no more than half of them.
  const offset = ((MIDDLE - (black - min) * unit) * gain + 0.5) * 2 ** shift - MIDDLE * whole;
  return { whole, offset: clamp(offset, -3 * 2 ** 29, 3 * 2 ** 29), shift };
}
