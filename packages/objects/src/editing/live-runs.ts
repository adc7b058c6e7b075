// The runs of a label map's slices. After an edit, only the rows that it touched are looked at again.

import { pacer } from '@roentgen/image/internal';
import type { LabelStore } from '@roentgen/measure';
import type { RunStore } from '../masks/run-store.ts';
import { bytesOfRuns, NO_RUNS, type Runs, withRows } from '../masks/runs.ts';

export interface LiveRuns extends RunStore {
  touch(slice: number, top: number, bottom: number): void;
  of(slice: number): Runs;
}

export function liveRuns(labels: () => Pick<LabelStore<unknown>, 'size' | 'stored'>): LiveRuns {
  const kept = new Map<number, Runs>();
  const stale = new Map<number, [top: number, bottom: number]>();

  function touch(slice: number, top: number, bottom: number): void {
    const [above, below] = stale.get(slice) ?? [top, bottom];
    stale.set(slice, [Math.min(top, above), Math.max(bottom, below)]);
  }

  function of(slice: number): Runs {
    const [old = NO_RUNS, rows] = [kept.get(slice), stale.get(slice)];
    const { size, stored } = labels();
    if (!rows || !stored) return old;
    const pixels = size.width * size.height;
    const runs = withRows(old, stored.subarray(slice * pixels, (slice + 1) * pixels), size.width, ...rows);
    stale.delete(slice);
    kept.set(slice, runs);
    // Only noise has runs that take more room than its pixels.
    if (bytesOfRuns(runs) > Math.max(pixels, 2 ** 14)) {
      kept.delete(slice);
      touch(slice, runs.top, runs.bottom);
    }
    return runs;
  }

  return {
    touch,
    of,
    async each(items, take, signal) {
      const pace = pacer(signal);
      for (const item of items) {
        const isWork = stale.has(item.index);
        take(item, of(item.index));
        if (isWork) await pace();
      }
    },
    preload: async () => {},
  };
}
