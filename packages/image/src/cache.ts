import { DicomError } from '@roentgen/core';

/** What is kept of one stack. The stack owns it and the cache only points here weakly, so it goes when the stack does. */
export type Kept<Value> = Map<string, { value: Value; entry: CacheEntry }>;

/** What the cache knows of a value: where it is kept, and its size. */
interface CacheEntry {
  kept: WeakRef<Kept<unknown>>;
  key: string;
  bytes: number;
}

const IDLE_MS = 120_000;

let budget = 268_435_456;
let used = 0;
/** Least recently used first. */
const entries = /* @__PURE__ */ new Set<CacheEntry>();
const watchers = /* @__PURE__ */ new Set<() => void>();
let idleTimer: ReturnType<typeof setTimeout> | undefined;

function evict(entry: CacheEntry): void {
  entries.delete(entry);
  entry.kept.deref()?.delete(entry.key);
  used -= entry.bytes;
}

function shrinkTo(bytes: number): void {
  for (const entry of entries) {
    if (used <= bytes) break;
    evict(entry);
  }
  for (const watcher of watchers) watcher();
}

function restartIdleTimer(): void {
  clearTimeout(idleTimer);
  idleTimer = setTimeout(() => watchers.size || clearFrameCache(), IDLE_MS);
  // In Node a pending timer would keep the process alive.
  (idleTimer as unknown as { unref?(): void }).unref?.();
}

/** Makes a value the last to be evicted, if it is there. */
export function renew<Value>(kept: Kept<Value>, key: string): Value | undefined {
  const cached = kept.get(key);
  if (cached && entries.delete(cached.entry)) entries.add(cached.entry);
  return cached?.value;
}

export function getCached<Value>(kept: Kept<Value>, key: string): Value | undefined {
  if (kept.has(key)) restartIdleTimer();
  return renew(kept, key);
}

export function dropCached(kept: Kept<unknown>, key: string): void {
  const cached = kept.get(key);
  if (cached) evict(cached.entry);
}

export function putCached<Value>(kept: Kept<Value>, key: string, value: Value, bytes: number): void {
  if (bytes > budget || kept.has(key)) return;
  shrinkTo(budget - bytes);
  const entry = { kept: new WeakRef(kept), key, bytes };
  kept.set(key, { value, entry });
  entries.add(entry);
  used += bytes;
  restartIdleTimer();
}

/** Calls `changing` when something enters or leaves. A cache that is watched is in use, however long a reader pauses. */
export function watchCache(changing: () => void): () => void {
  watchers.add(changing);
  return () => {
    watchers.delete(changing);
    restartIdleTimer();
  };
}

/** The bytes that one of those who watch the cache may plan to fill. A tenth is left for what is only shown. */
export const watcherShare = (): number => (0.9 * budget) / watchers.size;

/** Sets how many bytes of frames, decoded or compressed, are kept over all stacks. The default is 256 MiB; 0 keeps none. */
export function setFrameCacheBudget(bytes: number): void {
  if (!(bytes >= 0))
    throw new DicomError('invalid-argument', `The cache budget must be 0 bytes or more, not ${bytes}.`);
  budget = bytes;
  shrinkTo(bytes);
}

/** The bytes that cached frames take, and the most that they may. */
export function frameCacheUsage(): { bytes: number; budget: number } {
  for (const entry of entries) if (!entry.kept.deref()) evict(entry);
  return { bytes: used, budget };
}

/** Lets go of every cached frame, as happens by itself after two minutes in which nobody is reading. */
export function clearFrameCache(): void {
  clearTimeout(idleTimer);
  shrinkTo(-1);
}
