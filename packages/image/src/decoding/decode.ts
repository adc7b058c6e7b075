import { type DecodedFrame, decodeFrame, type FrameLayout } from '@roentgen/codecs';
import { type Attempt, loadCodec, needsCodec } from '@roentgen/codecs/internal';
import { DicomError } from '@roentgen/core';
import type { DecodePool } from './pool.ts';
import type { DecodeRequest } from './request.ts';
import { reserveFileWorker } from './start-worker.ts';

const onPage = (): boolean => typeof Worker === 'function' && 'document' in globalThis;

let pool: DecodePool | undefined;

async function loadPool(): Promise<DecodePool> {
  if (pool) return pool;
  reserveFileWorker();
  const { createPagePool } = await import('./page-pool.ts').catch((cause: unknown) => {
    throw new DicomError('codec-unavailable', `The decode workers could not be loaded: ${cause}`, { cause });
  });
  pool ??= createPagePool();
  return pool;
}

/** Asks at once for a worker and for the codec of a transfer syntax. */
export async function prepareDecoding(transferSyntax: string): Promise<void> {
  if (!needsCodec(transferSyntax)) return;
  await Promise.all([onPage() && loadPool().then((loaded) => loaded.warm()), loadCodec(transferSyntax)]);
}

/** Gets ready for a frame whose bytes are yet to be read. Whatever fails is tried again, and reported, by `decode`. */
export function expectFrame(transferSyntax: string): void {
  if (onPage()) prepareDecoding(transferSyntax).catch(() => {});
}

/** Decodes a frame. On a page, the built-in codecs run in the worker pool; all else runs on the calling thread. */
export function decode(
  bytes: Uint8Array,
  transferSyntax: string,
  layout: FrameLayout,
  request: DecodeRequest = {},
): Promise<DecodedFrame> {
  const { signal, previewSize } = request;
  // A server may have chosen the syntax, and told it only with the bytes.
  expectFrame(transferSyntax);
  const offload = onPage() ? async (job: Promise<Attempt>) => (await loadPool()).decode(job, request) : undefined;
  // `offload` is left out of the public type of these options.
  const options = { signal, previewSize, offload };
  return decodeFrame(bytes, transferSyntax, layout, options);
}
