import { pack, type Rgb } from '../tone/color-maps.ts';

/** An opacity from 0 to 1 as a byte. NaN is clear. */
export const alphaOf = (opacity: number): number => (opacity > 0 ? Math.round(255 * Math.min(1, opacity)) : 0);

/** A colour with no alpha, to which one can be added by `| (alpha << 24)`. */
export function packRgb(color: Rgb): number {
  const [red, green, blue] = Uint8ClampedArray.from(color);
  return pack(red, green, blue, 0);
}

/** Red and blue times an alpha, side by side in one word, with the half that rounds `over`. */
export const weighRedBlue = (color: number, alpha: number): number =>
  (Math.imul(color & 0xff00ff, alpha) + 0x800080) | 0;

export const weighGreen = (color: number, alpha: number): number => (color & 0xff00) * alpha + 0x8000;

/** A weighed colour over an opaque one, of which `rest` 255ths show. Adding a 256th turns the shift into ÷ 255. */
export function over(under: number, redBlue: number, green: number, rest: number): number {
  const pair = (Math.imul(under & 0xff00ff, rest) + redBlue) | 0;
  const middle = (Math.imul(under & 0xff00, rest) + green) | 0;
  return (
    (((pair + ((pair >> 8) & 0xff00ff)) >> 8) & 0xff00ff) | (((middle + (middle >> 8)) >> 8) & 0xff00) | (255 << 24)
  );
}
