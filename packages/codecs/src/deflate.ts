import { inflateSync, unzlibSync } from 'fflate';
import { countSamples } from './limits.ts';
import { decodeNative } from './native.ts';
import type { DecodeJob, RawFrame } from './types.ts';

/** The standard asks for a bare deflate stream, but some writers leave zlib's header on. RFC 1950 §2.2. */
const hasZlibHeader = (bytes: Uint8Array): boolean => (bytes[0] & 0x8f) === 8 && (bytes[0] * 256 + bytes[1]) % 31 === 0;

/** Deflated Image Frame Compression: each frame's native bytes, deflated. PS3.5 §8.2.16. */
export function decodeDeflated({ bytes, layout }: DecodeJob): RawFrame {
  // The fixed buffer bounds what a stream can inflate to. It has room for padding to an even length.
  const out = new Uint8Array(Math.ceil((countSamples(layout) * layout.bitsAllocated) / 8) + 1);
  return decodeNative((hasZlibHeader(bytes) ? unzlibSync : inflateSync)(bytes, { out }), layout);
}
