import { concatCopy } from '@roentgen/core/internal';
import glue from '../built/charls-glue.js';
import { Marker, nextSegment, readJpegHeader } from '../jpeg/header.ts';
import { countSamples } from '../limits.ts';
import type { DecodeJob, RawFrame } from '../types.ts';
import { type Session, takeSamples, type WasmDecoder, withCoder } from '../wasm/instance.ts';

interface CharlsDecoder extends WasmDecoder {
  getInterleaveMode(): number;
  getNearLossless(): number;
}

/**
 * The codestream in pieces, as CharLS needs it: with a height, with nothing between its segments, and with an end
 * marker, for lack of which a frame that is cut short keeps CharLS busy for many seconds.
 */
function tidy(bytes: Uint8Array, height: number): ArrayLike<number>[] {
  const pieces: ArrayLike<number>[] = [[0xff, Marker.SOI]];
  for (let segment = nextSegment(bytes, 0); segment; segment = nextSegment(bytes, segment.end)) {
    const { marker, at, end } = segment;
    if (marker === Marker.SOS) return [...pieces, bytes.subarray(at - 1), [0xff, Marker.EOI]];
    if (marker === Marker.JPEG_LS) {
      pieces.push(bytes.subarray(at - 1, at + 4), [height >> 8, height & 0xff], bytes.subarray(at + 6, end));
    } else pieces.push(bytes.subarray(at - 1, end));
  }
  return pieces;
}

/** JPEG-LS, through CharLS. */
export function decodeCharls({ bytes, layout, wasm }: DecodeJob): Promise<RawFrame> {
  const header = readJpegHeader(bytes);
  header.height ||= layout.height;
  const { width, height, samplesPerPixel, precision } = header;
  const count = countSamples(header);
  return withCoder(glue, wasm, 'JpegLSDecoder', (session: Session<CharlsDecoder>) => {
    const { coder } = session;
    concatCopy(tidy(bytes, height), (length) => coder.getEncodedBuffer(length));
    coder.decode();
    const samples = takeSamples('JPEG-LS', session, count, precision);
    const planar = coder.getInterleaveMode() === 0;
    return {
      width,
      height,
      samplesPerPixel,
      samples,
      precision,
      inRange: true,
      planar,
      lossy: coder.getNearLossless() > 0,
    };
  });
}
