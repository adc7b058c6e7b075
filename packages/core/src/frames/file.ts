import { type AbortOptions, type ByteSource, memorySource } from '../bytes.ts';
import type { Dataset } from '../dataset/dataset.ts';
import { ENCAPSULATED } from '../dataset/form.ts';
import { DicomError } from '../errors.ts';
import { readRange } from '../read/read-range.ts';
import { PIXEL_DATA } from '../tags.ts';
import { isEncapsulated, isVideo } from '../transfer-syntax.ts';
import { type Warn, warnInto } from '../warnings.ts';
import { encapsulatedFrames } from './encapsulated.ts';
import { frameCountOf, nativeFrames } from './native.ts';

/** A file's header, and its frames on demand. */
export interface DicomFile {
  dataset: Dataset;
  hasPixelData: boolean;
  /** 0 when there is no pixel data. */
  frameCount: number;
  /** Frames are codestreams of the dataset's transfer syntax. */
  encapsulated: boolean;
  /** One frame, from 0. A native frame is little endian and starts on a byte. It may share the source's memory. */
  readFrame(index: number, options?: AbortOptions): Promise<Uint8Array>;
}

/** What finding frames depends on: the layout in group 0028, the Extended Offset Table and the pixels. */
export const LAYOUT_TAGS: readonly number[] = [
  0x00280002,
  0x00280004,
  0x00280008,
  0x00280010,
  0x00280011,
  0x00280100,
  0x7fe00001,
  0x7fe00008,
  0x7fe00009,
  PIXEL_DATA,
];

export const videoError = (uid: string): DicomError =>
  new DicomError(
    'unsupported-transfer-syntax',
    `The pixel data is ${/\.10[78]$/.test(uid) ? 'HEVC/H.265' : /\.10[01](\.1)?$/.test(uid) ? 'MPEG-2' : 'MPEG-4 AVC/H.264'} video (${uid}), which is not supported.`,
  );

export const unsplitFrames = (frameCount: number): DicomError =>
  new DicomError(
    'malformed',
    `The ${frameCount} compressed frames are not in fragments, so they cannot be told apart.`,
  );

/** `file` holds the pixel data if the dataset does not. */
export function fileOver(dataset: Dataset, file: ByteSource | undefined, warn: Warn): DicomFile {
  const element = [PIXEL_DATA, 0x7fe00008, 0x7fe00009]
    .map((tag) => dataset.find(tag))
    .find((found) => found && (found.size > 0 || found.form & ENCAPSULATED));
  const { transferSyntax } = dataset;
  const frameCount = element ? frameCountOf(dataset) : 0;
  const encapsulated = !!element && ((element.form & ENCAPSULATED) !== 0 || isEncapsulated(transferSyntax));
  let read: (index: number, options: AbortOptions) => Promise<Uint8Array> = () => {
    throw element?.unread();
  };
  const source = element?.buffer ? memorySource(element.bytes as Uint8Array, 8) : file;
  if (element && source) {
    const start = element.buffer ? 8 : element.offset;
    if (element.form & ENCAPSULATED) {
      const extendedOffsets = dataset.element('ExtendedOffsetTable')?.value as BigUint64Array | undefined;
      read = encapsulatedFrames({ source, start, frameCount, extendedOffsets, warn });
    } else if (encapsulated) {
      read = (_, options) => {
        if (frameCount === 1) return readRange(source, start, element.size, options);
        throw unsplitFrames(frameCount);
      };
    } else {
      const frames = nativeFrames(dataset, element, warn);
      read = async (index, options) => {
        const { from, to } = frames.range(index);
        return frames.finish(index, await readRange(source, start + from, to - from, options));
      };
    }
  }
  return {
    dataset,
    hasPixelData: element !== undefined,
    frameCount,
    encapsulated,
    async readFrame(index, options = {}) {
      if (!element) throw new DicomError('no-pixel-data', 'This DICOM object has no pixel data.');
      if (isVideo(transferSyntax)) throw videoError(transferSyntax);
      if (!Number.isInteger(index) || index < 0 || index >= frameCount) {
        throw new DicomError(
          'frame-out-of-range',
          `There is no frame ${index}: the frames are 0 to ${frameCount - 1}.`,
        );
      }
      return read(index, options);
    },
  };
}

/** The frames of a dataset that is in memory, as it is now. */
export const fileOf = (dataset: Dataset): DicomFile => fileOver(dataset, undefined, warnInto(dataset.warnings, false));
