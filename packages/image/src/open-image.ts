import { Dataset, fileOf, openFile, type ParseOptions } from '@roentgen/core';
import { throwIfAborted } from '@roentgen/core/internal';
import { type Source, toByteSource, type UrlOptions } from '@roentgen/sources';
import { createImage, instanceSourceOf, type StrictOption } from './instance.ts';
import { hasSlicesOfItsOwn } from './tags/lookup.ts';
import type { DicomImage } from './types.ts';

export interface OpenOptions extends UrlOptions, StrictOption, Pick<ParseOptions, 'limits'> {}

function repeatsPositions({ dataset, frameCount, plane }: DicomImage): boolean {
  const seen = new Set<string>();
  for (let index = 0; index < frameCount && hasSlicesOfItsOwn(dataset); index++) {
    const position = plane?.(index)?.position.map((value) => Math.round(20 * value));
    if (!position || seen.add(position.join()).size <= index) return !!position;
  }
  return false;
}

/**
 * Opens one DICOM file by reading its header; each frame is read when it is asked for. An object with no image opens
 * too, with no frames, so that its tags can be read.
 */
export async function openImage(source: Source | Dataset, options: OpenOptions = {}): Promise<DicomImage> {
  const { signal, strict, limits } = options;
  throwIfAborted(signal);
  const file =
    source instanceof Dataset
      ? fileOf(source)
      : await openFile(await toByteSource(source, options), { signal, strict, limits });
  const image = createImage(instanceSourceOf(file), options);
  return repeatsPositions(image) ? (await import('./studies/image-repeats.ts')).withRepeats(image) : image;
}
