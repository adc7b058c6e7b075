import type { Dataset } from '@roentgen/core';
import { isDataset, throwIfAborted } from '@roentgen/core/internal';
import { isAtHand, isUrl, readWhole, type Source, toByteSource } from '@roentgen/sources';
import { refuseNoImage } from './instance.ts';
import { isArchive } from './is-archive.ts';
import { type OpenOptions, readImage } from './open-image.ts';
import type { FirstPictureOption } from './studies/first-picture.ts';
import { isMosaic } from './tags/lookup.ts';
import type { DicomImage, FrameStack, Progress } from './types.ts';

/** One file, several (an array or a FileList), a parsed dataset, or a stack that is already open. */
export type StackInput = Source | Iterable<Source> | ArrayLike<Source> | Dataset | FrameStack;

export interface OpenStackOptions extends OpenOptions {
  /** Counts files as their headers are read, when there are several. */
  onProgress?(progress: Progress): void;
}

/** Where a picture is awaited, a local file of up to this size is read in one go: each read costs milliseconds. */
const READ_AT_ONCE = 1 << 20;

const isStack = (input: unknown): input is FrameStack => typeof (input as FrameStack | null)?.frame === 'function';

function listOf(input: Exclude<StackInput, Dataset | FrameStack>): Source[] {
  const isList =
    typeof input === 'object' && input && !ArrayBuffer.isView(input) && ('length' in input || Symbol.iterator in input);
  return isList ? Array.from(input as ArrayLike<Source>) : [input as Source];
}

async function firstSeries(sources: Source[], options: OpenStackOptions): Promise<FrameStack> {
  return (await import('./studies/first-series.ts')).firstSeries(sources, options);
}

async function stackOf(image: DicomImage, options: OpenOptions): Promise<DicomImage> {
  if (image.frameCount === 0) return refuseNoImage(image.dataset);
  return isMosaic(image.dataset) ? (await import('./mosaic/slices.ts')).slicesOfImage(image, options) : image;
}

/** As `openStack`, without all keywords. */
export async function readStack(
  input: StackInput,
  options: OpenStackOptions & FirstPictureOption = {},
): Promise<FrameStack> {
  throwIfAborted(options.signal);
  if (isStack(input)) return input;
  if (isDataset(input)) return stackOf(await readImage(input, options), options);
  const sources = listOf(input);
  if (sources.length !== 1) return firstSeries(sources, options);

  const [source] = sources;
  const given = await toByteSource(source, options);
  const bytes =
    options.onFirstPicture && isAtHand(given) ? await readWhole(given, READ_AT_ONCE, options.signal) : given;
  let image: DicomImage;
  try {
    image = await readImage(bytes, options);
  } catch (error) {
    if (!(await isArchive(bytes, error, options.signal))) throw error;
    return firstSeries([isUrl(source) ? bytes : source], options);
  }
  return image.dataset.has('DirectoryRecordSequence') ? firstSeries(sources, options) : stackOf(image, options);
}
