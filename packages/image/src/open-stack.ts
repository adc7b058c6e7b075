import type { ByteSource, Dataset } from '@roentgen/core';
import { isDataset, isNative, throwIfAborted } from '@roentgen/core/internal';
import { isAtHand, isUrl, readWhole, type Source, toByteSource } from '@roentgen/sources';
import { expectFrame } from './decoding/decode.ts';
import { refuseNoImage } from './instance.ts';
import { isArchive } from './is-archive.ts';
import { type OpenOptions, readImage } from './open-image.ts';
import { isPlainScan } from './scans.ts';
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

export const isStack = (input: unknown): input is FrameStack =>
  typeof (input as FrameStack | null)?.frame === 'function';

function listOf(input: Exclude<StackInput, Dataset | FrameStack>): Source[] {
  const isList =
    typeof input === 'object' && input && !ArrayBuffer.isView(input) && ('length' in input || Symbol.iterator in input);
  return isList ? Array.from(input as ArrayLike<Source>) : [input as Source];
}

/** The longest that a listing waits for the picture of its first file. */
const HEAD_START_MS = 100;

type StackOptions = OpenStackOptions & FirstPictureOption;

async function bytesOf(source: Source, options: StackOptions): Promise<ByteSource> {
  const bytes = await toByteSource(source, options);
  return options.onFirstPicture && isAtHand(bytes) ? readWhole(bytes, READ_AT_ONCE, options.signal) : bytes;
}

/** An uncompressed local file is shown sooner than the code that lists files is fetched. Tells whether it was. */
async function showAtOnce(source: Source, options: StackOptions): Promise<boolean> {
  const bytes = isUrl(source) ? undefined : await bytesOf(source, options);
  if (!bytes || !isAtHand(bytes)) return false;
  const { dataset, frame, frameCount } = await readImage(bytes, options);
  if (frameCount === 0 || !isPlainScan(dataset)) return false;
  expectFrame(dataset.transferSyntax);
  if (!isNative(dataset.transferSyntax)) return false;
  options.onFirstPicture?.(await frame(0, { signal: options.signal, cache: false }));
  return true;
}

async function firstSeries(sources: Source[], options: StackOptions): Promise<FrameStack> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const shown =
    options.onFirstPicture &&
    sources.length > 1 &&
    (await new Promise((resolve) => {
      timer = setTimeout(resolve, HEAD_START_MS);
      // The listing says what is wrong with a file.
      showAtOnce(sources[0], options).then(resolve, () => resolve(false));
    }));
  clearTimeout(timer);
  const listing = await import('./studies/first-series.ts');
  return listing.firstSeries(sources, shown ? { ...options, onFirstPicture: undefined } : options);
}

async function stackOf(image: DicomImage, options: OpenOptions): Promise<DicomImage> {
  if (image.frameCount === 0) return refuseNoImage(image.dataset);
  return isMosaic(image.dataset) ? (await import('./mosaic/slices.ts')).slicesOfImage(image, options) : image;
}

/** As `openStack`, without all keywords. */
export async function readStack(input: StackInput, options: StackOptions = {}): Promise<FrameStack> {
  throwIfAborted(options.signal);
  if (isStack(input)) return input;
  if (isDataset(input)) return stackOf(await readImage(input, options), options);
  const sources = listOf(input);
  if (sources.length !== 1) return firstSeries(sources, options);

  const [source] = sources;
  const bytes = await bytesOf(source, options);
  let image: DicomImage;
  try {
    image = await readImage(bytes, options);
  } catch (error) {
    if (!(await isArchive(bytes, error, options.signal))) throw error;
    return firstSeries([isUrl(source) ? bytes : source], options);
  }
  return image.dataset.has('DirectoryRecordSequence') ? firstSeries(sources, options) : stackOf(image, options);
}
