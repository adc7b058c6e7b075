import { type ByteSource, DicomError } from '@roentgen/core';
import { concat, DEFAULT_LIMITS } from '@roentgen/core/internal';
import type { OpenOptions } from '@roentgen/image';
import { pacer } from '@roentgen/image/internal';
import { Gunzip } from 'fflate';
import { invalidNifti, type NiftiArray, type NiftiHeader, niftiHeaderOf } from './header.ts';
import { isGzip, NIFTI_HEADER_BYTES } from './signature.ts';

const READ_BYTES = 1 << 22;
/** Deflate makes at most 1,032 bytes of one, so a step of this many makes at most 16 MiB. */
const INFLATE_BYTES = 1 << 14;
const MOST_INFLATION = 1032;

async function* unpacked(source: ByteSource, gzipped: boolean, signal?: AbortSignal): AsyncGenerator<Uint8Array> {
  const made: Uint8Array[] = [];
  const gunzip = new Gunzip((chunk) => void made.push(chunk));
  const pace = pacer(signal);
  for (let at = 0, last = false; !last; at += READ_BYTES) {
    const bytes = await source.read(at, READ_BYTES, { signal });
    last = bytes.length < READ_BYTES;
    if (!gzipped) yield bytes;
    for (let from = 0; gzipped && from < bytes.length; from += INFLATE_BYTES) {
      try {
        gunzip.push(bytes.subarray(from, from + INFLATE_BYTES));
      } catch (cause) {
        throw invalidNifti(`its gzip data is damaged (${(cause as Error).message})`);
      }
      yield* made.splice(0);
      await pace();
    }
  }
}

const cutShort = (needed: number): DicomError =>
  new DicomError('truncated', `The NIfTI file ends before the ${needed} bytes that its header names.`);

function allocate(
  { size, Voxels, offset }: NiftiHeader,
  most: number,
  { limits }: OpenOptions,
): Uint8Array<ArrayBuffer> {
  const length = size[0] * size[1] * size[2] * Voxels.BYTES_PER_ELEMENT;
  const limit = limits?.inflatedSize ?? DEFAULT_LIMITS.inflatedSize;
  if (offset + length > most) throw cutShort(offset + length);
  if (offset + length > limit) {
    throw new DicomError(
      'limit-exceeded',
      `The NIfTI file has ${offset + length} bytes unpacked; limits.inflatedSize is ${limit}.`,
    );
  }
  return new Uint8Array(length);
}

/** Unpacks straight into the one array that is kept. */
export async function readNifti(
  source: ByteSource,
  head: Uint8Array,
  options: OpenOptions,
): Promise<{ header: NiftiHeader; voxels: NiftiArray }> {
  const gzipped = isGzip(head);
  let start: Uint8Array = new Uint8Array(0);
  let found: { header: NiftiHeader; bytes: Uint8Array<ArrayBuffer> } | undefined;
  let seen = 0;
  const open = (): NonNullable<typeof found> => {
    const header = niftiHeaderOf(start);
    const bytes = allocate(header, (source.size ?? Infinity) * (gzipped ? MOST_INFLATION : 1), options);
    bytes.set(start.subarray(header.offset, header.offset + bytes.length));
    return { header, bytes };
  };
  for await (const chunk of unpacked(source, gzipped, options.signal)) {
    if (found) {
      const at = seen - found.header.offset;
      found.bytes.set(chunk.subarray(Math.max(0, -at), found.bytes.length - at), Math.max(0, at));
    } else {
      start = concat([start, chunk]);
      if (start.length >= NIFTI_HEADER_BYTES) found = open();
    }
    seen += chunk.length;
    if (found && seen >= found.header.offset + found.bytes.length) break;
  }
  const { header, bytes } = found ?? open();
  if (seen < header.offset + bytes.length) throw cutShort(header.offset + bytes.length);
  const word = header.Voxels.BYTES_PER_ELEMENT;
  for (let at = 0; !header.littleEndian && word > 1 && at < bytes.length; at += word) {
    for (let low = at, high = at + word - 1; low < high; low++, high--) {
      const byte = bytes[low];
      bytes[low] = bytes[high];
      bytes[high] = byte;
    }
  }
  return { header, voxels: new header.Voxels(bytes.buffer) };
}
