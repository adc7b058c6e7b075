import { correct } from './corrections/correct.ts';
import { asDicomError } from './failure.ts';
import { decodeNative } from './native.ts';
import { familyOf } from './syntaxes.ts';
import type { DecodedFrame, DecodeOptions, Decoder, FrameLayout } from './types.ts';

let registrations: { transferSyntax: string; decoder: Decoder }[] = [];

/**
 * Decodes a transfer syntax with `decoder` from now on, in place of any other. It runs on the calling thread.
 * Returns a function that undoes this.
 */
export function registerDecoder(transferSyntax: string, decoder: Decoder): () => void {
  const registration = { transferSyntax, decoder };
  registrations = [registration, ...registrations];
  return () => {
    registrations = registrations.filter((other) => other !== registration);
  };
}

/** Decodes one frame's codestream or native bytes. `bytes` is never changed, but native samples may be a view of it. */
export async function decodeFrame(
  bytes: Uint8Array,
  transferSyntax: string,
  layout: FrameLayout,
  { signal, previewSize }: DecodeOptions = {},
): Promise<DecodedFrame> {
  signal?.throwIfAborted();
  const decoder = registrations.find((entry) => entry.transferSyntax === transferSyntax)?.decoder;
  try {
    if (decoder) return correct(await decoder(bytes, layout, { previewSize, signal }), layout, bytes);
    const family = familyOf(transferSyntax);
    if (family === 'native') return correct(decodeNative(bytes, layout), layout, bytes);
    throw new Error('its codec is missing');
  } catch (error) {
    signal?.throwIfAborted();
    throw asDicomError(transferSyntax, error);
  }
}
