// Tells what a layer's `file` is, and opens it with the code for that kind, which loads on first need.
import { type Dataset, DicomError } from '@roentgen/core';
import { includeKeywords, isDataset } from '@roentgen/core/internal';
import type { DicomImage, FrameStack, OpenOptions, Source, StackInput, StudyObject, Volume } from '@roentgen/image';
import { isStack, isUrl, readStack } from '@roentgen/image/internal';
import { toByteSource } from '@roentgen/sources';
import { type ObjectFile, objectFileOf, openObjectFile } from '../files/object-file.ts';
import { isVolume } from '../model/grid.ts';
import { mayBeNifti, NIFTI_HEADER_BYTES } from '../nifti/signature.ts';
import { kindOfFile, readObject } from '../open-object.ts';
import { isList, nameOfSource } from './inputs.ts';
import { dataOf, type LayerData } from './layer-data.ts';
import type { LayerOptions } from './types.ts';

type Options = OpenOptions & Pick<LayerOptions, 'repeat' | 'readAs'>;

async function fused(source: FrameStack | Volume, { signal, repeat }: Options): Promise<LayerData> {
  includeKeywords();
  return (await import('../values/fusion.ts')).fusionLayer(source, { signal, repeat });
}

export const reportIsNoLayer = (): DicomError =>
  new DicomError('unsupported-object', 'A report is no layer. Its measurements can be loaded as such.');

async function fromObject(file: ObjectFile, options: Options): Promise<LayerData> {
  if (kindOfFile(file) === 'report') throw reportIsNoLayer();
  return dataOf.get(await readObject(file, options))?.data as LayerData;
}

async function fromFile(source: Source | Dataset, options: Options): Promise<LayerData> {
  const { signal } = options;
  const bytes = isDataset(source) ? source : await toByteSource(source, options);
  const head = isDataset(bytes) ? undefined : await bytes.read(0, NIFTI_HEADER_BYTES, { signal });
  if (head && !isDataset(bytes) && mayBeNifti(head)) {
    const name = nameOfSource(source)?.replace(/\.nii(\.gz)?$/i, '');
    return (await import('../nifti/nifti-layer.ts')).niftiLayer(bytes, head, { ...options, name });
  }
  // What is no DICOM file may be a zip. If not, opening it as a stack says what is wrong.
  const file = await openObjectFile(bytes, options).catch((error: unknown) => {
    if (!(error instanceof DicomError && error.code === 'not-dicom')) throw error;
  });
  return file && kindOfFile(file)
    ? fromObject(file, options)
    : fused(await readStack(isUrl(source) ? bytes : source, options), options);
}

export async function openSource(source: StackInput | Volume | StudyObject, options: Options): Promise<LayerData> {
  if (isVolume(source)) return fused(source, options);
  if (isStack(source)) {
    const file = 'dataset' in source && objectFileOf(source as DicomImage, options);
    return file && kindOfFile(file) ? fromObject(file, options) : fused(source, options);
  }
  if (typeof source === 'object' && 'kind' in source) return fromFile(source.source, options);
  if (!isList(source)) return fromFile(source as Source | Dataset, options);
  const sources = Array.from(source as ArrayLike<Source>);
  return sources.length === 1 ? fromFile(sources[0], options) : fused(await readStack(sources, options), options);
}
