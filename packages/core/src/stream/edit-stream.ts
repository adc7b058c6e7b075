import { Dataset, type DatasetInit } from '../dataset/dataset.ts';
import { type Key, resolveKey } from '../dataset/keys.ts';
import { includeKeywords } from '../dictionary/all-keywords.ts';
import { DicomError } from '../errors.ts';
import type { WriteOptions } from '../write/write.ts';
import type { ByteStream } from './chunks.ts';
import type { StreamElement } from './element.ts';
import { readElements, type StreamOptions } from './reader.ts';
import { writeElements } from './write-elements.ts';

export interface EditOptions extends StreamOptions, WriteOptions {
  /** Top-level elements to add or replace. */
  set?: DatasetInit | Dataset;
  /** Top-level elements to remove. */
  delete?: readonly Key[];
}

/** Passes a file of any size through some changes. A truncated input is an error, since the output would hide it. */
export function editStream(stream: ByteStream, options: EditOptions = {}): AsyncGenerator<Uint8Array> {
  includeKeywords();
  const added = options.set instanceof Dataset ? options.set : new Dataset(options.set);
  const removed = new Set(options.delete?.map(resolveKey));
  const onWarning: StreamOptions['onWarning'] = (warning) => {
    if (warning.code === 'truncated') throw new DicomError(warning.code, warning.message);
    options.onWarning?.(warning);
  };
  async function* edited(): AsyncGenerator<StreamElement | Dataset> {
    yield added;
    for await (const element of readElements(stream, { ...options, onWarning })) {
      if (!removed.has(element.path[0])) yield element;
    }
  }
  return writeElements(edited(), options);
}
