import { TransferSyntax } from '@roentgen/core';
import { throwIfAborted, untilAborted } from '@roentgen/core/internal';
import { prepareDecoding } from './decoding/decode.ts';

export interface PreloadOptions {
  /** The UIDs of the transfer syntaxes that are coming. By default: JPEG, JPEG-LS and JPEG 2000. */
  transferSyntaxes?: Iterable<string>;
  signal?: AbortSignal;
}

/** Fetches codecs and starts a decode worker now, so that the first compressed image does not wait for them. */
export async function preload(options: PreloadOptions = {}): Promise<void> {
  const { transferSyntaxes, signal } = options;
  throwIfAborted(signal);
  const { JPEGBaseline, JPEGLSLossless, JPEG2000Lossless } = TransferSyntax;
  await untilAborted(
    Promise.all(Array.from(transferSyntaxes ?? [JPEGBaseline, JPEGLSLossless, JPEG2000Lossless], prepareDecoding)),
    signal,
  );
}
