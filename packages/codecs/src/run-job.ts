import { correct } from './corrections/correct.ts';
import { asDicomError } from './failure.ts';
import { FORMATS } from './formats.ts';
import { loadOnce } from './lazy.ts';
import type { CodecName, DecodedFrame, DecodeJob, RawFrame } from './types.ts';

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

/** Decodes, on this thread, a job that `decodeFrame` gave to its `offload` option. */
export async function runDecodeJob(job: DecodeJob): Promise<DecodedFrame> {
  const format = FORMATS[job.codec];
  const decode = await loadOnce(format, adapters[job.codec]);
  try {
    return correct(await decode(job), job.layout, job.bytes);
  } catch (error) {
    const failure = asDicomError(format, error);
    if (failure.code === 'decode-failed' && job.fallback) return runDecodeJob(await job.fallback());
    throw failure;
  }
}
