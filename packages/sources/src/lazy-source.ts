import type { ByteSource } from '@roentgen/core';
import { throwIfAborted } from '@roentgen/core/internal';
import { sharedWork } from './shared-work.ts';

/**
 * A file that is opened when it is first read. It stays open while any bytes that came from it are in use, as a
 * dataset's are, so a list of such files holds nothing of those that nobody has open.
 */
export function lazySource(open: (signal: AbortSignal) => ByteSource | Promise<ByteSource>, size?: number): ByteSource {
  const share = sharedWork<ByteSource>();
  const keptBy = new WeakMap<ArrayBufferLike, ByteSource>();
  let last: WeakRef<ByteSource> | undefined;
  let knownSize = size;
  return {
    get size() {
      return knownSize;
    },
    async read(offset, length, options) {
      const signal = options?.signal;
      throwIfAborted(signal);
      const source = last?.deref() ?? (await share('', { signal }, async (demand) => open(demand.signal)));
      last = new WeakRef(source);
      const bytes = await source.read(offset, length, options);
      knownSize = source.size;
      keptBy.set(bytes.buffer, source);
      return bytes;
    },
  };
}
