import { type Dataset, DicomError, uidName } from '@roentgen/core';
import { isDataset, throwIfAborted } from '@roentgen/core/internal';
import type { OpenOptions, Source, StudyObject } from '@roentgen/image';
import { objectKindOf, textOf } from '@roentgen/image/internal';
import { toByteSource } from '@roentgen/sources';
import { type ObjectFile, openObjectFile } from './files/object-file.ts';
import type { DicomObject } from './types.ts';

type Reader = (file: ObjectFile, options: OpenOptions) => Promise<DicomObject>;

/** Each kind's reader loads on first need. */
const READERS: Partial<Record<StudyObject['kind'], () => Promise<Reader>>> = {
  segmentation: async () => (await import('./segmentation/read-segmentation.ts')).readSegmentation,
  structureSet: async () => (await import('./structure-set/read-structure-set.ts')).readStructureSet,
  dose: async () => (await import('./dose/read-dose.ts')).readDose,
  report: async () => (await import('./reports/read-report.ts')).readReport,
};

/** Undefined for a plain image. */
export const kindOfFile = ({
  dataset,
  image,
}: Pick<ObjectFile, 'dataset' | 'image'>): StudyObject['kind'] | undefined =>
  objectKindOf(dataset, { hasFrames: image.frameCount > 0, transferSyntax: dataset.transferSyntax });

export async function readObject(file: ObjectFile, options: OpenOptions): Promise<DicomObject> {
  const load = READERS[kindOfFile(file) ?? 'other'];
  if (load) return (await load())(file, options);
  const uid = textOf(file.dataset, 'SOPClassUID');
  const message = `This is no segmentation, structure set, dose or report. Its SOP Class is ${(uid && uidName(uid)) ?? uid ?? 'missing'}.`;
  throw new DicomError('unsupported-object', message);
}

/** Opens a segmentation, a structure set, a dose or a report. A segmentation's frames are read as they are asked for. */
export async function openObject(source: Source | Dataset, options: OpenOptions = {}): Promise<DicomObject> {
  throwIfAborted(options.signal);
  return readObject(
    await openObjectFile(isDataset(source) ? source : await toByteSource(source, options), options),
    options,
  );
}
