import { hasSignature } from './boxes.ts';
import { damaged } from './failure.ts';
import { FORMATS } from './formats.ts';
import { Marker, readJpegHeader } from './jpeg/header.ts';
import { readJ2kHeader } from './jpeg2000/header.ts';
import type { CompressedFamily, Family } from './syntaxes.ts';
import type { CodecName } from './types.ts';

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
export function chooseCodec(bytes: Uint8Array, labelled: CompressedFamily): CodecName {
  if (labelled === 'deflate') return labelled;
  const family = familyBySignature(bytes);
  if (family === 'jpeg') return jpegCodec(bytes);
  if (family === 'jpeg2000') return jpeg2000Codec(bytes);
  if (family === 'jpegxl') return 'libjxl';
  if (labelled === 'rle') return labelled;
  throw damaged(FORMATS[labelled], `its ${bytes.length} bytes do not start as a codestream does`);
}
