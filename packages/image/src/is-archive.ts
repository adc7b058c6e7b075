import { type ByteSource, DicomError } from '@roentgen/core';
import { latin1 } from '@roentgen/core/internal';
import { beginsZip } from '@roentgen/sources';

/** Whether a file failed to open for being a zip archive. A preamble may hold anything, so "DICM" after it wins. */
export async function isArchive(source: ByteSource, failure: unknown, signal?: AbortSignal): Promise<boolean> {
  if (!(failure instanceof DicomError && failure.code === 'not-dicom')) return false;
  const head = await source.read(0, 132, { signal });
  return beginsZip(head) && latin1(head, 128, 132) !== 'DICM';
}
