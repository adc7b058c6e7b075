import type { CompressedFamily } from './syntaxes.ts';
import type { CodecName } from './types.ts';

/** What messages call the data of each codec and family. */
export const FORMATS: Record<CodecName | CompressedFamily, string> = {
  rle: 'RLE',
  deflate: 'deflated',
  jpeg: 'JPEG',
  turbo: 'JPEG',
  charls: 'JPEG-LS',
  jpeg2000: 'JPEG 2000',
  openjpeg: 'JPEG 2000',
  openjph: 'HTJ2K',
  jpegxl: 'JPEG XL',
  libjxl: 'JPEG XL',
};
