// The codestream syntax of JPEG 2000 and HTJ2K. ITU-T T.800 annex A.

import { concatCopy, dataViewOf } from '@roentgen/core/internal';
import { findBox, hasSignature } from '../boxes.ts';
import { damaged } from '../failure.ts';

const SOC_SIZ = 0xff4fff51;
export const COD = 0xff52;
export const COC = 0xff53;
export const QCD = 0xff5c;
export const QCC = 0xff5d;
export const SOT = 0xff90;
export const SOD = 0xff93;
export const EOC = 0xffd9;
export const PLT = 0xff58;
const SIZ = 0xff51;

/** The segments of an ordinary header: the styles, and TLM, PLM, PLT, CRG and COM, which change no sample. */
export const PLAIN_MARKERS: readonly number[] = [COD, COC, QCD, QCC, 0xff55, 0xff57, PLT, 0xff63, 0xff64];

/** Where the SIZ segment describes its first component, in three bytes. */
export const COMPONENTS_AT = 42;

export interface Component {
  precision: number;
  signed: boolean;
  /** Pixels a sample, across and down. */
  scaleX: number;
  scaleY: number;
}

export interface J2kHeader {
  /** The codestream, out of any JP2 file around it. */
  codestream: Uint8Array;
  /** The header box of that JP2 file. */
  boxes?: Uint8Array;
  /** The image's edges on the reference grid. */
  left: number;
  top: number;
  right: number;
  bottom: number;
  width: number;
  height: number;
  samplesPerPixel: number;
  components: Component[];
  tileCount: number;
  /** How many times every component can be halved. */
  levels: number;
  /** The codec turns the first three components back into RGB. */
  colourTransform: boolean;
  irreversible: boolean;
  highThroughput: boolean;
  /** It has a code-block style, or a marker that is not plain: a region of interest, say. */
  unusual: boolean;
  /** Where the first tile-part starts. */
  tilesAt: number;
}

const malformed = (reason: string): Error => damaged('JPEG 2000', reason);

type Size = Omit<
  J2kHeader,
  'codestream' | 'levels' | 'colourTransform' | 'irreversible' | 'highThroughput' | 'unusual' | 'tilesAt'
>;

/** T.800 A.5.1. */
function readSize(codestream: Uint8Array): Size {
  const view = dataViewOf(codestream);
  if (codestream.length < COMPONENTS_AT || view.getUint32(0) !== SOC_SIZ) throw malformed('it has no image header');
  const [right, bottom, left, top, tileWidth, tileHeight, tileLeft, tileTop] = Array.from({ length: 8 }, (_, i) =>
    view.getUint32(8 + 4 * i),
  );
  const samplesPerPixel = view.getUint16(40);
  const components = Array.from({ length: samplesPerPixel }, (_, i): Component => {
    const [depth, scaleX, scaleY] = codestream.subarray(COMPONENTS_AT + 3 * i);
    return { precision: (depth & 0x7f) + 1, signed: depth > 0x7f, scaleX, scaleY };
  });
  const tileCount = Math.ceil((right - tileLeft) / tileWidth) * Math.ceil((bottom - tileTop) / tileHeight);
  const [width, height] = [right - left, bottom - top];
  if (!(width > 0 && height > 0 && samplesPerPixel > 0 && components.every((c) => c.scaleX > 0 && c.scaleY > 0))) {
    throw malformed(`its header describes no image (${width} × ${height} × ${samplesPerPixel})`);
  }
  return { left, top, right, bottom, width, height, samplesPerPixel, components, tileCount };
}

export function readJ2kHeader(bytes: Uint8Array): J2kHeader {
  // DICOM forbids the JP2 file format (PS3.5 A.4.4), but it is common. So is a wrong length on its last box.
  const wrapped = hasSignature(bytes, 'jP  ');
  const inner = wrapped ? findBox(bytes, 'jp2c') : undefined;
  const codestream = inner ? bytes.subarray(inner.byteOffset - bytes.byteOffset) : bytes;
  const size = readSize(codestream);
  const view = dataViewOf(codestream);
  const style = { levels: 32, colourTransform: false, irreversible: false, highThroughput: false, unusual: false };
  let tilesAt = 0;
  // The first tile-part's header is read too, as it may override the coding style.
  for (let at = 2; at + 4 <= codestream.length && view.getUint16(at) !== SOD; at += 2 + view.getUint16(at + 2)) {
    const marker = view.getUint16(at);
    const body = codestream.subarray(at + 4, at + 2 + view.getUint16(at + 2));
    if (marker === SOT) tilesAt ||= at;
    else style.unusual ||= marker !== SIZ && !PLAIN_MARKERS.includes(marker);
    if (marker === COD) style.colourTransform = body[4] !== 0 && size.samplesPerPixel >= 3;
    if (marker === COD || marker === COC) {
      const [levels = 0, , , blockStyle, wavelet] = body.subarray(marker === COD ? 5 : 2);
      style.levels = Math.min(style.levels, levels);
      style.highThroughput ||= (blockStyle & 0x40) !== 0;
      style.unusual ||= blockStyle !== 0;
      style.irreversible ||= wavelet === 0;
    }
  }
  if (tilesAt === 0) throw malformed(`its ${bytes.length} bytes hold no tile`);
  return { codestream, boxes: wrapped ? findBox(bytes, 'jp2h') : undefined, ...size, ...style, tilesAt };
}

function endsWithEoc(bytes: Uint8Array): boolean {
  let last = bytes.length - 1;
  while (bytes[last] === 0 || bytes[last] === 0xff) last--;
  return bytes[last - 1] * 256 + bytes[last] === EOC;
}

/**
 * The codestream with the end marker that OpenJPEG insists on. One that lacks any part of any tile is refused, as the
 * codecs would fill it with grey or blur. T.800 A.4.2.
 */
export function wholeCodestream({ codestream, tileCount, tilesAt }: J2kHeader): Uint8Array {
  const view = dataViewOf(codestream);
  const statedParts = new Map<number, number>();
  const seenParts = new Map<number, number>();
  let at = tilesAt;
  while (at + 12 <= codestream.length && view.getUint16(at) === SOT) {
    const tile = view.getUint16(at + 4);
    // A length of 0 runs to the end marker.
    const length = view.getUint32(at + 6) || (endsWithEoc(codestream) ? codestream.length - at : Infinity);
    if (at + length > codestream.length)
      throw malformed(`it is cut short at byte ${codestream.length}, in tile ${tile}`);
    seenParts.set(tile, (seenParts.get(tile) ?? 0) + 1);
    statedParts.set(tile, Math.max(statedParts.get(tile) ?? 0, codestream[at + 11]));
    at += length;
  }
  if (seenParts.size !== tileCount) throw malformed(`it holds ${seenParts.size} of ${tileCount} tiles`);
  const ended = at >= codestream.length - 1 ? endsWithEoc(codestream) : view.getUint16(at) === EOC;
  for (const [tile, seen] of seenParts) {
    const stated = statedParts.get(tile) ?? 0;
    // With no count of its parts, only the end marker shows that a tile is whole.
    if (seen < stated || (stated === 0 && !ended)) throw malformed(`tile ${tile} lacks its last parts`);
  }
  return ended ? codestream : concatCopy([codestream.subarray(0, at), Uint8Array.of(EOC >> 8, EOC & 0xff)]);
}
