import type { Rgb } from '@roentgen/render';

/** From XYZ under D50, the white of the ICC's connection space, to linear sRGB, with Bradford's adaptation. */
const TO_SRGB = [
  [3.1338561, -1.6168667, -0.4906146],
  [-0.9787684, 1.9161415, 0.033454],
  [0.0719453, -0.2289914, 1.4052427],
];
const D50 = [0.96422, 1, 0.82521];

const toRgb = ([red, green, blue]: number[]): Rgb => {
  const byte = (value: number): number => Math.max(0, Math.min(255, Math.round(value)));
  return [byte(red), byte(green), byte(blue)];
};

const isColor = (values: number[]): boolean => values.length === 3 && values.every(Number.isFinite);

export const rgbOf = (values: number[]): Rgb | undefined => (isColor(values) ? toRgb(values) : undefined);

/** From a CIELab value, scaled to 16 bits as in PS3.3 C.10.7.1.1. */
export function rgbOfLab(values: number[]): Rgb | undefined {
  if (!isColor(values)) return undefined;
  const y = ((values[0] * 100) / 65535 + 16) / 116;
  const xyz = [y + (values[1] / 257 - 128) / 500, y, y - (values[2] / 257 - 128) / 200].map(
    (root, i) => D50[i] * (root > 6 / 29 ? root ** 3 : (108 / 841) * (root - 4 / 29)),
  );
  const linear = TO_SRGB.map((row) => row.reduce((sum, weight, i) => sum + weight * xyz[i], 0));
  return toRgb(linear.map((light) => 255 * (light > 0.0031308 ? 1.055 * light ** (1 / 2.4) - 0.055 : 12.92 * light)));
}

/** The inverse of `TO_SRGB`. */
const FROM_SRGB = [
  [0.4360747, 0.3850649, 0.1430804],
  [0.2225045, 0.7168786, 0.0606169],
  [0.0139322, 0.0971045, 0.7141733],
];

/** The inverse of `rgbOfLab`. */
export function labOfRgb(color: Rgb): number[] {
  const linear = color.map((byte) => (byte > 10.31 ? ((byte / 255 + 0.055) / 1.055) ** 2.4 : byte / 255 / 12.92));
  const [x, y, z] = FROM_SRGB.map((row, i) => row.reduce((sum, weight, j) => sum + weight * linear[j], 0) / D50[i]).map(
    (part) => (part > (6 / 29) ** 3 ? Math.cbrt(part) : (841 / 108) * part + 4 / 29),
  );
  return [(116 * y - 16) * 655.35, (500 * (x - y) + 128) * 257, (200 * (y - z) + 128) * 257].map((value) =>
    Math.max(0, Math.min(65535, Math.round(value) || 0)),
  );
}

/** For a segment that has none. Steps of the golden angle keep the hues of near numbers far apart. */
export function colorFor(number: number): Rgb {
  const step = Math.abs(Math.round(number) - 1);
  const hue = ((step * 137.508) % 360) / 60;
  const saturation = [0.8, 0.62, 0.9][Math.floor(step / 5) % 3];
  return toRgb(
    [5, 3, 1].map((shift) => {
      const at = (shift + hue) % 6;
      return 245 * (1 - saturation * Math.max(0, Math.min(at, 4 - at, 1)));
    }),
  );
}
