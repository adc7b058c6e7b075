import { DicomError } from '@roentgen/core';
import { throwIfAborted } from '@roentgen/core/internal';
import { type Demand, sharedWork } from '@roentgen/sources';
import { type CachedFrames, getCached, putCached } from './cache.ts';
import type { Frame, FrameStack } from './types.ts';

export interface FrameRequest extends Demand {
  previewSize?: number;
}

export interface FrameReader {
  frameCount: number;
  load(index: number, request: FrameRequest): Promise<Frame>;
  /** Whether asking for a preview can save work. If not, a preview and the full frame share one decode. */
  hasPreview?(index: number): boolean;
}

export function checkFrameIndex(index: number, frameCount: number): void {
  if (Number.isInteger(index) && index >= 0 && index < frameCount) return;
  throw new DicomError('frame-out-of-range', `There is no frame ${index}: frames run from 0 to ${frameCount - 1}.`);
}

/** A stack's `frame` method: the reader behind the shared cache. */
export function cachedFrames({ frameCount, load, hasPreview }: FrameReader): FrameStack['frame'] {
  const frames: CachedFrames = new Map();
  const share = sharedWork<Frame>();
  return async (index, { signal, priority, previewSize: wanted, cache = true } = {}) => {
    throwIfAborted(signal);
    checkFrameIndex(index, frameCount);
    const previewSize = wanted && hasPreview?.(index) ? wanted : undefined;
    const fullKey = `${index}`;
    const key = previewSize ? `${index}@${previewSize}` : fullKey;
    const cached = getCached(frames, fullKey) ?? getCached(frames, key);
    if (cached) return cached;
    // With no priority given, a request made for other shared work follows that work's.
    return share(key, { signal, priority: priority && (() => priority) }, async (demand) => {
      const frame = await load(index, { ...demand, previewSize });
      if (cache) putCached(frames, frame.previewOf ? key : fullKey, frame);
      return frame;
    });
  };
}
