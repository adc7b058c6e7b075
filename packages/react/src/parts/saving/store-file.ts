import { DicomError } from '@roentgen/core';
import type { DicomWebClient } from '@roentgen/dicomweb';

/** Where the reader can store their work. */
export type Archive = Pick<DicomWebClient, 'store'>;

/** Fails unless the archive has taken the file. */
export async function storeFile(archive: Archive, file: Uint8Array): Promise<void> {
  const { stored, failed } = await archive.store([file]);
  if (failed.length === 0 && stored.length > 0) return;
  throw new DicomError(failed[0]?.code ?? 'store-refused', failed[0]?.reason ?? 'The archive did not take the file.');
}
