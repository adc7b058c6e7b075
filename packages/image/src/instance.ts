import type { FrameLayout } from '@roentgen/codecs';
import { type Dataset, DicomError, type DicomFile, type DicomWarning } from '@roentgen/core';
import { isNative, throwIfAborted } from '@roentgen/core/internal';
import { type Demand, sharedWork } from '@roentgen/sources';
import { decode, expectFrame } from './decoding/decode.ts';
import { cachedFrames, type FrameRequest, type ReadFrame } from './stack.ts';
import { describeFrame, describersOf } from './tags/describe.ts';
import { frameLayoutOf } from './tags/layout.ts';
import { type FrameTags, frameTagsOf, numberOf, type Warn } from './tags/lookup.ts';
import { planeOf } from './tags/plane.ts';
import type { DicomImage, Frame } from './types.ts';

/** An instance whose tags are at hand and whose pixels are somewhere else, such as on a server. */
export interface InstanceSource {
  dataset: Dataset;
  /** Number of Frames, or 1, when absent; 0 for a dataset with no Rows. */
  frameCount?: number;
  /** One frame, from 0: its codestream, or its native bytes in little endian order. */
  readFrame(index: number, demand: Demand): Promise<{ bytes: Uint8Array; transferSyntax: string }>;
  /** Completes `dataset` (LUTs, palettes, overlays) before a frame is described. It runs again only if it failed. */
  prepare?(demand: Demand): Promise<void>;
}

export interface StrictOption {
  /** Refuses whatever would be repaired with a warning. */
  strict?: boolean;
}

export interface InstanceOptions extends StrictOption {
  /** The bytes are cheap to read again. */
  atHand?: boolean;
}

/** About what an element of a parsed header takes, with its value. */
const ELEMENT_BYTES = 128;

/** Reads an instance's frames, with no cache. */
export interface Instance {
  read: ReadFrame;
  warnings(): DicomWarning[];
}

export function instanceSourceOf(file: DicomFile): InstanceSource {
  const { dataset } = file;
  return {
    dataset,
    frameCount: file.hasPixelData ? file.frameCount : 0,
    readFrame: async (index, { signal }) => ({
      bytes: await file.readFrame(index, { signal }),
      transferSyntax: dataset.transferSyntax,
    }),
  };
}

/** The largest slides have a few million tiles. */
const MAX_FRAMES = 10_000_000;
/** No scanner places more frames than this in one file; a longer one keeps its own order and has no planes listed. */
export const MAX_PLACED_FRAMES = 200_000;

export function frameCountOf({ dataset, frameCount }: InstanceSource): number {
  const count =
    frameCount ?? (dataset.has('Rows') ? Math.max(1, Math.floor(numberOf(dataset, 'NumberOfFrames') ?? 1)) : 0);
  if (count > MAX_FRAMES)
    throw new DicomError('limit-exceeded', `${count} frames are over the limit of ${MAX_FRAMES}.`);
  return count;
}

export async function refuseNoImage(dataset: Dataset): Promise<never> {
  throw (await import('./no-image.ts')).noImageError(dataset);
}

/** Only JPEG 2000 and HTJ2K decode at reduced resolution. */
export const hasPreviews = (transferSyntax: string): boolean =>
  /^1\.2\.840\.10008\.1\.2\.4\.(9[0-3]|20[1-3])$/.test(transferSyntax);

export const distinct = (warnings: Iterable<DicomWarning>): DicomWarning[] => [
  ...new Map(Array.from(warnings, (warning) => [warning.message, warning])).values(),
];

/** All that a frame is made from. */
interface ReadParts {
  bytes: Uint8Array;
  transferSyntax: string;
  layout: FrameLayout;
  tags: FrameTags;
  describers: Awaited<ReturnType<typeof describersOf>>;
  /** Those made to read the layout. */
  repairs: DicomWarning[];
}

export function createInstance(source: InstanceSource, { strict, atHand }: InstanceOptions): Instance {
  const { dataset } = source;
  const memo = new Map<string, [value: unknown, repairs: Parameters<Warn>[]]>();
  const met = new Map<string, DicomWarning>();
  const share = sharedWork<(index: number) => FrameTags>();
  let tagsOf: ((index: number) => FrameTags) | undefined;

  async function prepare(demand: Demand): Promise<(index: number) => FrameTags> {
    await source.prepare?.(demand);
    tagsOf = frameTagsOf(dataset);
    return tagsOf;
  }

  const read: ReadFrame = async (index, demand) => {
    const repairs: DicomWarning[] = [];
    const layout = frameLayoutOf(dataset, (code, message) => void repairs.push({ code, message }));
    const readTags = async () => {
      const tags = (tagsOf ?? (await share('', demand, prepare)))(index);
      return { tags, describers: await describersOf(tags) };
    };
    expectFrame(dataset.transferSyntax);
    const [stored, described] = await Promise.all([source.readFrame(index, demand), readTags()]);
    // The tags of a single frame are kept for its sake alone.
    const bytes = stored.bytes.length + (frameCountOf(source) > 1 ? 0 : ELEMENT_BYTES * dataset.size);
    return {
      bytes: atHand || isNative(stored.transferSyntax) ? undefined : bytes,
      decode: (request) => frameOf({ ...stored, ...described, layout, repairs }, request),
    };
  };

  async function frameOf(
    { bytes, transferSyntax, layout, tags, describers, repairs }: ReadParts,
    request: FrameRequest,
  ): Promise<Frame> {
    const found = [...repairs];
    const warn: Warn = (code, message) => void found.push({ code, message });
    throwIfAborted(request.signal);
    const decoded = await decode(bytes, transferSyntax, layout, request);
    found.push(...decoded.warnings);

    const unmasked: FrameLayout = { ...layout, bitsStored: layout.bitsAllocated, highBit: layout.bitsAllocated - 1 };
    const wholeCells = async () =>
      (await decode(bytes, transferSyntax, unmasked, { ...request, previewSize: undefined })).samples;
    function once<T>(name: string, read: (warn: Warn) => T): T {
      const told: Parameters<Warn>[] = [];
      const [value, made] = memo.get(name) ?? [read((...repair) => told.push(repair)), told];
      memo.set(name, [value, made]);
      for (const repair of made) warn(...repair);
      return value as T;
    }
    const frame = await describeFrame({ tags, layout, decoded, wholeCells, once, warn }, describers);
    const warnings = distinct([...dataset.warnings, ...found]);
    if (strict && warnings.length > 0) throw new DicomError(warnings[0].code, warnings[0].message);
    for (const warning of found) met.set(warning.message, warning);
    return { ...frame, warnings };
  }

  return { read, warnings: () => distinct([...dataset.warnings, ...met.values()]) };
}

/** The frames of an instance that is not read from a file. */
export function createImage(source: InstanceSource, options: StrictOption = {}): DicomImage {
  return imageOf(source, options);
}

export function imageOf(source: InstanceSource, options: InstanceOptions): DicomImage {
  const { dataset } = source;
  const instance = createInstance(source, options);
  const frameCount = frameCountOf(source);
  const frame = cachedFrames({
    frameCount,
    read: instance.read,
    hasPreview: () => hasPreviews(dataset.transferSyntax),
  });
  let tagsOf: ((index: number) => FrameTags) | undefined;
  return {
    dataset,
    frameCount,
    frame: frameCount > 0 ? frame : () => refuseNoImage(dataset),
    plane(index) {
      tagsOf ??= frameTagsOf(dataset);
      return index >= 0 && index < frameCount && frameCount <= MAX_PLACED_FRAMES ? planeOf(tagsOf(index)) : undefined;
    },
    get warnings() {
      return instance.warnings();
    },
  };
}
