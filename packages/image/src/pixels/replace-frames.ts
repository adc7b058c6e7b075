import type { Dataset } from '@roentgen/core';
import type { Frame } from '../types.ts';
import type { PixelWriteOptions } from './write-options.ts';

/**
 * A copy of a dataset that holds these frames, uncompressed, under a new SOP Instance UID. The image tags follow the
 * frames: size, bits, colour, rescale, unit, padding, spacing, position and shutters.
 */
export async function replaceFrames(
  dataset: Dataset,
  frames: Iterable<Frame>,
  options: PixelWriteOptions = {},
): Promise<Dataset> {
  return (await import('./with-frames.ts')).withFrames(dataset, frames, options);
}
