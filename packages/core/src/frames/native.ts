import { swapped } from '../bytes.ts';
import type { DataElement, Dataset } from '../dataset/dataset.ts';
import { BIG_ENDIAN, CUT } from '../dataset/form.ts';
import { DicomError } from '../errors.ts';
import { PIXEL_DATA } from '../tags.ts';
import type { Warn } from '../warnings.ts';

/** Where the frames of uncompressed pixel data are, counted from the start of the value. */
export interface NativeFrames {
  range(index: number): { from: number; to: number };
  /** The frame from the bytes of its range: little endian, and starting on a byte. Throws if they fall short. */
  finish(index: number, bytes: Uint8Array): Uint8Array;
}

export function frameCountOf(dataset: Dataset): number {
  return Math.max(1, Math.floor(dataset.get('NumberOfFrames') ?? 1) || 1);
}

function frameBits(dataset: Dataset, { tag, size }: DataElement, count: number): number {
  const bits = tag === PIXEL_DATA ? dataset.get('BitsAllocated') : tag & 1 ? 64 : 32;
  const cells = (dataset.get('Rows') ?? 0) * (dataset.get('Columns') ?? 0) * (bits ?? 0);
  const samples = dataset.get('SamplesPerPixel') || 1;
  // Some files that were decompressed keep the label, but have all three samples.
  const halved =
    samples === 3 && dataset.get('PhotometricInterpretation')?.endsWith('422') && size * 8 < cells * 3 * count;
  // With a wrong VR these are text, and give no number.
  return Math.max(0, cells * (halved ? 2 : samples)) || 0;
}

export function nativeFrames(dataset: Dataset, element: DataElement, warn: Warn): NativeFrames {
  const count = frameCountOf(dataset);
  const bits = frameBits(dataset, element, count);
  const needed = Math.ceil((bits * count) / 8);
  const word = element.form & BIG_ENDIAN ? element.word() : 1;
  if (bits > 0 && element.size > needed + 1) {
    warn(
      'pixel-data-too-long',
      `The pixel data has ${element.size} bytes, but the image needs ${needed}; the rest is ignored.`,
    );
  }
  // PS3.5 §8.1.1 puts the low word of an OW cell first, but most writers turn the whole cell.
  if (word > 2 && element.tag === PIXEL_DATA) {
    warn(
      'ambiguous-byte-order',
      'Writers differ on the order of the words in 32-bit big endian pixels; the high word is read first.',
    );
  }
  const range = (index: number): { from: number; to: number } => ({
    from: Math.floor((index * bits) / 8 / word) * word,
    to: Math.min(element.size, Math.ceil(((index + 1) * bits) / 8 / word) * word),
  });
  return {
    range,
    finish(index, bytes) {
      if (!(bits > 0))
        throw new DicomError(
          'invalid-image',
          'Rows, Columns or Bits Allocated is missing or zero, so no frame can be found.',
        );
      const { from, to } = range(index);
      const skip = index * bits - from * 8;
      if (bytes.length * 8 < skip + bits) {
        const cut = from + bytes.length < to || element.form & CUT;
        const has = cut
          ? `the file is truncated before byte ${to} of them`
          : `the pixel data is too short, with ${element.size}`;
        throw new DicomError(
          cut ? 'truncated' : 'pixel-data-too-short',
          `Frame ${index} is incomplete: the image needs ${needed} bytes, but ${has}.`,
        );
      }
      const little = swapped(bytes, word).subarray(Math.floor(skip / 8));
      const frame = little.subarray(0, Math.ceil(bits / 8));
      // Frames of single bits follow one another with no padding (PS3.5 §8.1.1).
      const shift = skip % 8;
      return shift ? frame.map((byte, i) => (byte >> shift) | (little[i + 1] << (8 - shift))) : frame;
    },
  };
}
