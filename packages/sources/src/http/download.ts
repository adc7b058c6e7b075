import type { ByteSource } from '@roentgen/core';
import { concatCopy, throwIfAborted } from '@roentgen/core/internal';
import { sharedWork } from '../shared-work.ts';
import { changedError, tooLargeError } from './errors.ts';
import type { HttpReply } from './types.ts';

/** All that arrives is kept in memory. */
const MAX_BYTES = 2 ** 32;

/** Requests the whole file and hands the reply to `consume`, again after each passing fault. */
export type Transfer = (signal: AbortSignal, consume: (reply: HttpReply) => Promise<void>) => Promise<void>;

export const sameBytes = (a: Uint8Array, b: Uint8Array): boolean =>
  a.length === b.length && a.every((byte, i) => byte === b[i]);

/**
 * A file from a server with no ranges. A read is answered as soon as its bytes have arrived, and the download goes on
 * until all that started or joined it have aborted. A later read starts it again.
 */
export class Download implements ByteSource {
  /** Unknown until the end: Content-Length may count compressed bytes, and another origin's page is not told so. */
  size: number | undefined;
  readonly #url: URL;
  readonly #transfer: Transfer;
  readonly #share = sharedWork<void>();
  readonly #chunks: { offset: number; bytes: Uint8Array }[] = [];
  readonly #listeners = new Set<() => void>();
  #received = 0;

  constructor(url: URL, transfer: Transfer) {
    this.#url = url;
    this.#transfer = transfer;
  }

  async read(offset: number, length: number, { signal }: { signal?: AbortSignal } = {}): Promise<Uint8Array> {
    throwIfAborted(signal);
    if (this.size === undefined && this.#received < offset + length) await this.#until(offset + length, signal);
    return this.#slice(offset, offset + length);
  }

  #until(end: number, signal: AbortSignal | undefined): Promise<void> {
    return new Promise((resolve, reject) => {
      const listener = (): void => {
        if (this.#received < end) return;
        this.#listeners.delete(listener);
        resolve();
      };
      this.#listeners.add(listener);
      this.#share('', { signal }, (demand) => this.#transfer(demand.signal, (reply) => this.#consume(reply)))
        .then(resolve, reject)
        .finally(() => this.#listeners.delete(listener));
    });
  }

  /** A second download must repeat the first byte for byte, which needs no help from the server to check. */
  async #consume({ chunks }: HttpReply): Promise<void> {
    let offset = 0;
    for await (const chunk of chunks) {
      const known = this.#slice(offset, offset + chunk.length);
      if (!sameBytes(known, chunk.subarray(0, known.length))) throw changedError(this.#url);
      offset += chunk.length;
      if (offset <= this.#received) continue;
      if (offset > MAX_BYTES) throw tooLargeError(this.#url, MAX_BYTES);
      this.#chunks.push({ offset: this.#received, bytes: chunk.subarray(known.length) });
      this.#received = offset;
      for (const listener of this.#listeners) listener();
    }
    if (offset < this.#received) throw changedError(this.#url);
    this.size = offset;
  }

  #slice(start: number, end: number): Uint8Array {
    const chunks = this.#chunks;
    let first = 0;
    for (let last = chunks.length; first < last; ) {
      const middle = (first + last) >> 1;
      if (chunks[middle].offset + chunks[middle].bytes.length > start) last = middle;
      else first = middle + 1;
    }
    const pieces: Uint8Array[] = [];
    for (let i = first; i < chunks.length && chunks[i].offset < end; i++) {
      const { offset, bytes } = chunks[i];
      pieces.push(bytes.subarray(Math.max(0, start - offset), end - offset));
    }
    return concatCopy(pieces);
  }
}
