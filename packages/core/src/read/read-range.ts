import { type AbortOptions, asBytes, type ByteSource, concat } from '../bytes.ts';
import { throwIfAborted } from '../errors.ts';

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
