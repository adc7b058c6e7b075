import { DicomError } from '@roentgen/core';

/** A kind of codestream. JPEG covers JPEG-LS, and JPEG 2000 covers HTJ2K: their headers tell them apart. */
export type Family = 'native' | 'rle' | 'deflate' | 'jpeg' | 'jpeg2000' | 'jpegxl';

export type CompressedFamily = Exclude<Family, 'native'>;

const FAMILIES: [RegExp, Family][] = [
  // The last two are GE's implicit VR with big-endian pixels, and Papyrus 3.
  [/^1\.2\.840\.(10008\.1\.2(\.1|\.2|\.1\.9[89])?|113619\.5\.2|10008\.1\.20)$/, 'native'],
  [/^1\.2\.840\.10008\.1\.2\.5$/, 'rle'],
  [/^1\.2\.840\.10008\.1\.2\.8\.1$/, 'deflate'],
  [/^1\.2\.840\.10008\.1\.2\.4\.(5\d|6[0-6]|70|8[01])$/, 'jpeg'],
  [/^1\.2\.840\.10008\.1\.2\.4\.(9[0-3]|20[1-3])$/, 'jpeg2000'],
  [/^1\.2\.840\.10008\.1\.2\.4\.11[0-2]$/, 'jpegxl'],
];

const REFUSED: [RegExp, string][] = [
  [/^1\.2\.840\.10008\.1\.2\.4\.10[01](\.1)?$/, 'MPEG-2 video'],
  [/^1\.2\.840\.10008\.1\.2\.4\.10[2-6](\.1)?$/, 'MPEG-4 AVC/H.264 video'],
  [/^1\.2\.840\.10008\.1\.2\.4\.10[78]$/, 'HEVC/H.265 video'],
  [/^1\.2\.840\.10008\.1\.2\.7\.[12]$/, 'SMPTE ST 2110-20 video'],
  [/^1\.2\.840\.10008\.1\.2\.4\.(9[45]|20[45])$/, 'JPIP, whose pixels stay on a server'],
];

const knownFamilyOf = (transferSyntax: string): Family | undefined =>
  FAMILIES.find(([uids]) => uids.test(transferSyntax))?.[1];

/** Whether it is one of the compressed syntaxes that have a built-in decoder. */
export const isCompressed = (transferSyntax: string): boolean =>
  (knownFamilyOf(transferSyntax) ?? 'native') !== 'native';

/** Refuses, by name, a transfer syntax with no built-in decoder. */
export function familyOf(transferSyntax: string): Family {
  const family = knownFamilyOf(transferSyntax);
  if (family) return family;
  const name = REFUSED.find(([uids]) => uids.test(transferSyntax))?.[1];
  throw new DicomError(
    'unsupported-transfer-syntax',
    `There is no decoder for transfer syntax ${transferSyntax}${name ? ` (${name})` : ''}.`,
  );
}
