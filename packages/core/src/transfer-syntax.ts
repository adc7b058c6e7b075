/** The UIDs of the transfer syntaxes that hold still images (PS3.5 §10). */
export const TransferSyntax = {
  ImplicitLittleEndian: '1.2.840.10008.1.2',
  ExplicitLittleEndian: '1.2.840.10008.1.2.1',
  ExplicitBigEndian: '1.2.840.10008.1.2.2',
  Deflated: '1.2.840.10008.1.2.1.99',
  EncapsulatedUncompressed: '1.2.840.10008.1.2.1.98',
  DeflatedFrames: '1.2.840.10008.1.2.8.1',
  RLE: '1.2.840.10008.1.2.5',
  JPEGBaseline: '1.2.840.10008.1.2.4.50',
  JPEGExtended: '1.2.840.10008.1.2.4.51',
  JPEGLossless: '1.2.840.10008.1.2.4.57',
  JPEGLosslessSV1: '1.2.840.10008.1.2.4.70',
  JPEGLSLossless: '1.2.840.10008.1.2.4.80',
  JPEGLSNearLossless: '1.2.840.10008.1.2.4.81',
  JPEG2000Lossless: '1.2.840.10008.1.2.4.90',
  JPEG2000: '1.2.840.10008.1.2.4.91',
  JPEGXLLossless: '1.2.840.10008.1.2.4.110',
  JPEGXLRecompression: '1.2.840.10008.1.2.4.111',
  JPEGXL: '1.2.840.10008.1.2.4.112',
  HTJ2KLossless: '1.2.840.10008.1.2.4.201',
  HTJ2KLosslessRPCL: '1.2.840.10008.1.2.4.202',
  HTJ2K: '1.2.840.10008.1.2.4.203',
} as const;

export const IMPLICIT_LITTLE = '1.2.840.10008.1.2';
export const EXPLICIT_LITTLE = '1.2.840.10008.1.2.1';
export const EXPLICIT_BIG = '1.2.840.10008.1.2.2';
/** GE's private syntax: implicit little endian, but with big endian pixels. */
export const GE_BIG_PIXELS = '1.2.840.113619.5.2';

export const isImplicit = (uid: string): boolean =>
  uid === IMPLICIT_LITTLE || uid === GE_BIG_PIXELS || uid === '1.2.840.10008.1.20';

/** The two JPIP syntaxes deflate their dataset too. */
export const isDeflated = (uid: string): boolean =>
  uid === '1.2.840.10008.1.2.1.99' || uid === '1.2.840.10008.1.2.4.95' || uid === '1.2.840.10008.1.2.4.205';

export const isNative = (uid: string): boolean =>
  uid === EXPLICIT_LITTLE || isImplicit(uid) || uid === EXPLICIT_BIG || isDeflated(uid);

/** A syntax of the standard whose Pixel Data is in fragments. A private syntax is neither this nor native. */
export const isEncapsulated = (uid: string): boolean => !isNative(uid) && uid.startsWith('1.2.840.10008.1.2.');

export const isVideo = (uid: string): boolean => /^1\.2\.840\.10008\.1\.2\.4\.10[0-8](\.1)?$/.test(uid);
