import { type Dataset, DicomError } from '@roentgen/core';
import { numberOf, textOf } from '@roentgen/image/internal';
import { parseMediaType } from './media-type.ts';
import type { Part } from './multipart.ts';

export interface FramePart extends Part {
  /** The server would not send the stored transfer syntax. */
  transcoded: boolean;
}

const ROOT = '1.2.840.10008.1.2';
export const NATIVE = `${ROOT}.1`;
const BIG_ENDIAN = `${ROOT}.2`;

/** What a media type means when no transfer syntax is given. PS3.18 table 8.7.3-5. */
const DEFAULTS = new Map([
  ['image/jpeg', '4.70'],
  ['image/dicom-rle', '5'],
  ['image/jls', '4.80'],
  ['image/jp2', '4.90'],
  ['image/jpx', '4.92'],
  ['image/jphc', '4.201'],
  ['image/jxl', '4.110'],
  ['application/deflate', '8.1'],
]);

export const isNative = (uid: string): boolean => /^1\.2\.840\.10008\.1\.2(\.[12]|\.1\.9[89])?$/.test(uid);

/** The decoders tell the members of each family apart by their headers. */
function sniff([a, b, c, d]: Uint8Array): string | undefined {
  if (a !== 0xff || c !== 0xff) return undefined;
  return b === 0xd8 ? `${ROOT}.4.70` : b === 0x4f && d === 0x51 ? `${ROOT}.4.90` : undefined;
}

const doubt = (why: string): DicomError =>
  new DicomError('invalid-response', `The server sent a frame that cannot be read with certainty: ${why}.`);

/** A frame's media type, and the transfer syntax if it names one. */
function labelOf(contentType: string | undefined): { type: string; stated: string | undefined } {
  const { type, parameters } = parseMediaType(contentType);
  return { type, stated: parameters.get('transfer-syntax')?.match(/^[\d.]+$/)?.[0] };
}

/** What a decoder gives for colour, whatever was stored. */
export const isInterleavedRgb = (dataset: Dataset): boolean =>
  textOf(dataset, 'PhotometricInterpretation') === 'RGB' && !numberOf(dataset, 'PlanarConfiguration');

/**
 * Whether a frame may have been decompressed. Some servers take a request for plain bytes as leave to do that, and name
 * no transfer syntax. One that names a native syntax is believed, unless it says that the series is compressed.
 */
export function mayBeDecompressed({ contentType }: Part, seriesSyntaxes: string[]): boolean {
  const { type, stated } = labelOf(contentType);
  return stated ? isNative(stated) && !seriesSyntaxes.every(isNative) : /^$|\/octet-stream$/.test(type);
}

/** The transfer syntax of a frame. It is refused unless `dataset` is sure to describe its bytes. */
export function syntaxOfFrame(
  { bytes, contentType, transcoded }: FramePart,
  dataset: Dataset,
  stored = NATIVE,
): string {
  const { type, stated } = labelOf(contentType);
  if (stated && !isNative(stated)) return stated;
  const implied = DEFAULTS.get(type.replace('/x-', '/'));
  if (implied) return `${ROOT}.${implied}`;
  if (type && !type.endsWith('/octet-stream')) throw doubt(`it is labelled ${type}`);
  if (stated === BIG_ENDIAN || (!stated && stored === BIG_ENDIAN)) throw doubt('its byte order is not known');

  const [rows = 0, columns = 0, bits = 0, samples = 1] = (
    ['Rows', 'Columns', 'BitsAllocated', 'SamplesPerPixel'] as const
  ).map((keyword) => numberOf(dataset, keyword));
  const photometric = textOf(dataset, 'PhotometricInterpretation') ?? '';
  const length = Math.ceil((rows * columns * (photometric.endsWith('_422') ? 2 : samples) * bits) / 8);
  const fits = bytes.length === length || bytes.length === length + (length % 2);
  const codestream = sniff(bytes);
  if (!fits && codestream) return codestream;
  if (!fits && !stated && !transcoded && stored === `${ROOT}.5`) return stored;
  if (!fits) throw doubt(`it has ${bytes.length} bytes, where its tags call for ${length}`);
  if (codestream && !stated) throw doubt('it may or may not be compressed');
  // Servers differ on where a row, or a frame, that ends inside a byte is followed by the next.
  if (bits === 1 && columns % 8 !== 0) throw doubt('its bits do not fill whole bytes');
  if (samples > 1 && (!isNative(stored) || (transcoded && !isInterleavedRgb(dataset))))
    throw doubt('it was decompressed, which may have changed its colour model');
  return NATIVE;
}
