import { type ByteSource, DicomError } from '@roentgen/core';

export interface UrlOptions {
  signal?: AbortSignal;
}

/** The bytes at a URL. */
export async function openUrl(url: URL | string, { signal }: UrlOptions = {}): Promise<ByteSource> {
  try {
    const response = await fetch(url, { signal });
    if (!response.ok) throw new DicomError('http-error', `The server answered with status ${response.status}.`);
    const bytes = new Uint8Array(await response.arrayBuffer());
    return { size: bytes.length, read: async (offset, length) => bytes.subarray(offset, offset + length) };
  } catch (cause) {
    signal?.throwIfAborted();
    if (cause instanceof DicomError) throw cause;
    throw new DicomError('network-error', `The file could not be fetched: ${String(cause)}`, { cause });
  }
}
