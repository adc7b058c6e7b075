import { type DecodedFrame, decodeFrame, type FrameLayout } from '@roentgen/codecs';
import type { DecodeJob } from '@roentgen/codecs/internal';
import { DicomError } from '@roentgen/core';
import type { DecodeRequest } from './request.ts';

async function decodeInPool(job: Promise<DecodeJob>, request: DecodeRequest): Promise<DecodedFrame> {
  const { sharedPool } = await import('./shared-pool.ts').catch((cause: unknown) => {
    throw new DicomError('codec-unavailable', `The decode workers could not be loaded: ${cause}`, { cause });
  });
  return sharedPool().decode(job, request);
}

/** Decodes a frame. On a page, the built-in codecs run in the worker pool; all else runs on the calling thread. */
export function decode(
  bytes: Uint8Array,
  transferSyntax: string,
  layout: FrameLayout,
  request: DecodeRequest = {},
): Promise<DecodedFrame> {
  const { signal, previewSize } = request;
  const onPage = typeof Worker === 'function' && 'document' in globalThis;
  const offload = onPage ? (job: Promise<DecodeJob>) => decodeInPool(job, request) : undefined;
  // `offload` is left out of the public type of these options.
  const options = { signal, previewSize, offload };
  return decodeFrame(bytes, transferSyntax, layout, options);
}
