import { Dataset, generateUid, write } from '@roentgen/core';

/** An 8-bit square image with no pixels yet. */
export const greyImage = (side: number, values: object = {}): Dataset =>
  new Dataset({
    SOPClassUID: '1.2.840.10008.5.1.4.1.1.7',
    SOPInstanceUID: generateUid(),
    Rows: side,
    Columns: side,
    SamplesPerPixel: 1,
    PhotometricInterpretation: 'MONOCHROME2',
    BitsAllocated: 8,
    BitsStored: 8,
    HighBit: 7,
    PixelRepresentation: 0,
    ...values,
  });

/** A file in which every sample of frame `i` is `first + i`. */
export function loop(frames: number, side = 256, first = 1): Uint8Array {
  const dataset = greyImage(side, { NumberOfFrames: frames });
  dataset.set(
    'PixelData',
    new Uint8Array(frames * side ** 2).map((_, at) => first + Math.floor(at / side ** 2)),
  );
  return write(dataset);
}

export const valuesIn = ({ pixels }: { pixels: Iterable<number> }): number[] => [...new Set(pixels)];
