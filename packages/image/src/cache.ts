import { DicomError } from '@roentgen/core';
import type { Frame } from './types.ts';

/** One stack's frames. The stack owns them and the cache only points here weakly, so they go when the stack does. */
export type CachedFrames = Map<string, { frame: Frame; entry: CacheEntry }>;

/** What the cache knows of a frame: where it is kept, and its size. */
interface CacheEntry {
  frames: WeakRef<CachedFrames>;
  key: string;
  bytes: number;
}

const IDLE_MS = 120_000;

let budget = 268_435_456;
let used = 0;
/** Least recently used first. */
let entries: Set<CacheEntry> | undefined;
let idleTimer: ReturnType<typeof setTimeout> | undefined;

function evict(entry: CacheEntry): void {
  entries?.delete(entry);
  entry.frames.deref()?.delete(entry.key);
  used -= entry.bytes;
}

function shrinkTo(bytes: number): void {
  for (const entry of entries ?? []) {
    if (used <= bytes) return;
    evict(entry);
  }
}

function markUsed(entry: CacheEntry): void {
  entries ??= new Set();
  entries.delete(entry);
  entries.add(entry);
  clearTimeout(idleTimer);
  idleTimer = setTimeout(clearFrameCache, IDLE_MS);
  // In Node a pending timer would keep the process alive.
  (idleTimer as unknown as { unref?(): void }).unref?.();
}

export function getCached(frames: CachedFrames, key: string): Frame | undefined {
  const cached = frames.get(key);
  if (cached) markUsed(cached.entry);
  return cached?.frame;
}

export function putCached(frames: CachedFrames, key: string, frame: Frame): void {
  const bytes = (frame.overlays ?? []).reduce((sum, { pixels }) => sum + pixels.length, frame.pixels.byteLength);
  if (bytes > budget || frames.has(key)) return;
  shrinkTo(budget - bytes);
  const entry = { frames: new WeakRef(frames), key, bytes };
  frames.set(key, { frame, entry });
  used += bytes;
  markUsed(entry);
}

/** Sets how many bytes of decoded frames are kept, over all stacks. The default is 256 MiB; 0 keeps none. */
export function setFrameCacheBudget(bytes: number): void {
  if (!(bytes >= 0))
    throw new DicomError('invalid-argument', `The cache budget must be 0 bytes or more, not ${bytes}.`);
  budget = bytes;
  shrinkTo(bytes);
}

/** The bytes that cached frames take, and the most that they may. */
export function frameCacheUsage(): { bytes: number; budget: number } {
  for (const entry of entries ?? []) if (!entry.frames.deref()) evict(entry);
  return { bytes: used, budget };
}

/** Lets go of every cached frame, as happens by itself after two minutes without a request. */
export function clearFrameCache(): void {
  clearTimeout(idleTimer);
  shrinkTo(-1);
}
