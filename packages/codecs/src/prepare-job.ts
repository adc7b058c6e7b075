import { binaries } from './binaries.ts';
import { hasSignature } from './boxes.ts';
import { damaged } from './failure.ts';
import { FORMATS } from './formats.ts';
import { Marker, readJpegHeader } from './jpeg/header.ts';
import { readJ2kHeader } from './jpeg2000/header.ts';
import { loadOnce } from './lazy.ts';
import type { Family } from './syntaxes.ts';
import type { CodecName, DecodeJob } from './types.ts';
import { compile } from './wasm/compile.ts';

/** No transfer syntax usually needs OpenJPEG, so it is left out of the table that every page loads. */
const allBinaries: typeof binaries = { ...binaries, openjpeg: () => [import('./built/openjpeg-wasm.js')] };

const compilers: Partial<Record<CodecName, () => Promise<WebAssembly.Module>>> = {};

/** A codec's WebAssembly, fetched and compiled once; none for a codec in JavaScript. */
export function compiledBinary(codec: CodecName): Promise<WebAssembly.Module> | undefined {
  const fetchParts = allBinaries[codec];
  if (!fetchParts) return undefined;
  compilers[codec] ??= async () =>
    compile({ default: (await Promise.all(fetchParts())).map((part) => part.default).join('') });
  return loadOnce(FORMATS[codec], compilers[codec]);
}

function familyBySignature(bytes: Uint8Array): Family | undefined {
  if (bytes[0] !== 0 && bytes[0] !== 0xff) return undefined;
  if (hasSignature(bytes, 'jP  ') || (bytes[0] === 0xff && bytes[1] === 0x4f)) return 'jpeg2000';
  if (hasSignature(bytes, 'JXL ') || (bytes[0] === 0xff && bytes[1] === 0x0a)) return 'jpegxl';
  return bytes[0] === 0xff && bytes[1] === Marker.SOI ? 'jpeg' : undefined;
}

function jpegCodec(bytes: Uint8Array): CodecName {
  const { process, precision, height, samplesPerPixel } = readJpegHeader(bytes);
  if (process === Marker.JPEG_LS) return 'charls';
  const ordinary = precision === 8 && height > 0 && (samplesPerPixel === 1 || samplesPerPixel === 3);
  return ordinary && process !== Marker.LOSSLESS && !(process & 4) ? 'turbo' : 'jpeg';
}

/** OpenJPH is much the faster at HTJ2K, but its binding mislays all but grey and transformed colour. */
function jpeg2000Codec(bytes: Uint8Array): CodecName {
  const { highThroughput, unusual, components, colourTransform, left, top } = readJ2kHeader(bytes);
  const fullSize = components.every(({ scaleX, scaleY }) => scaleX === 1 && scaleY === 1);
  if (fullSize && !unusual && (components.length === 1 || components.length === 3)) return 'jpeg2000';
  const plain = left === 0 && top === 0 && fullSize;
  return highThroughput && plain && components.length === (colourTransform ? 3 : 1) ? 'openjph' : 'openjpeg';
}

/** The codestream's own signature outranks the transfer syntax, which converters are known to get wrong. */
function chooseCodec(bytes: Uint8Array, labelled: Exclude<Family, 'native'>): CodecName {
  if (labelled === 'deflate') return labelled;
  const family = familyBySignature(bytes);
  if (family === 'jpeg') return jpegCodec(bytes);
  if (family === 'jpeg2000') return jpeg2000Codec(bytes);
  if (family === 'jpegxl') return 'libjxl';
  if (labelled === 'rle') return labelled;
  throw damaged(FORMATS[labelled], `its ${bytes.length} bytes do not start as a codestream does`);
}

/** Chooses the codec for a frame and compiles it. Workers share the result, so each binary is fetched once. */
export async function prepareJob(
  request: Omit<DecodeJob, 'codec' | 'wasm'>,
  family: Exclude<Family, 'native'>,
  codec: CodecName = chooseCodec(request.bytes, family),
): Promise<DecodeJob> {
  const fallback = codec === 'jpeg2000' ? () => prepareJob(request, family, 'openjpeg') : undefined;
  try {
    return { codec, wasm: await compiledBinary(codec), fallback, ...request };
  } catch (error) {
    // Where WebAssembly is forbidden, 8-bit JPEG has another way.
    if (codec === 'turbo') return { ...request, codec: 'jpeg' };
    // OpenJPEG needs no SIMD.
    if (fallback) return fallback();
    throw error;
  }
}
