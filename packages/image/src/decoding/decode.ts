import { type DecodedFrame, decodeFrame, type FrameLayout } from '@roentgen/codecs';

export interface DecodeRequest {
  signal?: AbortSignal;
  /** Asked whenever a worker is free, so a request can become urgent while it waits. */
  priority?: () => 'visible' | 'prefetch';
  previewSize?: number;
}

/**
 * Decodes native frames in place, and compressed ones in the worker pool where there are workers.
 * A user's own decoders come in through `registerDecoder` of @roentgen/codecs, so they need no option here.
 */
export function decode(
  bytes: Uint8Array,
  transferSyntax: string,
  layout: FrameLayout,
  { signal, previewSize }: DecodeRequest = {},
): Promise<DecodedFrame> {
  return decodeFrame(bytes, transferSyntax, layout, { signal, previewSize });
}
