import { asBytes, concat } from '../bytes.ts';
import { throwIfAborted } from '../errors.ts';

export interface AbortOptions {
  signal?: AbortSignal;
}

/** Bytes that can be read at any offset: a file, a Blob, a server that takes ranges. */
export interface ByteSource {
  /** The length in bytes, if it is known. */
  readonly size?: number;
  /** Gives fewer than `length` bytes only where the source ends. The result is kept, so it must not be reused. */
  read(offset: number, length: number, options?: AbortOptions): Promise<Uint8Array>;
}

/** A source of unknown size is asked for no more than twice what it has already given. */
export async function readRange(
  source: ByteSource,
  offset: number,
  length: number,
  { signal }: AbortOptions,
): Promise<Uint8Array> {
  const parts: Uint8Array[] = [];
  for (let done = 0; ; ) {
    throwIfAborted(signal);
    const room = source.size === undefined ? Math.max(1 << 22, done) : source.size - offset - done;
    const step = Math.min(length - done, room);
    if (!(step > 0)) break;
    const part = await source.read(offset + done, step, { signal });
    parts.push(part.length > step ? part.subarray(0, step) : part);
    done += step;
    if (part.length < step) break;
  }
  return asBytes(concat(parts));
}

export const memorySource = (bytes: Uint8Array, base = 0): ByteSource => ({
  size: base + bytes.length,
  read: async (offset, length) => bytes.subarray(offset - base, offset - base + length),
});
