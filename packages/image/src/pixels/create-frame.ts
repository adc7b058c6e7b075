import { DicomError } from '@roentgen/core';
import type { Frame, PixelArray } from '../types.ts';
import { bitsFor, isFloat, isSigned, rangeOf } from './range.ts';

const PIXEL_ARRAY = /^((Int|Uint)(8|16|32)|Float(32|64))Array$/;

const invalid = (message: string): DicomError => new DicomError('invalid-argument', message);

/** Checks that pixels fit their size and colour model, and gives that model. */
function photometricOf(pixels: PixelArray, { width, height, photometric, palette }: Omit<Frame, 'pixels'>) {
  if (!PIXEL_ARRAY.test(pixels?.[Symbol.toStringTag])) {
    throw invalid('Pixels must be a typed array of 8, 16 or 32-bit integers, or of floats.');
  }
  if (![width, height].every((side) => Number.isInteger(side) && side > 0)) {
    throw invalid(`A frame cannot be ${width} × ${height} pixels.`);
  }
  const count = width * height;
  const model = photometric ?? (pixels.length === 3 * count ? 'RGB' : palette ? 'PALETTE COLOR' : 'MONOCHROME2');
  const needed = model === 'RGB' ? 3 * count : count;
  if (pixels.length !== needed) {
    throw invalid(`A ${width} × ${height} ${model} frame has ${needed} samples, but the array has ${pixels.length}.`);
  }
  if (model === 'PALETTE COLOR' && !palette) throw invalid('A PALETTE COLOR frame needs a palette.');
  return model;
}

/**
 * A frame of your own pixels, which are not copied: one sample a pixel for grey, or three for interleaved RGB.
 * `description` may be another frame, to keep its size, rescale and place. Bits Stored grows to hold the values.
 */
export function createFrame(pixels: PixelArray | Uint8ClampedArray, description: Omit<Frame, 'pixels'>): Frame {
  const samples =
    pixels?.[Symbol.toStringTag] === 'Uint8ClampedArray'
      ? new Uint8Array(pixels.buffer, pixels.byteOffset, pixels.length)
      : (pixels as PixelArray);
  const photometric = photometricOf(samples, description);
  const cell = 8 * samples.BYTES_PER_ELEMENT;
  const stated = isFloat(samples) ? cell : Math.min(description.bitsStored ?? cell, cell);
  const bitsStored = stated === cell ? cell : Math.max(stated, bitsFor(rangeOf(samples), isSigned(samples)));
  return { ...description, pixels: samples, photometric, bitsStored };
}
