import glue from '../built/charls-glue.js';
import { readJpegHeader } from '../jpeg/header.ts';
import { countSamples } from '../limits.ts';
import type { DecodeJob, RawFrame } from '../types.ts';
import { type Session, takeSamples, type WasmDecoder, withCoder } from '../wasm/instance.ts';

interface CharlsDecoder extends WasmDecoder {
  getInterleaveMode(): number;
  getNearLossless(): number;
}

/** JPEG-LS, through CharLS. */
export function decodeCharls({ bytes, wasm }: DecodeJob): Promise<RawFrame> {
  const header = readJpegHeader(bytes);
  const { width, height, samplesPerPixel, precision } = header;
  const count = countSamples(header);
  return withCoder(glue, wasm, 'JpegLSDecoder', (session: Session<CharlsDecoder>) => {
    const { coder } = session;
    coder.getEncodedBuffer(bytes.length).set(bytes);
    coder.decode();
    const samples = takeSamples('JPEG-LS', session, count, precision);
    const planar = coder.getInterleaveMode() === 0;
    return { width, height, samplesPerPixel, samples, precision, planar, lossy: coder.getNearLossless() > 0 };
  });
}
