import { DicomError } from '@roentgen/core';

export const damaged = (format: string, reason: string, cause?: unknown): DicomError =>
  new DicomError('decode-failed', `The ${format} frame cannot be decoded: ${reason}.`, cause ? { cause } : undefined);

/** Whatever a codec threw, as a `DicomError`. Those built from C++ throw a bare number. */
export function asDicomError(format: string, thrown: unknown): DicomError {
  if (thrown instanceof DicomError) return thrown;
  const reason = thrown instanceof Error ? thrown.message.replace(/\.$/, '') : 'the codec rejected its data';
  return damaged(format, reason, thrown);
}
