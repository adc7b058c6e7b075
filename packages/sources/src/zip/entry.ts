import { type ByteSource, DicomError } from '@roentgen/core';
import { DEFAULT_LIMITS, dataViewOf, inflatedHeaderLimit, MOST_IDLE } from '@roentgen/core/internal';
import { Inflate } from 'fflate';
import { crc32 } from './crc32.ts';
import { brokenZip, type ZipEntry } from './directory.ts';

const STORED = 0;
const DEFLATED = 8;
const LOCAL_HEADER = 0x04034b50;
const LOCAL_HEADER_SIZE = 30;
/** A deflated entry has no random access, so it is held as far as it has been read. */
const MAX_HELD_SIZE = 2_147_483_647;
/** A stored entry above this size is read in place, which leaves its checksum untested. */
const MAX_CHECKED_SIZE = 16_777_216;
/** Deflate expands at most 1,032 times, so this bounds what one step can add. */
const MAX_STEP = 65_536;
const MIN_STEP = 4096;

async function dataOffsetOf(archive: ByteSource, { offset }: ZipEntry, signal?: AbortSignal): Promise<number> {
  const header = dataViewOf(await archive.read(offset, LOCAL_HEADER_SIZE, { signal }));
  if (header.byteLength < LOCAL_HEADER_SIZE || header.getUint32(0, true) !== LOCAL_HEADER) {
    throw brokenZip(`there is no entry at byte ${offset}`);
  }
  return offset + LOCAL_HEADER_SIZE + header.getUint16(26, true) + header.getUint16(28, true);
}

/** An entry's bytes from its start to the furthest that has been asked for. */
class EntryPrefix {
  bytes = new Uint8Array();
  length = 0;
  #consumed = 0;
  #idle = 0;
  #failure: DicomError | undefined;
  readonly #inflater: Inflate | undefined;
  readonly #entry: ZipEntry;

  constructor(entry: ZipEntry) {
    this.#entry = entry;
    if (entry.method === DEFLATED) this.#inflater = new Inflate((chunk) => this.#append(chunk));
  }

  #append(chunk: Uint8Array): void {
    const end = this.length + chunk.length;
    if (end > this.#entry.size) throw new Error(`it is longer than the ${this.#entry.size} bytes listed`);
    if (end > this.bytes.length) {
      const larger = new Uint8Array(Math.min(this.#entry.size, end * (this.length > 0 ? 4 : 1)));
      larger.set(this.bytes.subarray(0, this.length));
      this.bytes = larger;
    }
    this.bytes.set(chunk, this.length);
    this.length = end;
  }

  #push(chunk: Uint8Array): void {
    const { compressedSize, size, crc } = this.#entry;
    if (chunk.length === 0) throw new Error(`it ends after ${this.length} of ${size} bytes`);
    const before = this.length;
    this.#consumed += chunk.length;
    if (this.#inflater) this.#inflater.push(chunk, this.#consumed === compressedSize);
    else this.#append(chunk);
    this.#idle = this.length > before ? 0 : this.#idle + chunk.length;
    if (this.#idle > MOST_IDLE) throw new Error(`it ends after ${this.length} of ${size} bytes`);
    if (this.length === size && crc32(this.bytes) !== crc) throw new Error('its checksum is wrong');
  }

  async extendTo(end: number, read: (offset: number, length: number) => Promise<Uint8Array>): Promise<void> {
    const { compressedSize, size, name } = this.#entry;
    while (!this.#failure && this.length < end) {
      const estimate = Math.ceil(((end - this.length) * compressedSize) / size);
      const step = Math.min(
        compressedSize - this.#consumed,
        Math.max(MIN_STEP, this.#inflater ? Math.min(estimate, MAX_STEP) : estimate),
      );
      const chunk = step > 0 ? await read(this.#consumed, step) : new Uint8Array();
      try {
        this.#push(chunk);
      } catch (error) {
        this.#failure = brokenZip(`${name} cannot be unpacked (${(error as Error).message})`);
      }
    }
    if (this.#failure) throw this.#failure;
  }
}

export interface EntryOptions {
  signal?: AbortSignal;
  /** Only the start is wanted, so reading far beyond the packed size is refused. */
  headerOnly?: boolean;
}

/** Reads an entry, unpacking no more of it than is asked for. What was unpacked goes when the source does. */
export async function openZipEntry(
  archive: ByteSource,
  entry: ZipEntry,
  { signal, headerOnly }: EntryOptions = {},
): Promise<ByteSource> {
  const { method, size, compressedSize } = entry;
  const inProportion = inflatedHeaderLimit(compressedSize);
  const sizeLimit = Math.min(MAX_HELD_SIZE, Math.max(DEFAULT_LIMITS.inflatedSize, inProportion));
  const headerLimit = headerOnly ? inProportion : size;
  if (entry.encrypted)
    throw new DicomError('unsupported-zip', 'It is protected by a password: unpack the archive first.');
  if (method !== STORED && method !== DEFLATED) {
    throw new DicomError(
      'unsupported-zip',
      `It is packed by method ${method}, not by Deflate: unpack the archive first.`,
    );
  }
  if (method === DEFLATED && size > sizeLimit) {
    throw new DicomError(
      'limit-exceeded',
      `It unpacks to ${size} bytes; the limit is ${sizeLimit}. Unpack the archive first.`,
    );
  }
  const start = await dataOffsetOf(archive, entry, signal);
  if (method === STORED && size > MAX_CHECKED_SIZE) {
    return {
      size,
      read: (offset, length, options) =>
        archive.read(start + offset, Math.max(0, Math.min(length, size - offset)), options),
    };
  }
  const prefix = new EntryPrefix(entry);
  let turn: Promise<unknown> = Promise.resolve();
  return {
    size,
    async read(offset, length, options) {
      const end = Math.min(offset + length, size);
      if (end > headerLimit) {
        const message = `Its ${compressedSize} bytes unpack to a header that is over the limit of ${headerLimit}. Unpack the archive first.`;
        throw new DicomError('limit-exceeded', message);
      }
      // A read that gets near the end goes on to it, so that padding after the pixels does not keep the checksum untested.
      const target = size - end < Math.min(MAX_STEP, end) ? size : end;
      const result = turn
        .then(() => prefix.extendTo(target, (at, count) => archive.read(start + at, count, options)))
        .then(() => prefix.bytes.subarray(offset, end));
      turn = result.then(
        () => {},
        () => {},
      );
      return result;
    },
  };
}
