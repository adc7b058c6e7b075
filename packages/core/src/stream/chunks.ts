import { asBytes, isBinary } from '../bytes.ts';

/** Bytes in chunks of any size. A chunk is kept, not copied, so its memory must not be reused. */
export type ByteStream = ReadableStream<Uint8Array> | AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

export type Chunks = Pick<AsyncIterator<Uint8Array>, 'next' | 'return'>;

/** Safari cannot iterate a web stream, and only a reader can cancel one while a read is waiting. */
export function chunksOf(stream: ByteStream): Chunks {
  if (isBinary(stream)) return chunksOf([asBytes(stream)]);
  if ('getReader' in stream) {
    const reader = stream.getReader();
    return {
      next: () => reader.read() as Promise<IteratorResult<Uint8Array>>,
      return: async () => ({ done: true, value: await reader.cancel() }),
    };
  }
  return (Symbol.asyncIterator in stream ? stream[Symbol.asyncIterator]() : stream[Symbol.iterator]()) as Chunks;
}

/** Does not wait: an iterator that is waiting for data would hold up its own return. */
export const closeChunks = (chunks: Chunks): void => void Promise.resolve(chunks.return?.()).catch(() => {});
