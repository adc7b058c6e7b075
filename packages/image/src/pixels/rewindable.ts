import type { ByteStream } from '@roentgen/core';
import { chunksOf, closeChunks } from '@roentgen/core/internal';

export interface Rewindable {
  /** The stream from its start. Ending this leaves it open. */
  read(): AsyncIterable<Uint8Array>;
  /** Stops keeping what is read, so that there can be no later `read`. */
  release(): void;
  close(): void;
}

/** Lets the start of a stream be looked at before choosing how to read it. */
export function rewindable(stream: ByteStream): Rewindable {
  const chunks = chunksOf(stream);
  let kept: Uint8Array[] | undefined = [];
  async function* readAfter(start: Uint8Array[]): AsyncGenerator<Uint8Array> {
    yield* start.splice(0);
    for (let next = await chunks.next(); !next.done; next = await chunks.next()) {
      kept?.push(next.value);
      yield next.value;
    }
  }
  return {
    read: () => readAfter([...(kept ?? [])]),
    release() {
      kept = undefined;
    },
    close: () => closeChunks(chunks),
  };
}
