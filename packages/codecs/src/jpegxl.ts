import { findBox, hasSignature } from './boxes.ts';
import glue from './built/libjxl-glue.js';
import { damaged } from './failure.ts';
import { countSamples } from './limits.ts';
import type { DecodeJob, RawFrame } from './types.ts';
import { type Session, takeSamples, type WasmDecoder, withCoder } from './wasm/instance.ts';

const JPEG_RECOMPRESSION = '1.2.840.10008.1.2.4.111';
const ASPECT_RATIOS = [
  [1, 1],
  [12, 10],
  [4, 3],
  [3, 2],
  [16, 9],
  [5, 4],
  [2, 1],
];

/** The SizeHeader of ISO/IEC 18181-1. */
function readSize(bytes: Uint8Array): { width: number; height: number } {
  const stream = hasSignature(bytes, 'JXL ') ? (findBox(bytes, 'jxlc') ?? findBox(bytes, 'jxlp')?.subarray(4)) : bytes;
  if (stream?.[0] !== 0xff || stream[1] !== 0x0a) throw damaged('JPEG XL', 'it has no image header');
  let position = 16;
  const read = (count: number): number => {
    let value = 0;
    for (let i = 0; i < count; i++, position++) value |= ((stream[position >> 3] >> (position & 7)) & 1) << i;
    return value;
  };
  const small = read(1) === 1;
  const readSide = (): number => (small ? (read(5) + 1) * 8 : read([9, 13, 18, 30][read(2)]) + 1);
  const height = readSide();
  const ratio = ASPECT_RATIOS[read(3) - 1];
  return { width: ratio ? Math.floor((height * ratio[0]) / ratio[1]) : readSide(), height };
}

/** JPEG XL, through libjxl. */
export function decodeJpegXl({ bytes, layout, transferSyntax, wasm }: DecodeJob): Promise<RawFrame> {
  countSamples({ ...readSize(bytes), samplesPerPixel: layout.samplesPerPixel });
  return withCoder(glue, wasm, 'JpegXLDecoder', (session: Session<WasmDecoder>) => {
    session.coder.getEncodedBuffer(bytes.length).set(bytes);
    session.coder.decode();
    const { width, height, componentCount: samplesPerPixel, bitsPerSample: precision } = session.coder.getFrameInfo();
    const samples = takeSamples('JPEG XL', session, width * height * samplesPerPixel, precision);
    // libjxl undoes each colour transform of its own, which is what XYB, YBR_RCT and YBR_FULL_422 name. PS3.5 §8.2.15.
    const recompressed = transferSyntax === JPEG_RECOMPRESSION;
    const photometric = layout.photometric === 'YBR_FULL' && !recompressed ? 'YBR_FULL' : 'RGB';
    return { width, height, samplesPerPixel, samples, precision, photometric, lossy: recompressed };
  });
}
