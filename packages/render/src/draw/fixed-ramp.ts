import { clamp } from '../tone/modality.ts';
import type { PlacedRaster } from './types.ts';

/** A table's ramp in whole numbers: a channel is `(cell * whole + offset) >> shift`, cut to a byte. */
export interface FixedRamp {
  whole: number;
  offset: number;
  shift: number;
}

/** With more levels of colour than this to a cell, the rounding of cells would show. */
const MAX_GAIN = 1 / 8;

/** The ramp for 15-bit cells that are `(value - min) * unit`, where it can stand in for the table. */
export function fixedRampOf({ raster, table, x, y }: PlacedRaster, unit: number, min: number): FixedRamp | undefined {
  const [black, white] = table.ramp ?? [0, 0];
  const gain = 255 / (white - black) / unit;
  // A ramp that is not 0 to 255 itself can round the other way from its table, and 1:1 is to be exact.
  const oneToOne = !raster.unit && Math.abs(Math.abs(x.step * y.step) - 1) < 1e-6;
  if (!(Math.abs(gain) <= MAX_GAIN) || (oneToOne && (black * white || black + white !== 255))) return undefined;
  const shift = Math.min(22, 14 - Math.ceil(Math.log2(Math.abs(gain))));
  const whole = Math.round(gain * 2 ** shift);
  const offset = 128 * 2 ** shift - ((black + white) / 2 - min) * unit * whole;
  return { whole, offset: clamp(offset, -3 * 2 ** 29, 3 * 2 ** 29), shift };
}

/** Shares `whole` among three taps, as 16-bit weights: the first two at `at`, and the last `gap` further on. */
export function weigh(ints: Int32Array, at: number, gap: number, whole: number, head: number, tail: number): void {
  const first = Math.round(whole * head);
  const last = Math.round(whole * tail);
  ints[at] = (first & 0xffff) | ((whole - first - last) << 16);
  ints[at + gap] = last & 0xffff;
}
