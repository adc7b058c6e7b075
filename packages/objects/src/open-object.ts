import { type Dataset, DicomError, uidName } from '@roentgen/core';
import { isDataset, throwIfAborted } from '@roentgen/core/internal';
import type { OpenOptions, Source } from '@roentgen/image';
import { codeOf, textOf } from '@roentgen/image/internal';
import { toByteSource } from '@roentgen/sources';
import { type ObjectFile, openObjectFile } from './files/object-file.ts';
import type { DicomObject } from './types.ts';

type Reader = (file: ObjectFile, options: OpenOptions) => Promise<DicomObject>;

/** Each kind's reader loads on first need. */
const READERS: Record<string, () => Promise<Reader>> = {
  SEG: async () => (await import('./segmentation/read-segmentation.ts')).readSegmentation,
  RTSTRUCT: async () => (await import('./structure-set/read-structure-set.ts')).readStructureSet,
  RTDOSE: async () => (await import('./dose/read-dose.ts')).readDose,
};

export const hasReader = (dataset: Dataset): boolean => Object.hasOwn(READERS, codeOf(dataset, 'Modality') ?? '');

export async function readObject(file: ObjectFile, options: OpenOptions): Promise<DicomObject> {
  const { dataset } = file;
  if (hasReader(dataset)) return (await READERS[codeOf(dataset, 'Modality') as string]())(file, options);
  const uid = textOf(dataset, 'SOPClassUID');
  const message = `This is no segmentation, structure set or dose. Its SOP Class is ${(uid && uidName(uid)) ?? uid ?? 'missing'}.`;
  throw new DicomError('unsupported-object', message);
}

/** Opens a segmentation, a structure set or a dose. A segmentation's frames are read as they are asked for. */
export async function openObject(source: Source | Dataset, options: OpenOptions = {}): Promise<DicomObject> {
  throwIfAborted(options.signal);
  return readObject(
    await openObjectFile(isDataset(source) ? source : await toByteSource(source, options), options),
    options,
  );
}
