import { Inflate } from 'fflate';
import { type ByteSource, concat, memorySource, NO_BYTES } from '../bytes.ts';
import { DicomError } from '../errors.ts';
import { inflatedHeaderLimit, MOST_IDLE } from './inflate-limits.ts';
import { DEFAULT_LIMITS, type Limits, overLimit } from './options.ts';
import type { Tokenizer } from './tokenizer.ts';

/** Deflate grows at most 1,032 times, so a push of this size gives at most 17 MB. */
const STEP = 1 << 14;

/** Inflates a dataset piece by piece. Data that is cut short gives what it holds, and the tokenizer tells. */
export function inflater(limit: number): (chunk: Uint8Array) => Generator<Uint8Array> {
  let pieces: Uint8Array[] = [];
  let size = 0;
  let idle = 0;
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
      const grown = pieces.reduce((sum, piece) => sum + piece.length, 0);
      size += grown;
      idle = grown > 0 ? 0 : idle + Math.min(STEP, chunk.length - at);
      if (idle > MOST_IDLE) throw new DicomError('malformed', `Over ${MOST_IDLE} bytes follow the deflated dataset.`);
      if (size > limit) throw overLimit('The inflated size in bytes', 'inflatedSize', limit);
      yield* pieces;
      pieces = [];
    }
  };
}

/** Up to this size the pieces are kept and joined, which takes twice their memory. */
const MOST_JOINED = 2 ** 27;

/** A larger dataset is measured first and then inflated again, into memory of the right size. */
function inflateAll(bytes: Uint8Array, limit: number): Uint8Array {
  const pieces: Uint8Array[] = [];
  let size = 0;
  for (const piece of inflater(limit)(bytes)) {
    size += piece.length;
    if (size > MOST_JOINED) pieces.length = 0;
    else pieces.push(piece);
  }
  if (size <= MOST_JOINED) return concat(pieces);
  const whole = new Uint8Array(size);
  let at = 0;
  for (const piece of inflater(limit)(bytes)) {
    whole.set(piece, at);
    at += piece.length;
  }
  return whole;
}

/** A header, however many frames it repeats itself for, has fewer for each deflated byte. */
const ELEMENTS_PER_BYTE = 16;

/**
 * Moves a tokenizer into the inflated bytes of its dataset, and gives those as a source. With `headerOnly` they are
 * made only as far as they are read.
 */
export function enterDeflated(
  tokens: Tokenizer,
  deflated: Uint8Array,
  limits: Limits | undefined,
  headerOnly = false,
): ByteSource {
  const { window, position } = tokens;
  const { inflatedSize, elements } = DEFAULT_LIMITS;
  tokens.mostTokens = limits?.elements ?? Math.min(elements, Math.max(1_000_000, ELEMENTS_PER_BYTE * deflated.length));
  const limit = limits?.inflatedSize ?? inflatedSize;
  window.base = position;
  window.bytes = headerOnly ? NO_BYTES : inflateAll(deflated, limit);
  window.total = headerOnly ? Number.POSITIVE_INFINITY : position + window.bytes.length;
  if (!headerOnly) return memorySource(window.bytes, position);
  const source = inflatingSource(deflated, position, limit);
  const longest = limits?.inflatedSize ?? Math.min(inflatedSize, inflatedHeaderLimit(deflated.length));
  return {
    async read(offset, length) {
      // Only the tokenizer moves the window, so frames can be read beyond this.
      if (window.wantedTo - position > longest)
        throw overLimit('The inflated header in bytes', 'inflatedSize', longest);
      return source.read(offset, length);
    },
  };
}

/** The inflated bytes, as from offset `base`. They are made only as far as they are read. */
function inflatingSource(deflated: Uint8Array, base: number, limit: number): ByteSource {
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
