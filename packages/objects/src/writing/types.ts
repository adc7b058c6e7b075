import type { Progress } from '@roentgen/image';

export interface SaveOptions {
  signal?: AbortSignal;
  onProgress?(progress: Progress): void;
}

export interface SegmentationOptions extends SaveOptions {
  /** The Series Description, which lists of a study show. */
  description?: string;
  /** What made the segments, if they were not drawn by hand. */
  algorithm?: { type: 'AUTOMATIC' | 'SEMIAUTOMATIC'; name: string };
}
