import { asBytes, concat, isBinary, NO_BYTES } from '../bytes.ts';
import { DicomError } from '../errors.ts';
import { inflater } from '../read/inflate.ts';
import type { ByteWindow } from '../read/window.ts';

/** Bytes in chunks of any size. A chunk is kept, not copied, so its memory must not be reused. */
export type ByteStream = ReadableStream<Uint8Array> | AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

type Chunks = Pick<AsyncIterator<Uint8Array>, 'next' | 'return'>;

/** Safari cannot iterate a web stream, and only a reader can cancel one while a read is waiting. */
function chunksOf(stream: ByteStream): Chunks {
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

async function* inflated(
  first: Uint8Array,
  next: () => Promise<Uint8Array | undefined>,
  limit: number,
): AsyncGenerator<Uint8Array, undefined> {
  const inflate = inflater(limit);
  for (let chunk: Uint8Array | undefined = first; chunk; chunk = await next()) yield* inflate(chunk);
}

/** Moves a tokenizer's window forward through a stream. */
export class StreamInput {
  private readonly window: ByteWindow;
  private readonly chunks: Chunks;
  private readonly signal: AbortSignal | undefined;
  private pull: () => Promise<Uint8Array | undefined>;
  /** What is left of a chunk that was only dipped into. */
  private spare: Uint8Array | undefined;

  constructor(stream: ByteStream, window: ByteWindow, signal: AbortSignal | undefined) {
    this.window = window;
    this.chunks = chunksOf(stream);
    this.signal = signal;
    this.pull = () => this.nextChunk();
  }

  /** Loads a range, as far as the stream has it, and lets go of what comes before. */
  async fill(from: number, to: number): Promise<void> {
    const { window } = this;
    let end = window.base + window.bytes.length;
    const parts = from < end ? [window.view(from, end)] : [];
    while (end < to && end < window.total) {
      let chunk = this.spare ?? (await this.pull());
      this.spare = undefined;
      if (!chunk) {
        window.total = end;
        break;
      }
      // Joining a header's two halves must not copy the whole of a large chunk.
      const enough = to - end + 4096;
      if (parts.length > 0 && chunk.length > enough)
        [chunk, this.spare] = [chunk.subarray(0, enough), chunk.subarray(enough)];
      if (end + chunk.length > from) parts.push(end < from ? chunk.subarray(from - end) : chunk);
      end += chunk.length;
    }
    window.bytes = parts.length ? concat(parts) : NO_BYTES;
    window.base = end - window.bytes.length;
  }

  /** A range in the pieces that it arrives in. It ends early if the stream does. */
  async *range(from: number, to: number): AsyncGenerator<Uint8Array> {
    const { window } = this;
    for (let at = from; at < to; ) {
      if (!window.holds(at, at + 1)) await this.fill(at, at + 1);
      if (at >= window.total) return;
      const piece = window.view(at, to);
      at += piece.length;
      yield piece;
    }
  }

  /** From `position` on, the window shows inflated bytes. */
  inflateFrom(position: number, limit: number): void {
    const { window } = this;
    const rest = concat([window.view(position, window.base + window.bytes.length), this.spare ?? NO_BYTES]);
    const pieces = inflated(rest, () => this.nextChunk(), limit);
    this.pull = async () => (await pieces.next()).value;
    this.spare = undefined;
    Object.assign(window, { bytes: NO_BYTES, base: position, total: Number.POSITIVE_INFINITY });
  }

  close(): void {
    // Not awaited: an iterator that is waiting for data would hold up its own return.
    Promise.resolve(this.chunks.return?.()).catch(() => {});
  }

  private async nextChunk(): Promise<Uint8Array | undefined> {
    const { signal } = this;
    signal?.throwIfAborted();
    const next = this.chunks.next();
    const { done, value } = await (signal
      ? new Promise<IteratorResult<Uint8Array>>((resolve, reject) => {
          const abort = (): void => reject(signal.reason);
          signal.addEventListener('abort', abort);
          Promise.resolve(next)
            .then(resolve, reject)
            .finally(() => signal.removeEventListener('abort', abort));
        })
      : next);
    if (done) return undefined;
    if (!isBinary(value)) throw new DicomError('invalid-source', `The stream gave a ${typeof value}, not bytes.`);
    return asBytes(value);
  }
}
