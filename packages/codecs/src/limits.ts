import { DicomError } from '@roentgen/core';

/** 16384 × 16384 grey pixels. The largest mammograms and stitched radiographs hold under a quarter of that. */
export const MAX_SAMPLES: number = 2 ** 28;

export interface FrameSize {
  width: number;
  height: number;
  samplesPerPixel: number;
}

/** Counts a frame's samples, refusing a size that is empty or absurd. Call it before allocating. */
export function countSamples({ width, height, samplesPerPixel }: FrameSize): number {
  const size = (): string => `${width} × ${height} × ${samplesPerPixel}`;
  if (![width, height, samplesPerPixel].every((side) => Number.isInteger(side) && side > 0)) {
    throw new DicomError('invalid-image', `A frame cannot have ${size()} samples.`);
  }
  const count = width * height * samplesPerPixel;
  if (count > MAX_SAMPLES) {
    throw new DicomError('frame-too-large', `A frame of ${size()} samples is over the limit of ${MAX_SAMPLES}.`);
  }
  return count;
}

/** WebAssembly memory never shrinks, so an instance that has grown past this is let go. */
export const MAX_KEPT_MEMORY: number = 256 * 2 ** 20;
