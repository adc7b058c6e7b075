import { DicomError } from '@roentgen/core';
import type { Frame, Lut, RealWorldMapping } from '../types.ts';

export const samplesPerPixel = ({ pixels, width, height }: Frame): number => pixels.length / (width * height);

/** Whether samples measure something, rather than name a colour. */
export const isGrey = (frame: Frame): boolean => samplesPerPixel(frame) === 1 && frame.photometric !== 'PALETTE COLOR';

export const lookUp = ({ entries, firstInput }: Lut, input: number): number =>
  entries[Math.max(0, Math.min(entries.length - 1, Math.round(input) - firstInput))];

/** Stored value to modality value, PS3.3 C.11.1. */
export function modalityOf({
  modalityLut,
  rescale,
}: Pick<Frame, 'modalityLut' | 'rescale'>): (stored: number) => number {
  if (modalityLut) return (stored) => lookUp(modalityLut, stored);
  const { slope = 1, intercept = 0 } = rescale ?? {};
  return (stored) => stored * slope + intercept;
}

/**
 * The stored value of the pixel that holds the point (x, y), or its red, green and blue. Undefined outside the frame.
 * On a preview, x and y count the full frame's pixels.
 */
export function sampleAt(frame: Frame, x: number, y: number): number | [number, number, number] | undefined {
  const { width, height, pixels, previewOf } = frame;
  const column = Math.floor(previewOf ? (x * width) / previewOf.width : x);
  const row = Math.floor(previewOf ? (y * height) / previewOf.height : y);
  if (!(column >= 0 && column < width && row >= 0 && row < height)) return undefined;
  const at = row * width + column;
  return samplesPerPixel(frame) === 3 ? [pixels[3 * at], pixels[3 * at + 1], pixels[3 * at + 2]] : pixels[at];
}

/** The value at (x, y) in `frame.unit`. Undefined outside the frame, and for colour. */
export function modalityValue(frame: Frame, x: number, y: number): number | undefined {
  const stored = sampleAt(frame, x, y);
  return typeof stored === 'number' && isGrey(frame) ? modalityOf(frame)(stored) : undefined;
}

/** Every pixel's value in `frame.unit`, in a new array: 32-bit floats, or 64-bit for samples that need them. */
export function modalityValues(frame: Frame): Float32Array | Float64Array {
  if (!isGrey(frame)) throw new DicomError('not-greyscale', 'A colour frame has no modality values.');
  const { pixels } = frame;
  const fitsSingle = pixels.BYTES_PER_ELEMENT <= 2 || pixels instanceof Float32Array;
  const values = fitsSingle ? new Float32Array(pixels.length) : new Float64Array(pixels.length);
  const toModality = modalityOf(frame);
  for (let i = 0; i < pixels.length; i++) values[i] = toModality(pixels[i]);
  return values;
}

/** A stored value as the quantity of a mapping; NaN outside its ranges. */
export function realWorldValue({ ranges }: RealWorldMapping, stored: number): number {
  for (const range of ranges) {
    if (!(stored >= range.min && stored <= range.max)) continue;
    return 'entries' in range ? range.entries[Math.round(stored - range.min)] : stored * range.slope + range.intercept;
  }
  return Number.NaN;
}
