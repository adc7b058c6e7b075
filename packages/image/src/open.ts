// The ways in for an app. It may ask what they give for any keyword, so they bring all; a viewport does without.
import type { Dataset } from '@roentgen/core';
import { includeKeywords } from '@roentgen/core/internal';
import type { Source } from '@roentgen/sources';
import { type OpenOptions, readImage } from './open-image.ts';
import { type OpenStackOptions, readStack, type StackInput } from './open-stack.ts';
import type { DicomImage, FrameStack } from './types.ts';

/**
 * Opens one DICOM file by reading its header; each frame is read when it is asked for. An object with no image opens
 * too, with no frames, so that its tags can be read.
 */
export function openImage(source: Source | Dataset, options: OpenOptions = {}): Promise<DicomImage> {
  includeKeywords();
  return readImage(source, options);
}

/**
 * The one stack that a viewport shows of whatever it is given: a file's frames, or the first series that is not a
 * localizer. If there is nothing to show, the error says why.
 */
export function openStack(input: StackInput, options: OpenStackOptions = {}): Promise<FrameStack> {
  includeKeywords();
  return readStack(input, options);
}
