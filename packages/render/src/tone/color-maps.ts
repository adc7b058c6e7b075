import { DicomError } from '@roentgen/core';
import type { Rgb } from '@roentgen/measure';

export type { Rgb };

/** From 'hotIron' on, they are the standard's palettes. PS3.6 annex B. */
export type ColorMapName =
  | 'gray'
  | 'hot'
  | 'bone'
  | 'rainbow'
  | 'coolwarm'
  | 'hotIron'
  | 'pet'
  | 'hotMetalBlue'
  | 'pet20Step'
  | 'spring'
  | 'summer'
  | 'fall'
  | 'winter';

/** A built-in map, or two or more colours at even steps from low to high. */
export type ColorMap = ColorMapName | readonly Rgb[];

/** A digit for each channel, in sixteenths, but for `f`, which is 255. */
const PET_STEPS = '00060533533755866b77c88e3633935c54e4ee5dd6db4d90c60b30f00fff';

/** For the palettes that do not bend at even steps. */
const allEntries = (levelsAt: (entry: number) => number[]): Rgb[] =>
  Array.from({ length: 256 }, (_, entry): Rgb => {
    const [red, green, blue] = Uint8ClampedArray.from(levelsAt(entry));
    return [red, green, blue];
  });

const pet = (i: number): number[] => [
  2 * i - 127,
  i < 64 ? 2 * i : Math.abs(2 * i - 255),
  i < 128 ? 2 * i : Math.abs(4 * i - 766),
];

function pet20Step(entry: number): number[] {
  const at = 3 * Math.min(19, Math.floor(entry / 12.75));
  return [...PET_STEPS.slice(at, at + 3)].map((digit) => (digit === 'f' ? 255 : 16 * Number.parseInt(digit, 16)));
}

// biome-ignore format: one map a line
export const colorMaps: Readonly<Record<ColorMapName, readonly Rgb[]>> = {
  gray: [[0, 0, 0], [255, 255, 255]],
  hot: [[0, 0, 0], [128, 0, 0], [255, 0, 0], [255, 128, 0], [255, 255, 255]],
  bone: [[0, 0, 0], [56, 56, 78], [112, 123, 143], [169, 200, 200], [255, 255, 255]],
  rainbow: [[0, 0, 0], [0, 0, 255], [0, 255, 255], [0, 255, 0], [255, 255, 0], [255, 0, 0]],
  coolwarm: [[59, 76, 192], [141, 176, 254], [221, 221, 221], [244, 154, 123], [180, 4, 38]],
  hotIron: [[0, 0, 0], [128, 0, 0], [255, 0, 0], [255, 127, 0], [255, 255, 255]],
  pet: /* @__PURE__ */ allEntries(pet),
  hotMetalBlue: [
    [0, 0, 0], [0, 0, 33], [0, 0, 67], [0, 0, 100], [0, 0, 133], [0, 0, 167], [50, 0, 200], [90, 0, 150], [140, 32, 50],
    [190, 64, 0], [255, 96, 0], [255, 128, 50], [255, 160, 100], [255, 192, 150], [255, 224, 200], [255, 255, 255],
  ],
  pet20Step: /* @__PURE__ */ allEntries(pet20Step),
  spring: [[255, 0, 255], [255, 255, 0]],
  summer: [[0, 255, 0], [0, 191, 0], [0, 128, 254]],
  fall: [[255, 255, 0], [255, 0, 0]],
  winter: [[0, 0, 255], [0, 128, 191], [127, 255, 128]],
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
  const stepped = stops === colorMaps.pet20Step;
  return (brightness) => {
    const index = Math.min(last - 1, Math.floor(brightness * last));
    const between = brightness * last - index;
    const part = stepped ? Math.round(between) : between;
    const from = stops[index];
    const to = stops[index + 1];
    return pack(
      from[0] + (to[0] - from[0]) * part + 0.5,
      from[1] + (to[1] - from[1]) * part + 0.5,
      from[2] + (to[2] - from[2]) * part + 0.5,
    );
  };
}
