import { asBytes, concat, isBinary, NO_BYTES } from '../bytes.ts';
import { DicomError, throwIfAborted } from '../errors.ts';
import { inflater } from '../read/inflate.ts';
import type { ByteWindow } from '../read/window.ts';
import { untilAborted } from '../until-aborted.ts';
import { type ByteStream, type Chunks, chunksOf, closeChunks } from './chunks.ts';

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
    closeChunks(this.chunks);
  }

  private async nextChunk(): Promise<Uint8Array | undefined> {
    const { signal } = this;
    throwIfAborted(signal);
    const next = this.chunks.next();
    const { done, value } = await (signal ? untilAborted(next, signal) : next);
    if (done) return undefined;
    if (!isBinary(value)) throw new DicomError('invalid-source', `The stream gave a ${typeof value}, not bytes.`);
    return asBytes(value);
  }
}
