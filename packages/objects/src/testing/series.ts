// Whole CT files for the writers' tests: 9 × 7 pixels that are 0.5 mm wide and 0.8 mm high.
import { Dataset, type DatasetInit, write } from '@roentgen/core';
import { type FrameStack, openStack, type Vector3 } from '@roentgen/image';

export const [WIDTH, HEIGHT] = [9, 7];
export const PIXELS = WIDTH * HEIGHT;

/** A turn about two axes. */
export const OBLIQUE = [0.8, 0.6, 0, -0.36, 0.48, -0.8];
export const OBLIQUE_NORMAL: Vector3 = [-0.48, 0.64, 0.6];

type Tags = (index: number) => DatasetInit;

/** A number is the z of an axial slice. The pixel in column x of slice k is 10 × x + 100 × k HU. */
export function ctFiles(places: (number | Vector3 | undefined)[], tags: Tags = () => ({})): Uint8Array[] {
  return places.map((place, k) => {
    const own = tags(k);
    const [rows, columns] = [own.Rows ?? HEIGHT, own.Columns ?? WIDTH];
    const plane = place !== undefined && {
      ImagePositionPatient: typeof place === 'number' ? [10, -20, place] : place,
      ImageOrientationPatient: [1, 0, 0, 0, 1, 0],
      FrameOfReferenceUID: '2.25.5',
    };
    const all: DatasetInit = {
      ...{ SOPClassUID: '1.2.840.10008.5.1.4.1.1.2', SOPInstanceUID: `2.25.${100 + k}`, InstanceNumber: k + 1 },
      ...{ PatientID: 'P1', PatientName: 'Phantom^Box', StudyInstanceUID: '2.25.2', StudyDate: '20240229' },
      ...{ Modality: 'CT', SeriesInstanceUID: '2.25.3', SeriesNumber: 4, ImageType: ['ORIGINAL', 'PRIMARY', 'AXIAL'] },
      ...{ Rows: rows, Columns: columns, PixelSpacing: [0.8, 0.5], SliceThickness: 5, ...plane },
      ...{ SamplesPerPixel: 1, PhotometricInterpretation: 'MONOCHROME2', PixelRepresentation: 0 },
      ...{ BitsAllocated: 16, BitsStored: 16, HighBit: 15, RescaleSlope: 1, RescaleIntercept: -1000 },
      PixelData: Uint16Array.from({ length: rows * columns }, (_, i) => 1000 + 10 * (i % columns) + 100 * k),
      ...own,
    };
    return write(new Dataset(Object.fromEntries(Object.entries(all).filter(([, value]) => value !== undefined))));
  });
}

export const ct = (...given: Parameters<typeof ctFiles>): Promise<FrameStack> => openStack(ctFiles(...given));

/** Three slices, 2 mm apart, each at two echo times. */
export const echoes = (): Promise<FrameStack> =>
  ct([0, 2, 4, 0, 2, 4], (k) => ({ Modality: 'MR', EchoTime: k < 3 ? 10 : 20, EchoNumbers: k < 3 ? 1 : 2 }));

/** `labelAt` gives the label of the pixel in column x and row y of frame k. */
export const voxelsOf = (frames: number, labelAt: (x: number, y: number, k: number) => number | boolean): Uint8Array =>
  Uint8Array.from({ length: frames * PIXELS }, (_, i) =>
    Number(labelAt(i % WIDTH, Math.floor(i / WIDTH) % HEIGHT, Math.floor(i / PIXELS))),
  );

/** The same stack, which notes the frames that are decoded. */
export function counting(stack: FrameStack): FrameStack & { decoded: Set<number> } {
  const decoded = new Set<number>();
  const frame: FrameStack['frame'] = (index, options) => {
    decoded.add(index);
    return stack.frame(index, options);
  };
  return { ...stack, frame, decoded };
}
