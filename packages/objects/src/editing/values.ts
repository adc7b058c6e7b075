import { type Frame, type FrameStack, realWorldValue, type Volume } from '@roentgen/image';
import { isGrey, modalityOf } from '@roentgen/image/internal';
import { isVolume } from '../model/grid.ts';

/** The value of the pixel at an offset in a slice, as a probe gives it, or a colour's brightness. NaN for padding. */
export type Values = (offset: number) => number;

/** The weights of PS3.3 C.7.6.3.1.2. */
const brightness = (red: number, green: number, blue: number): number => 0.299 * red + 0.587 * green + 0.114 * blue;

function greysOf(frame: Pick<Frame, 'pixels' | 'padding' | 'realWorld' | 'rescale' | 'modalityLut'>): Values {
  const { pixels, realWorld, padding: { min, max } = { min: 1, max: 0 } } = frame;
  const toValue = realWorld ? (stored: number) => realWorldValue(realWorld, stored) : modalityOf(frame);
  return (offset) => {
    const stored = pixels[offset];
    return stored >= min && stored <= max ? Number.NaN : toValue(stored);
  };
}

function valuesOfFrame(frame: Frame): Values {
  const { pixels, palette } = frame;
  if (isGrey(frame)) return greysOf(frame);
  if (!palette) return (offset) => brightness(pixels[3 * offset], pixels[3 * offset + 1], pixels[3 * offset + 2]);
  return (offset) => {
    const entry = Math.max(0, Math.min(palette.red.length - 1, pixels[offset] - palette.firstInput));
    return brightness(palette.red[entry], palette.green[entry], palette.blue[entry]);
  };
}

export async function valuesOf(source: FrameStack | Volume, slice: number, signal?: AbortSignal): Promise<Values> {
  if (!isVolume(source)) return valuesOfFrame(await source.frame(slice, { signal }));
  const { width, height, depth, voxels, channels, padding, rescale } = source;
  const [red, green, blue] = [0, 1, 2].map((channel) => voxels.subarray((channel * depth + slice) * width * height));
  return channels
    ? (offset) => brightness(red[offset], green[offset], blue[offset])
    : greysOf({ pixels: red, padding, rescale });
}
