import type { ByteSource } from '@roentgen/core';
import { untilAborted } from '@roentgen/core/internal';

interface Wanted {
  offset: number;
  length: number;
  signal?: AbortSignal;
  resolve(bytes: Promise<Uint8Array>): void;
}

/** The headers of fragments lie between compressed frames. */
const LONGEST_GAP = 64;
const LONGEST_READ = 1 << 22;

/** Makes one read of those that adjoin and are asked for together. Each read of a file costs a millisecond or more. */
export function withJoinedReads(source: ByteSource): ByteSource {
  let waiting: Wanted[] = [];

  function flush(): void {
    const all = waiting.sort((a, b) => a.offset - b.offset);
    waiting = [];
    for (let first = 0, next = 1; first < all.length; first = next++) {
      const start = all[first].offset;
      let end = start + all[first].length;
      for (; next < all.length && all[next].offset <= end + LONGEST_GAP && end - start < LONGEST_READ; next++) {
        end = Math.max(end, all[next].offset + all[next].length);
      }
      const some = all.slice(first, next);
      // One caller's signal may not stop what others wait for.
      const options = { signal: some.length === 1 ? some[0].signal : undefined };
      const read = (async () => source.read(start, end - start, options))();
      for (const { offset, length, signal, resolve } of some) {
        const part = read.then((bytes) => bytes.subarray(offset - start, offset - start + length));
        resolve(signal ? untilAborted(part, signal) : part);
      }
    }
  }

  return {
    get size() {
      return source.size;
    },
    read: (offset, length, options) =>
      new Promise((resolve) => {
        if (waiting.push({ offset, length, signal: options?.signal, resolve }) === 1) queueMicrotask(flush);
      }),
  };
}
