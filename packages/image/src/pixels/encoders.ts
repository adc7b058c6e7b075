import { DicomError, uidName } from '@roentgen/core';

const ENCODED = /^1\.2\.840\.10008\.1\.2\.(5|4\.[89]0)$/;

export const isNativeSyntax = (uid: string): boolean => /^1\.2\.840\.10008\.1\.2(\.1|\.2|\.1\.99)?$/.test(uid);

export function checkEncoder(transferSyntax: string): void {
  if (isNativeSyntax(transferSyntax) || ENCODED.test(transferSyntax)) return;
  const name = uidName(transferSyntax) ?? `transfer syntax ${transferSyntax}`;
  const message = `There is no encoder for ${name}: only for the native syntaxes, RLE, and lossless JPEG-LS and JPEG 2000.`;
  throw new DicomError('unsupported-transfer-syntax', message);
}
