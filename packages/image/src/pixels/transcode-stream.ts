import { type ByteStream, DicomError, editStream, readElements, readFrames, TransferSyntax } from '@roentgen/core';
import { checkEncoder, isNativeSyntax } from './encoders.ts';
import { rewindable } from './rewindable.ts';
import type { TranscodeStreamOptions } from './write-options.ts';

const EXPLICIT = TransferSyntax.ExplicitLittleEndian;

/** The transfer syntax that the meta names. A file that names none is taken to be native. */
async function declaredSyntax(stream: ByteStream, signal: AbortSignal | undefined): Promise<string | undefined> {
  for await (const element of readElements(stream, { signal })) {
    if (element.keyword === 'TransferSyntaxUID') return (await element.value()) as string | undefined;
    if (element.tag >>> 16 !== 2) break;
  }
  return undefined;
}

/** Transcodes as `transcode` does, a file of any size: only its header and a frame are held at a time. */
export async function* transcodeStream(
  stream: ByteStream,
  transferSyntax: string,
  options: TranscodeStreamOptions = {},
): AsyncGenerator<Uint8Array> {
  const { signal, strict, limits, onWarning } = options;
  const reading = { signal, strict, limits, onWarning };
  const input = rewindable(stream);
  function converted(): AsyncGenerator<Uint8Array> {
    const chunks = input.read();
    input.release();
    return editStream(chunks, { ...reading, transferSyntax });
  }
  try {
    const stored = await declaredSyntax(input.read(), signal);
    if (stored !== transferSyntax) checkEncoder(transferSyntax);
    const toNative = isNativeSyntax(transferSyntax);
    if (stored === transferSyntax || (toNative && isNativeSyntax(stored ?? EXPLICIT))) return yield* converted();

    const frames = readFrames(input.read(), { ...reading, toEnd: true });
    const first = await frames.next().catch((error: unknown) => {
      if (!(toNative && error instanceof DicomError && error.code === 'no-pixel-data')) throw error;
    });
    if (!first) return yield* converted();
    input.release();
    const { recodeStream } = await import('./recode-stream.ts');
    const recoded = recodeStream(first.value, frames, toNative ? EXPLICIT : transferSyntax, options);
    const isFinal = !toNative || transferSyntax === EXPLICIT;
    for await (const chunk of isFinal ? recoded : editStream(recoded, { signal, transferSyntax }))
      if (chunk.length > 0) yield chunk;
  } finally {
    input.close();
  }
}
