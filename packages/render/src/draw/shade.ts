import { clamp } from '../tone/modality.ts';
import type { Kernel } from './kernel.ts';
import { RGB_UNIT } from './lines.ts';
import type { Shares } from './resample.ts';
import type { PlacedRaster } from './types.ts';

/** Resamples a line along its length, and fills the bytes from `to` up to `end` with its colours. */
type Shade = (to: number, end: number) => void;

/** Prepares to shade a line whose column 0 is at `origin`, with 12 bytes a pixel to use at `taps`. */
type Shader = (kernel: Kernel, placed: PlacedRaster, shares: Shares, taps: number, origin: number) => Shade | undefined;

/** Past this many levels of colour for each stored value, the rounding in a line of RGB would show. */
const MAX_GAIN = 16;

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

/** Three look-ups a pixel cost as much as resampling it, so a table that is a ramp is worked into the weights. */
export const rgbShader: Shader = ({ buffer, shadeRgb }, { table, x, y }, { firsts, heads, tails }, taps, origin) => {
  if (!table.ramp) return undefined;
  const [black, white] = table.ramp;
  const gain = 255 / (white - black);
  // A ramp can round the other way from its table, and 1:1 is to be exact.
  const oneToOne = Math.abs(x.footprint * y.footprint - 1) < 1e-6 && Math.abs(x.step * y.step) > 1 - 1e-6;
  if (Math.abs(gain) > MAX_GAIN || (oneToOne && (black + white !== 255 || black * white))) return undefined;
  const bits = 14 - Math.max(0, Math.ceil(Math.log2(Math.abs(gain))));
  const whole = gain * 2 ** bits;
  const ints = new Int32Array(buffer, taps);
  for (let i = 0; i < firsts.length; i++) {
    const head = Math.round(whole * heads[i]);
    const tail = Math.round(whole * tails[i]);
    ints[3 * i] = origin + 6 * firsts[i];
    ints[3 * i + 1] = (head & 0xffff) | ((Math.round(whole) - head - tail) << 16);
    ints[3 * i + 2] = tail;
  }
  const offset = clamp(RGB_UNIT * (2 ** bits / 2 - black * whole), -(2 ** 30), 2 ** 30);
  return (to, end) => shadeRgb(to, end, taps, offset, bits + 7);
};
