import type { DicomError } from '@roentgen/core';
import { chooseCodec } from './choose-codec.ts';
import { correct } from './corrections/correct.ts';
import { asDicomError } from './failure.ts';
import { FORMATS } from './formats.ts';
import { loadOnce } from './lazy.ts';
import type { Attempt, CodecName, DecodedFrame, DecodeJob, Outcome, RawFrame } from './types.ts';

const adapters: Record<CodecName, () => Promise<(job: DecodeJob) => RawFrame | Promise<RawFrame>>> = {
  rle: async () => (await import('./rle/decode.ts')).decodeRle,
  deflate: async () => (await import('./deflate.ts')).decodeDeflated,
  jpeg: async () => (await import('./jpeg/decode.ts')).decodeJpeg,
  turbo: async () => (await import('./jpeg/turbo.ts')).decodeTurbo,
  charls: async () => (await import('./jpegls/charls.ts')).decodeCharls,
  jpeg2000: async () => (await import('./jpeg2000/own/decode.ts')).decodeOwnJpeg2000,
  openjpeg: async () => (await import('./jpeg2000/openjpeg.ts')).decodeOpenJpeg,
  openjph: async () => (await import('./jpeg2000/openjph.ts')).decodeOpenJph,
  libjxl: async () => (await import('./jpegxl.ts')).decodeJpegXl,
};

export async function runDecodeJob(job: DecodeJob): Promise<DecodedFrame> {
  const format = FORMATS[job.codec];
  const decode = await loadOnce(format, adapters[job.codec]);
  try {
    return correct(await decode(job), job.layout, job.bytes);
  } catch (error) {
    throw asDicomError(format, error);
  }
}

const IN_JAVASCRIPT: readonly CodecName[] = ['rle', 'deflate', 'jpeg'];

/** Decodes on this thread what `decodeFrame` gave to its `offload` option, or names the codec that it lacks. */
export async function runAttempt(attempt: Attempt): Promise<Outcome> {
  const codec = 'family' in attempt ? chooseCodec(attempt.bytes, attempt.family) : attempt.codec;
  if (codec !== attempt.codec && !IN_JAVASCRIPT.includes(codec)) return codec;
  try {
    return await runDecodeJob({ ...attempt, codec });
  } catch (error) {
    // Our own decoder takes only ordinary frames.
    if (codec === 'jpeg2000' && (error as DicomError).code === 'decode-failed') return 'openjpeg';
    throw error;
  }
}
