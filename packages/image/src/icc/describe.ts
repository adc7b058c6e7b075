// Shows colour as its ICC profile says, PS3.3 C.11.15.
import type { Dataset } from '@roentgen/core';
import { isFloat, type PixelArrayType } from '../pixels/range.ts';
import type { Describe } from '../tags/describer.ts';
import { type FrameTags, itemsOf, textOf, type Warn } from '../tags/lookup.ts';
import type { Frame, Palette } from '../types.ts';
import { clampUnit } from './curves.ts';
import { matrixStep, type Profile, readProfile } from './profile.ts';

type ToSrgb = NonNullable<Frame['toSrgb']>;

/** The inverse of the primaries in sRGB's own profile, which are under D50. */
// biome-ignore format: one row a line
const XYZ_TO_SRGB = [
  3.1341122, -1.6173925, -0.4906334,
  -0.9787873, 1.9162796, 0.0334547,
  0.071983, -0.2289859, 1.4053851,
];

/** A power for each sample would take most of the time, and this many steps lose under a tenth of a level in 255. */
const LIGHT_STEPS = 32_768;

/** IEC 61966-2-1. */
const encodeSrgb = (light: number): number => (light <= 0.0031308 ? 12.92 * light : 1.055 * light ** (1 / 2.4) - 0.055);

function converterOf({ curves, steps: toXyz }: Profile): ToSrgb {
  const steps = [...toXyz, matrixStep(XYZ_TO_SRGB)];
  const encoded = Float32Array.from({ length: LIGHT_STEPS + 1 }, (_, i) => encodeSrgb(i / LIGHT_STEPS));
  return (rgb, bits) => {
    const max = 2 ** bits - 1;
    const levels = Math.min(max, 65_535);
    const inputs = curves.map((curve) => Float32Array.from({ length: levels + 1 }, (_, i) => curve(i / levels)));
    const out = new (rgb.constructor as PixelArrayType)(rgb.length);
    const colour = new Float64Array(3);
    for (let at = 0; at < rgb.length; at += 3) {
      for (let i = 0; i < 3; i++) colour[i] = inputs[i][(clampUnit(rgb[at + i] / max) * levels + 0.5) | 0];
      for (const step of steps) step(colour);
      for (let i = 0; i < 3; i++) out[at + i] = encoded[(clampUnit(colour[i]) * LIGHT_STEPS + 0.5) | 0] * max + 0.5;
    }
    return out;
  };
}

/** Most profiles are sRGB's own, and cost nothing to draw. Their rounding moves a black channel by up to two levels. */
function changesNothing(toSrgb: ToSrgb): boolean {
  const cube = Uint8Array.from({ length: 3 * 16 ** 3 }, (_, i) => 17 * ((Math.floor(i / 3) >> (4 * (i % 3))) & 15));
  return toSrgb(cube, 8).every((value, i) => Math.abs(value - cube[i]) <= 2);
}

function toSrgbOf(holder: Dataset, warn: Warn): ToSrgb | undefined {
  const bytes = holder.element('ICCProfile')?.bytes;
  if (!bytes?.length) return undefined;
  try {
    const toSrgb = converterOf(readProfile(bytes));
    return changesNothing(toSrgb) ? undefined : toSrgb;
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    warn('invalid-icc-profile', `The ICC profile cannot be used (${error.message}); colours are shown as stored.`);
    return undefined;
  }
}

/** A slide keeps a profile with each of its optical paths, PS3.3 C.8.12.5. */
function opticalPathOf({ dataset, items }: FrameTags): Dataset | undefined {
  const name = textOf(items('OpticalPathIdentificationSequence')[0], 'OpticalPathIdentifier');
  const paths = itemsOf(dataset, 'OpticalPathSequence');
  return paths.find((path) => textOf(path, 'OpticalPathIdentifier') === name) ?? paths[0];
}

function convertPalette({ firstInput, ...tables }: Palette, toSrgb: ToSrgb): Palette {
  const channels = [tables.red, tables.green, tables.blue];
  const rgb = toSrgb(
    Uint8Array.from({ length: 3 * tables.red.length }, (_, i) => channels[i % 3][Math.floor(i / 3)]),
    8,
  );
  const [red, green, blue] = channels.map((table, channel) => table.map((_, i) => rgb[3 * i + channel]));
  return { firstInput, red, green, blue };
}

export const describe: Describe = ({ photometric, supplementalPalette, pixels }, { tags, once }) => {
  if ((photometric?.startsWith('MONO') && !supplementalPalette) || isFloat(pixels)) return {};
  const holder = tags.dataset.has('ICCProfile') ? tags.dataset : opticalPathOf(tags);
  const name = `profile ${textOf(holder, 'OpticalPathIdentifier')}`;
  const toSrgb = holder && once(name, (warn) => toSrgbOf(holder, warn));
  if (!toSrgb || !supplementalPalette) return { toSrgb };
  // The greys beside a supplemental palette are not the profile's to change.
  return { supplementalPalette: once(`${name} palette`, () => convertPalette(supplementalPalette, toSrgb)) };
};
