import { fixedRampOf, weigh } from './fixed-ramp.ts';
import type { Kernel } from './kernel.ts';
import { RGB_UNIT } from './lines.ts';
import type { Shares } from './resample.ts';
import type { PlacedRaster } from './types.ts';

/** Resamples a line along its length, and fills the bytes from `to` up to `end` with its colours. */
type Shade = (to: number, end: number) => void;

/** Prepares to shade a line whose column 0 is at `origin`, with 16 bytes a pixel to use at `taps`. */
export type Shader = (
  kernel: Kernel,
  placed: PlacedRaster,
  shares: Shares,
  taps: number,
  origin: number,
) => Shade | undefined;

export const greyShader: Shader = ({ buffer, shadeGrey }, { table }, { firsts, heads, tails }, taps, origin) => {
  const { colors, first, scale } = table;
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

/** Three look-ups a pixel would cost as much as resampling it, so RGB is shaded only by a ramp. */
export const rgbShader: Shader = ({ buffer, shadeRgb }, placed, shares, taps, origin) => {
  const ramp = fixedRampOf(placed, RGB_UNIT, 0);
  if (!ramp) return undefined;
  const ints = new Int32Array(buffer, taps);
  for (let i = 0; i < shares.firsts.length; i++) {
    ints[3 * i] = origin + 6 * shares.firsts[i];
    weigh(ints, 3 * i + 1, 1, ramp.whole, shares.heads[i], shares.tails[i]);
  }
  return (to, end) => shadeRgb(to, end, taps, ramp.offset, ramp.shift);
};
