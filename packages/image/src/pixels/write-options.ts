import type { StreamOptions } from '@roentgen/core';
import type { Progress } from '../types.ts';

export interface PixelWriteOptions {
  signal?: AbortSignal;
  /** Counts frames. */
  onProgress?(progress: Progress): void;
}

export interface TranscodeStreamOptions extends PixelWriteOptions, Omit<StreamOptions, 'onProgress'> {
  /**
   * Keeps the new pixel data, in a temporary file say, and gives it back once all of it is there. The header can then
   * be written last, with a Basic Offset Table; without this the table is empty.
   */
  spool?(pixels: AsyncIterable<Uint8Array>): Promise<AsyncIterable<Uint8Array> | Iterable<Uint8Array>>;
}
