import { Inflate } from 'fflate';
import { concat, NO_BYTES } from '../bytes.ts';
import { DicomError } from '../errors.ts';
import type { ByteSource } from './byte-source.ts';
import { DEFAULT_LIMITS, overLimit } from './options.ts';

/** Deflate grows at most 1,032 times, so a push of this size gives at most 17 MB. */
const STEP = 1 << 14;

/** Inflates a dataset piece by piece. Data that is cut short gives what it holds, and the tokenizer tells. */
export function inflater(limit: number): (chunk: Uint8Array) => Generator<Uint8Array> {
  let pieces: Uint8Array[] = [];
  let size = 0;
  let started = false;
  const stream = new Inflate((piece) => pieces.push(piece));
  return function* (chunk) {
    // Some writers wrap the stream as zlib does. No raw stream that an encoder makes begins so.
    const wrapped = !started && chunk[0] === 0x78 && (0x7800 + chunk[1]) % 31 === 0;
    started = true;
    for (let at = wrapped ? 2 : 0; at < chunk.length; at += STEP) {
      try {
        stream.push(chunk.subarray(at, at + STEP));
      } catch (cause) {
        throw new DicomError('malformed', `The deflated dataset is damaged (${(cause as Error).message}).`, { cause });
      }
      for (const piece of pieces) size += piece.length;
      if (size > limit) throw overLimit('The inflated size in bytes', 'inflatedSize', limit);
      yield* pieces;
      pieces = [];
    }
  };
}

export const inflateAll = (bytes: Uint8Array, limit: number = DEFAULT_LIMITS.inflatedSize): Uint8Array =>
  concat([...inflater(limit)(bytes)]);

/** The inflated bytes, as from offset `base`. They are made only as far as they are read. */
export function inflatingSource(
  deflated: Uint8Array,
  base: number,
  limit: number = DEFAULT_LIMITS.inflatedSize,
): ByteSource {
  const pieces = inflater(limit)(deflated);
  let inflated = Promise.resolve(NO_BYTES);
  function extend(bytes: Uint8Array, needed: number): Uint8Array {
    if (bytes.length >= needed) return bytes;
    const parts = [bytes];
    // At least doubling keeps the copying in proportion.
    for (let missing = Math.max(needed - bytes.length, bytes.length); missing > 0; ) {
      const { value, done } = pieces.next();
      if (done) break;
      parts.push(value);
      missing -= value.length;
    }
    return concat(parts);
  }
  return {
    async read(offset, length) {
      // Chained, so that a failure stays one and is not taken for the end.
      inflated = inflated.then((bytes) => extend(bytes, offset - base + length));
      return (await inflated).subarray(offset - base, offset - base + length);
    },
  };
}
