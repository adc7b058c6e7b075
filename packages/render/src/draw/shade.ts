import type { Table } from '../tone/table.ts';
import type { Kernel } from './kernel.ts';
import type { Shares } from './resample.ts';
import type { PlacedRaster } from './types.ts';

/** Resamples a line along its length, and fills the bytes from `to` up to `end` with its colours. */
type Shade = (to: number, end: number) => void;

/** Prepares to shade a line whose column 0 is at `origin`, with 16 bytes a pixel to use at `taps`. */
export type Shader = (kernel: Kernel, shares: Shares, taps: number, origin: number) => Shade;

const greyShader =
  ({ colors, first, scale }: Table): Shader =>
  ({ buffer, shadeGrey }, { firsts, heads, tails }, taps, origin) => {
    const [ints, floats] = [new Int32Array(buffer), new Float32Array(buffer)];
    ints.set(colors);
    for (let i = 0; i < firsts.length; i++) {
      const at = taps / 4 + 12 * (i >> 2) + (i & 3);
      ints[at] = origin + 4 * firsts[i];
      floats[at + 4] = heads[i];
      floats[at + 8] = tails[i];
    }
    // The kernel's rounding to quarters adds the eighth that makes this a half.
    return (to, end) => shadeGrey(to, end, taps, scale, 0.375 - first * scale, colors.length - 1);
  };

/** A linear table in whole numbers: a channel is `(cell * whole + offset) >> shift`, cut to a byte. */
export interface FixedRamp {
  whole: number;
  offset: number;
  shift: number;
}

/** Shares `whole` among three taps, as 16-bit weights: the first two at `at`, and the last `gap` further on. */
export function weigh(ints: Int32Array, at: number, gap: number, whole: number, head: number, tail: number): void {
  const first = Math.round(whole * head);
  const last = Math.round(whole * tail);
  ints[at] = (first & 0xffff) | ((whole - first - last) << 16);
  ints[at + gap] = last & 0xffff;
}

/** Three look-ups a pixel would cost as much as resampling it, so RGB is shaded only by a ramp. */
export const rgbShader =
  ({ whole, offset, shift }: FixedRamp): Shader =>
  ({ buffer, shadeRgb }, { firsts, heads, tails }, taps, origin) => {
    const ints = new Int32Array(buffer, taps);
    for (let i = 0; i < firsts.length; i++) {
      ints[3 * i] = origin + 6 * firsts[i];
      weigh(ints, 3 * i + 1, 1, whole, heads[i], tails[i]);
    }
    return (to, end) => shadeRgb(to, end, taps, offset, shift);
  };

/** Takes the 128ths of RGB to the nearest whole. */
const IDENTITY: FixedRamp = { whole: 2 ** 14, offset: 2 ** 20, shift: 21 };

/** None for RGB in a window, whose ramp is worked out by code that loads on first need. */
export const shaderOf = ({ raster, table }: PlacedRaster): Shader | undefined =>
  raster.channels === 1 ? greyShader(table) : table.identity ? rgbShader(IDENTITY) : undefined;
