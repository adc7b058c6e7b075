import { throwIfAborted } from '@roentgen/core/internal';
import { pacer, pause } from '@roentgen/image/internal';
import { type Demand, sharedWork } from '@roentgen/sources';
import { bytesOfRuns, type Runs } from './runs.ts';

/** The runs of a mask's slices. Each is read on first need, and kept while there is room. */
export interface RunStore {
  /** Hands over the runs of each item's slice, in no set order. */
  each<Item extends { index: number }>(
    items: readonly Item[],
    take: (item: Item, runs: Runs) => void,
    signal?: AbortSignal,
  ): Promise<void>;
  /** Reads the slices that are missing, in the background, until there is no more room. */
  preload(signal: AbortSignal): Promise<void>;
}

/** The pixels that are asked for at once: 64 frames of 512 × 512, whose reads are joined where they adjoin. */
const PIXELS_AT_ONCE = 2 ** 24;
const MOST_AT_ONCE = 256;
/** Only noise has so many runs. Organs take a tenth of it. */
const BYTES_PER_VOXEL = 0.75;
const LEAST_BUDGET = 2 ** 23;

interface StoreSize {
  /** How many slices there are, and the pixels of each. */
  count: number;
  pixels: number;
  /** Those at all of the mask's positions. */
  voxels: number;
  /** How many neighbouring slices cost little more to read than one. */
  together?: number;
}

export function runStore(
  read: (index: number, demand: Partial<Demand>) => Runs | Promise<Runs>,
  { count, pixels, voxels, together = 1 }: StoreSize,
): RunStore {
  const budget = Math.max(LEAST_BUDGET, BYTES_PER_VOXEL * voxels);
  const kept = new Map<number, Runs>();
  const reading = new Map<number, Promise<Runs>>();
  const share = sharedWork<Runs>();
  const batch = Math.min(MOST_AT_ONCE, Math.ceil(PIXELS_AT_ONCE / pixels));
  let used = 0;
  let full = false;
  let hasRead = false;

  async function readAndKeep(index: number, demand: Partial<Demand>): Promise<Runs> {
    const runs = kept.get(index) ?? (await read(index, demand));
    keep(index, runs);
    return runs;
  }

  function keep(index: number, runs: Runs): void {
    if (kept.has(index)) return;
    kept.set(index, runs);
    used += bytesOfRuns(runs);
    for (const [oldest, dropped] of kept) {
      if (used <= budget) break;
      kept.delete(oldest);
      used -= bytesOfRuns(dropped);
      full = true;
    }
  }

  /** A quick read is over before it is worth aborting, and signals would cost more than it does. */
  function loadQuick(index: number): Promise<Runs> {
    const running = reading.get(index) ?? readAndKeep(index, {}).finally(() => reading.delete(index));
    reading.set(index, running);
    // Nobody may be waiting for a neighbour. If it is broken, that is reported when the reader gets to it.
    running.catch(() => {});
    return running;
  }

  /** Each read gets a signal of its own, since Node warns of more than ten listeners on one. */
  function load(indices: number[], signal: AbortSignal | undefined, priority?: Demand['priority']): Promise<Runs>[] {
    throwIfAborted(signal);
    if (together > 1) return indices.map(loadQuick);
    const controllers = indices.map(() => signal && new AbortController());
    const abort = (): void => {
      for (const controller of controllers) controller?.abort(signal?.reason);
    };
    const loads = indices.map((index, i) =>
      share(`${index}`, { signal: controllers[i]?.signal, priority }, (demand) => readAndKeep(index, demand)),
    );
    signal?.addEventListener('abort', abort);
    void Promise.allSettled(loads).then(() => signal?.removeEventListener('abort', abort));
    return loads;
  }

  /** The first picture waits for its own slices alone. After that, the reader is likely to want their neighbours. */
  function neighboursOf(indices: number[]): number[] {
    const firsts = new Set(hasRead && !full ? indices.map((index) => index - (index % together)) : []);
    return [...firsts]
      .flatMap((first) => Array.from({ length: Math.min(together, count - first) }, (_, i) => first + i))
      .filter((index) => !kept.has(index) && !indices.includes(index));
  }

  return {
    async each(items, take, signal) {
      const missing = items.filter((item) => {
        const runs = kept.get(item.index);
        if (runs) take(item, runs);
        return !runs;
      });
      const pace = pacer(signal);
      for (let at = 0; at < missing.length; at += batch) {
        const some = missing.slice(at, at + batch);
        const indices = some.map(({ index }) => index);
        const loads = load([...indices, ...neighboursOf(indices)], signal);
        const loaded = await Promise.all(loads.slice(0, some.length));
        for (const [i, item] of some.entries()) take(item, loaded[i]);
        await pace();
      }
      hasRead ||= missing.length > 0;
    },
    async preload(signal) {
      for (let at = 0; at < count && !full && !signal.aborted; at += batch) {
        const some = Array.from({ length: Math.min(batch, count - at) }, (_, i) => at + i).filter((i) => !kept.has(i));
        if (some.length === 0) continue;
        // A broken slice is reported when the reader gets to it.
        await Promise.allSettled(load(some, signal, () => 'prefetch'));
        await pause();
      }
    },
  };
}
