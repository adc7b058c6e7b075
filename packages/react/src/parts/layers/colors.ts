import type { Rgb } from '@roentgen/render';

/** As a colour input wants it: #rrggbb. */
export const hexOf = (color: Rgb): string =>
  `#${Array.from(Uint8ClampedArray.from(color), (part) => part.toString(16).padStart(2, '0')).join('')}`;

export function rgbOf(hex: string): Rgb {
  const packed = Number.parseInt(hex.slice(1), 16);
  return [packed >> 16, (packed >> 8) & 255, packed & 255];
}
