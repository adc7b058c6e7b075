import { type ByteSource, type Dataset, DicomError, type DicomFile, type DicomWarning, fileOf } from '@roentgen/core';
import { includeKeywords, isDataset, readHeader } from '@roentgen/core/internal';
import { createImage, type DicomImage, type OpenOptions } from '@roentgen/image';
import { instanceSourceOf, textOf, type Warn } from '@roentgen/image/internal';
import { isAtHand } from '@roentgen/sources';
import type { LayerData } from '../layers/layer-data.ts';
import { withJoinedReads } from './joined-reads.ts';

/** What the reader of each kind of object is given. */
export interface ObjectFile {
  dataset: Dataset;
  image: DicomImage;
  /** A frame's bytes, where they are not compressed. */
  readNative?: DicomFile['readFrame'];
  /** Its bytes are in memory or on this machine's disc. */
  isLocal?: boolean;
  /** The file's own, and those that `warn` adds. */
  warnings: DicomWarning[];
  /** Notes a repair, or throws under `strict`. */
  warn: Warn;
}

/** A writer that gets one frame or contour wrong gets thousands wrong. */
const MOST_WARNINGS = 50;

export function objectFileOf(image: DicomImage, { strict }: OpenOptions): ObjectFile {
  includeKeywords();
  const warnings = [...image.dataset.warnings];
  const warn: Warn = (code, message) => {
    if (strict) throw new DicomError(code, message);
    if (warnings.length < MOST_WARNINGS && !warnings.some((warning) => warning.message === message))
      warnings.push({ code, message });
  };
  return { dataset: image.dataset, image, warnings, warn };
}

export async function openObjectFile(source: ByteSource | Dataset, options: OpenOptions): Promise<ObjectFile> {
  const { signal, strict, limits } = options;
  const file = isDataset(source)
    ? fileOf(source)
    : await readHeader(withJoinedReads(source), { signal, strict, limits });
  const image = createImage(instanceSourceOf(file), { strict });
  return {
    ...objectFileOf(image, options),
    isLocal: isDataset(source) || isAtHand(source),
    readNative: file.encapsulated ? undefined : file.readFrame,
  };
}

/** What a layer takes from any object's tags. */
export function identityOf(
  { dataset, warnings }: ObjectFile,
  ...names: (string | undefined)[]
): Pick<LayerData, 'name' | 'uid' | 'space' | 'warnings'> {
  return {
    name: textOf(dataset, 'SeriesDescription') ?? names.find(Boolean) ?? '',
    uid: textOf(dataset, 'SOPInstanceUID'),
    space: { dataset, frameOfReferenceUid: textOf(dataset, 'FrameOfReferenceUID') },
    warnings,
  };
}

export const invalidObject = (message: string): DicomError => new DicomError('invalid-object', message);
