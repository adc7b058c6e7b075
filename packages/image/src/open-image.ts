import { type Dataset, fileOf, type ParseOptions } from '@roentgen/core';
import { isDataset, readHeader, throwIfAborted } from '@roentgen/core/internal';
import { isAtHand, type Source, toByteSource, type UrlOptions } from '@roentgen/sources';
import { imageOf, instanceSourceOf, type StrictOption } from './instance.ts';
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

/** As `openImage`, without all keywords. */
export async function readImage(source: Source | Dataset, options: OpenOptions = {}): Promise<DicomImage> {
  const { signal, strict, limits } = options;
  throwIfAborted(signal);
  const bytes = isDataset(source) ? undefined : await toByteSource(source, options);
  const file = bytes ? await readHeader(bytes, { signal, strict, limits }) : fileOf(source as Dataset);
  const image = imageOf(instanceSourceOf(file), { strict, atHand: !bytes || isAtHand(bytes) });
  return repeatsPositions(image) ? (await import('./studies/image-repeats.ts')).withRepeats(image) : image;
}
