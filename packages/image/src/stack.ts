import { DicomError } from '@roentgen/core';
import { throwIfAborted } from '@roentgen/core/internal';
import { type Demand, sharedWork } from '@roentgen/sources';
import { dropCached, getCached, type Kept, putCached } from './cache.ts';
import type { Frame, FrameStack } from './types.ts';

export interface FrameRequest extends Demand {
  previewSize?: number;
}

/** A frame that is read and not yet decoded. */
export interface EncodedFrame {
  /** The memory that it takes, if it is worth keeping: compressed, and from a source that is slow to read again. */
  bytes?: number;
  decode(request: FrameRequest): Promise<Frame>;
}

export type ReadFrame = (index: number, demand: Demand) => Promise<EncodedFrame>;

export interface FrameReader {
  frameCount: number;
  read: ReadFrame;
  /** Whether asking for a preview can save work. If not, a preview and the full frame share one decode. */
  hasPreview?(index: number): boolean;
  /** The frames are worked out on the page's own thread from what is in memory, so loading all would only stall it. */
  computed?: boolean;
}

/** What the cache has of a stack, for prefetch.ts. */
export interface StackCache {
  frames: Kept<Frame>;
  encoded: Kept<EncodedFrame>;
  keyOf(index: number): string;
  /** Reads a frame and keeps it undecoded, if that is worth while. */
  fetch(key: string, caller: Partial<Demand>): Promise<EncodedFrame>;
  computed?: boolean;
}

/** By a stack's `frame` method, which goes with it when it is copied. */
export const stackCaches = /* @__PURE__ */ new WeakMap<FrameStack['frame'], StackCache>();

export function checkFrameIndex(index: number, frameCount: number): void {
  if (Number.isInteger(index) && index >= 0 && index < frameCount) return;
  throw new DicomError('frame-out-of-range', `There is no frame ${index}: frames run from 0 to ${frameCount - 1}.`);
}

/** The `read` of frames that have no bytes of their own. */
export const madeBy =
  (make: (index: number, request: FrameRequest) => Promise<Frame>): ReadFrame =>
  async (index) => ({ decode: (request) => make(index, request) });

export const bytesOfFrame = ({ overlays = [], pixels }: Frame): number =>
  overlays.reduce((sum, overlay) => sum + overlay.pixels.length, pixels.byteLength);

/** A stack's `frame` method: the reader behind the shared cache. */
export function cachedFrames({ frameCount, read, hasPreview, computed }: FrameReader): FrameStack['frame'] {
  const frames: Kept<Frame> = new Map();
  const encoded: Kept<EncodedFrame> = new Map();
  const shareDecoding = sharedWork<Frame>();
  const shareReading = sharedWork<EncodedFrame>();

  async function fetch(key: string, caller: Partial<Demand>, cache = true): Promise<EncodedFrame> {
    const found = getCached(encoded, key) ?? (await shareReading(key, caller, (demand) => read(+key, demand)));
    if (cache && found.bytes) putCached(encoded, key, found, found.bytes);
    return found;
  }

  const frame: FrameStack['frame'] = async (index, { signal, priority, previewSize: wanted, cache = true } = {}) => {
    throwIfAborted(signal);
    checkFrameIndex(index, frameCount);
    const previewSize = wanted && hasPreview?.(index) ? wanted : undefined;
    const fullKey = `${index}`;
    const key = previewSize ? `${index}@${previewSize}` : fullKey;
    const cached = getCached(frames, fullKey) ?? getCached(frames, key);
    if (cached) return cached;
    // With no priority given, a request made for other shared work follows that work's.
    return shareDecoding(key, { signal, priority: priority && (() => priority) }, async (demand) => {
      const { decode } = await fetch(fullKey, demand, cache);
      const decoded = await decode({ ...demand, previewSize }).catch((error: unknown) => {
        // The bytes may have been damaged on their way, so the next try reads them again.
        if (!demand.signal.aborted) dropCached(encoded, fullKey);
        throw error;
      });
      if (cache) putCached(frames, decoded.previewOf ? key : fullKey, decoded, bytesOfFrame(decoded));
      return decoded;
    });
  };
  stackCaches.set(frame, { frames, encoded, keyOf: String, fetch, computed });
  return frame;
}
