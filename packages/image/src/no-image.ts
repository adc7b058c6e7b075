// Apart from the rest, so that the names of UIDs are not loaded before an image shows.
import { type Dataset, DicomError, uidName } from '@roentgen/core';
import { textOf } from './tags/lookup.ts';

export function noImageError(dataset: Dataset): DicomError {
  const uid = textOf(dataset, 'SOPClassUID') ?? textOf(dataset.meta, 'MediaStorageSOPClassUID');
  const kind = uid ? ` (${uidName(uid) ?? uid})` : '';
  const cut = dataset.warnings.find(({ code }) => code.includes('truncated'));
  return new DicomError('no-pixel-data', `This DICOM object${kind} holds no image.${cut ? ` ${cut.message}` : ''}`);
}
