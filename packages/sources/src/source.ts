import { type ByteSource, DicomError } from '@roentgen/core';
import { asBytes, isBinary, kindOf, memorySource, throwIfAborted } from '@roentgen/core/internal';
import { atHand } from './at-hand.ts';
import type { UrlOptions } from './http/url-source.ts';

/** Where a file's bytes are. A string is a URL. */
export type Source = Blob | ArrayBuffer | Uint8Array | URL | string | ByteSource;

export const isUrl = (source: unknown): source is URL | string =>
  typeof source === 'string' || kindOf(source) === 'URL';

const isBlob = (source: unknown): source is Blob =>
  typeof (source as Blob | null)?.slice === 'function' && typeof (source as Blob).size === 'number';

/** Older versions of jsdom have no `Blob.arrayBuffer`. */
function readBlob(blob: Blob): Promise<ArrayBuffer> {
  if (typeof blob.arrayBuffer === 'function') return blob.arrayBuffer();
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as ArrayBuffer);
    reader.onerror = () => reject(reader.error);
    reader.readAsArrayBuffer(blob);
  });
}

function blobSource(blob: Blob): ByteSource {
  const { size } = blob;
  return {
    size,
    async read(offset, length, options) {
      throwIfAborted(options?.signal);
      try {
        // In Chromium, `slice` holds up the page for a millisecond or more.
        const whole = offset === 0 && length >= size;
        const part = whole ? blob : blob.slice(Math.min(offset, size), Math.min(offset + length, size));
        return new Uint8Array(await readBlob(part));
      } catch (cause) {
        const message = `The file could not be read at byte ${offset}; it may have been moved or changed (${String(cause)}).`;
        throw new DicomError('read-failed', message, { cause });
      }
    },
  };
}

export async function toByteSource(source: Source, options: UrlOptions = {}): Promise<ByteSource> {
  throwIfAborted(options.signal);
  if (isUrl(source)) return (await import('./http/url-source.ts')).openUrl(source, options);
  if (isBinary(source)) return atHand(memorySource(asBytes(source)));
  if (isBlob(source)) return atHand(blobSource(source));
  if (typeof source?.read === 'function') return source;
  throw new DicomError(
    'invalid-source',
    `Expected a File, a Blob, bytes, a URL or a ByteSource, but got ${kindOf(source)}.`,
  );
}

/** The same bytes in memory, if there are no more than `most` of them. */
export const readWhole = async (source: ByteSource, most: number, signal?: AbortSignal): Promise<ByteSource> =>
  source.size && source.size <= most ? toByteSource(await source.read(0, source.size, { signal })) : source;
