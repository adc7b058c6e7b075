// A binary segmentation, PS3.3 A.51.
import { type DatasetInit, DicomError, type Keyword, tagOf, write } from '@roentgen/core';
import { concatCopy, dataViewOf, includeKeywords, throwIfAborted } from '@roentgen/core/internal';
import type { Frame, FrameStack } from '@roentgen/image';
import { compact, pacer, textOf } from '@roentgen/image/internal';
import { codeItem, lineOf, sct } from '../codes.ts';
import { labOfRgb } from '../colors.ts';
import type { CodedSegment } from '../types.ts';
import { derivedFrom, studyUidOf } from './derived.ts';
import { functionalGroupsOf } from './functional-groups.ts';
import { checkLength, forEachLabelRun, invalidArgument, stackOfLabels } from './labels.ts';
import { type PlannedFrame, planFrames } from './segmentation-frames.ts';
import type { Snapshot } from './snapshot.ts';
import { seriesReferences } from './source-images.ts';
import type { SaveOptions, SegmentationOptions } from './types.ts';

/** Browsers give no array of 2 GiB. */
const MOST_PIXEL_BYTES = 2e9;
const MOST_SEGMENTS = 65_535;

/** It is in both CID 7150 and CID 7151, and claims no anatomy. */
const TISSUE = sct('85756007', 'Tissue');

function segmentItem(segment: CodedSegment, index: number, { algorithm }: SegmentationOptions): DatasetInit {
  const { number, label, color, category = TISSUE, type = TISSUE } = segment;
  const whole = lineOf(String(label ?? ''), 1024);
  const short = lineOf(whole);
  return compact({
    SegmentNumber: index + 1,
    SegmentLabel: short || `Segment ${number}`,
    SegmentDescription: whole === short ? undefined : whole,
    SegmentAlgorithmType: algorithm?.type ?? 'MANUAL',
    SegmentAlgorithmName: algorithm && lineOf(algorithm.name),
    SegmentedPropertyCategoryCodeSequence: [codeItem(category)],
    SegmentedPropertyTypeCodeSequence: [codeItem(type)],
    RecommendedDisplayCIELabValue: color && labOfRgb(color),
  });
}

/** Lowest bit first, PS3.5 §8.1.1. There may be more than 2^32 bits, which shifts would not hold. */
function setBits(bytes: Uint8Array, from: number, to: number): void {
  const [first, last] = [Math.floor(from / 8), Math.floor((to - 1) / 8)];
  const head = 255 << (from - 8 * first);
  const tail = 255 >> (8 * last + 8 - to);
  if (first === last) bytes[first] |= head & tail;
  else {
    bytes[first] |= head;
    bytes.fill(255, first + 1, last);
    bytes[last] |= tail;
  }
}

/** Frames follow each other with no padding, so one may start inside a byte. */
async function fillPixels(
  bytes: Uint8Array,
  frames: PlannedFrame[],
  snapshot: Snapshot,
  pixels: number,
  { signal, onProgress }: SaveOptions,
): Promise<void> {
  const starts = new Map<number, number[]>();
  for (const [i, { segment, slice, isBlank }] of frames.entries()) {
    const byLabel = starts.get(slice.index) ?? [];
    if (!isBlank) byLabel[snapshot.segments[segment].number] = i * pixels;
    starts.set(slice.index, byLabel);
  }
  const pace = pacer(signal);
  let done = starts.size;
  for (const [index, byLabel] of starts) {
    forEachLabelRun(snapshot, index, pixels, (from, to, label) =>
      setBits(bytes, byLabel[label] + from, byLabel[label] + to),
    );
    onProgress?.({ done: ++done, total: 2 * starts.size });
    await pace();
  }
}

/** An explicit VR header with a long length, PS3.5 §7.1.2. */
function headerOf(keyword: Keyword, vr: string, length: number): Uint8Array {
  const header = new Uint8Array(12);
  const view = dataViewOf(header);
  view.setUint16(0, tagOf(keyword) >>> 16, true);
  view.setUint16(2, tagOf(keyword) & 0xffff, true);
  header.set([vr.charCodeAt(0), vr.charCodeAt(1)], 4);
  view.setUint32(8, length, true);
  return header;
}

/** Adds the last two elements, with room for the pixels. They are packed straight into the file, and so held once. */
function fileWith(start: Uint8Array, perFrame: Uint8Array[], pixelBytes: number): Uint8Array {
  const groupBytes = perFrame.reduce((sum, { length }) => sum + length, 0);
  const groups = headerOf('PerFrameFunctionalGroupsSequence', 'SQ', groupBytes);
  const parts = [start, groups, ...perFrame, headerOf('PixelData', 'OB', pixelBytes)];
  return concatCopy(parts, (length) => new Uint8Array(length + pixelBytes));
}

function frameOfReferenceOf({ plane, dataset }: Frame): DatasetInit {
  const uid = (!plane?.axes && plane?.frameOfReferenceUid) || textOf(dataset, 'FrameOfReferenceUID');
  if (!uid) return {};
  return { FrameOfReferenceUID: uid, PositionReferenceIndicator: textOf(dataset, 'PositionReferenceIndicator') };
}

export async function segmentationFile(
  given: FrameStack,
  snapshot: Snapshot,
  options: SegmentationOptions,
): Promise<Uint8Array> {
  const { signal, description = 'Segmentation' } = options;
  const { segments } = snapshot;
  throwIfAborted(signal);
  includeKeywords();
  if (segments.length === 0 || segments.length > MOST_SEGMENTS)
    throw invalidArgument(`A SEG has from 1 to ${MOST_SEGMENTS} segments, and there are ${segments.length}.`);
  const stack = await stackOfLabels(given, snapshot, signal);
  const first = await stack.frame(0, { signal });
  const { width, height } = first;
  checkLength(snapshot, width, height, stack.frameCount);
  studyUidOf(first.dataset);

  const frames = await planFrames(stack, first, snapshot, options);
  const length = 2 * Math.ceil((frames.length * width * height) / 16);
  if (length > MOST_PIXEL_BYTES) {
    const message = `The segmentation's ${frames.length} frames would take ${length} bytes; the limit is ${MOST_PIXEL_BYTES}.`;
    throw new DicomError('limit-exceeded', message);
  }
  const slices = new Set(frames.map(({ slice }) => slice));
  const series = seriesReferences(slices, 'ReferencedInstanceSequence');
  const { tags, perFrame } = await functionalGroupsOf(frames, signal);
  const dataset = derivedFrom(first.dataset, description, {
    ...{ SOPClassUID: '1.2.840.10008.5.1.4.1.1.66.4', Modality: 'SEG', SeriesNumber: 9001 },
    ...{ ImageType: ['DERIVED', 'PRIMARY'], SegmentationType: 'BINARY', SegmentsOverlap: 'NO' },
    ...{ ContentLabel: 'SEGMENTATION', ContentDescription: lineOf(description), ContentCreatorName: undefined },
    ...{ Rows: height, Columns: width, NumberOfFrames: frames.length },
    ...{ SamplesPerPixel: 1, PhotometricInterpretation: 'MONOCHROME2', PixelRepresentation: 0 },
    ...{ BitsAllocated: 1, BitsStored: 1, HighBit: 0 },
    // PS3.3 C.8.20.2.2: it tells of the source images.
    LossyImageCompression: [first, ...slices].some(({ lossy }) => lossy) ? '01' : '00',
    ...frameOfReferenceOf(first),
    ...(series.length > 0 && { ReferencedSeriesSequence: series }),
    SegmentSequence: segments.map((segment, index) => segmentItem(segment, index, options)),
    ...tags,
  });
  const file = fileWith(write(dataset), perFrame, length);
  await fillPixels(file.subarray(file.length - length), frames, snapshot, width * height, options);
  return file;
}
