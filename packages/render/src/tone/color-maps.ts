import { DicomError } from '@roentgen/core';
import type { Rgb } from '@roentgen/measure';

export type { Rgb };

export type ColorMapName = 'gray' | 'hot' | 'bone' | 'rainbow' | 'coolwarm';

/** A built-in map, or two or more colours at even steps from low to high. */
export type ColorMap = ColorMapName | readonly Rgb[];

// biome-ignore format: one map a line
export const colorMaps: Readonly<Record<ColorMapName, readonly Rgb[]>> = {
  gray: [[0, 0, 0], [255, 255, 255]],
  hot: [[0, 0, 0], [128, 0, 0], [255, 0, 0], [255, 128, 0], [255, 255, 255]],
  bone: [[0, 0, 0], [56, 56, 78], [112, 123, 143], [169, 200, 200], [255, 255, 255]],
  rainbow: [[0, 0, 0], [0, 0, 255], [0, 255, 255], [0, 255, 0], [255, 255, 0], [255, 0, 0]],
  coolwarm: [[59, 76, 192], [141, 176, 254], [221, 221, 221], [244, 154, 123], [180, 4, 38]],
};

/** One RGBA pixel as a little-endian word. */
export const pack = (red: number, green: number, blue: number, alpha = 255): number =>
  red | (green << 8) | (blue << 16) | (alpha << 24);

/** From a brightness from 0 to 1 to a packed colour. */
export function colorFunction(map: ColorMap): (brightness: number) => number {
  const stops = typeof map === 'string' ? colorMaps[map] : map;
  if (!Array.isArray(stops) || stops.length < 2) {
    const message = `A colour map is two or more colours, or one of ${Object.keys(colorMaps).join(', ')}; not "${map}".`;
    throw new DicomError('invalid-argument', message);
  }
  const last = stops.length - 1;
  return (brightness) => {
    const index = Math.min(last - 1, Math.floor(brightness * last));
    const part = brightness * last - index;
    const from = stops[index];
    const to = stops[index + 1];
    return pack(
      from[0] + (to[0] - from[0]) * part + 0.5,
      from[1] + (to[1] - from[1]) * part + 0.5,
      from[2] + (to[2] - from[2]) * part + 0.5,
    );
  };
}
