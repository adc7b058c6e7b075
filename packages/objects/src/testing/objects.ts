// Small objects and images for tests, from pixels and points that the test gives.
import { readdirSync, readFileSync } from 'node:fs';
import { type ByteSource, Dataset, type DatasetInit, write } from '@roentgen/core';
import type { Frame, FrameStack, Plane, Vector3 } from '@roentgen/image';
import type { LayerContent, Rgb } from '@roentgen/render';

/** `undefined` leaves an element out. */
type Tags = Record<string, unknown>;
type Orientation = Pick<Plane, 'rowDirection' | 'columnDirection'>;

export const SPACE = '2.25.5';
const PATIENT = { PatientID: 'P1', StudyInstanceUID: '2.25.2' };
const sequence = (tags: Tags): Dataset[] => [new Dataset(defined(tags))];
const defined = (tags: Tags): DatasetInit =>
  Object.fromEntries(Object.entries(tags).filter(([, value]) => value !== undefined)) as DatasetInit;

export const AXIAL: Orientation = { rowDirection: [1, 0, 0], columnDirection: [0, 1, 0] };
export const CORONAL: Orientation = { rowDirection: [1, 0, 0], columnDirection: [0, 0, -1] };
export const SAGITTAL: Orientation = { rowDirection: [0, 1, 0], columnDirection: [0, 0, -1] };

/** 8 × 6 pixels of 1 mm, unless `rest` says otherwise. */
export function frameAt(
  position: Vector3 | undefined,
  orientation = AXIAL,
  { width = 8, height = 6, ...rest }: Partial<Frame> = {},
): Frame {
  const plane = position && { position, ...orientation, frameOfReferenceUid: SPACE };
  return {
    width,
    height,
    pixels: new Uint8Array(width * height),
    spacing: { x: 1, y: 1 },
    plane,
    dataset: new Dataset(PATIENT),
    ...rest,
  };
}

export const stackOf = (frames: Frame[]): FrameStack => ({
  frameCount: frames.length,
  frame: async (index) => frames[index],
  plane: (index) => frames[index]?.plane,
});

/** Axial frames at each z, which are the instances 2.25.100, 2.25.101 and so on. */
export const imagesAt = (depths: (number | undefined)[], rest: Partial<Frame> = {}): FrameStack =>
  stackOf(
    depths.map((z, i) =>
      frameAt(z === undefined ? undefined : [0, 0, z], AXIAL, {
        instance: { uid: `2.25.${100 + i}`, frame: 0 },
        ...rest,
      }),
    ),
  );

/** Pixels that are `value` in a box, which ends before `right` and `bottom`. */
export const box = (
  left: number,
  top: number,
  right: number,
  bottom: number,
  { value = 1, width = 8, height = 6 } = {},
): Uint8Array =>
  Uint8Array.from({ length: width * height }, (_, i) => {
    const [x, y] = [i % width, Math.floor(i / width)];
    return x >= left && x < right && y >= top && y < bottom ? value : 0;
  });

export const sum = (values: Iterable<number>): number => [...values].reduce((a, b) => a + b, 0);

function packBits(values: number[]): Uint8Array {
  const bytes = new Uint8Array(2 * Math.ceil(values.length / 16));
  for (const [i, value] of values.entries()) bytes[i >> 3] |= value << (i & 7);
  return bytes;
}

/** It lies at `z`, or on the `image` with that UID, or both. `source` is more tags of that reference. */
interface MaskFrame {
  pixels: Uint8Array;
  segment?: number;
  z?: number;
  image?: string;
  source?: Tags;
}

export function segmentation(
  frames: MaskFrame[],
  { width = 8, height = 6, type = 'BINARY', measures = { SpacingBetweenSlices: 2 } as Tags, tags = {} } = {},
): Dataset {
  const values = frames.flatMap(({ pixels }) => [...pixels]);
  const bits = type === 'BINARY' ? 1 : 8;
  const numbers = [...new Set(type === 'LABELMAP' ? values : frames.map(({ segment = 1 }) => segment))].sort(
    (a, b) => a - b,
  );
  const groups = frames.map(
    ({ segment = 1, z, image, source }) =>
      new Dataset(
        defined({
          SegmentIdentificationSequence:
            type === 'LABELMAP' ? undefined : sequence({ ReferencedSegmentNumber: segment }),
          PlanePositionSequence: z === undefined ? undefined : sequence({ ImagePositionPatient: [0, 0, z] }),
          DerivationImageSequence:
            image && sequence({ SourceImageSequence: sequence({ ReferencedSOPInstanceUID: image, ...source }) }),
        }),
      ),
  );
  return new Dataset(
    defined({
      ...PATIENT,
      SOPClassUID: '1.2.840.10008.5.1.4.1.1.66.4',
      SOPInstanceUID: '2.25.40',
      FrameOfReferenceUID: SPACE,
      SegmentationType: type,
      MaximumFractionalValue: type === 'FRACTIONAL' ? 200 : undefined,
      ...{ Rows: height, Columns: width, NumberOfFrames: frames.length, SamplesPerPixel: 1 },
      ...{ PhotometricInterpretation: 'MONOCHROME2', BitsAllocated: bits, BitsStored: bits, HighBit: bits - 1 },
      SegmentSequence: numbers.map((number) => new Dataset({ SegmentNumber: number, SegmentLabel: `S${number}` })),
      SharedFunctionalGroupsSequence: sequence({
        PixelMeasuresSequence: sequence({ PixelSpacing: [1, 1], ...measures }),
        PlaneOrientationSequence: sequence({
          ImageOrientationPatient: [1, 0, 0, 0, 1, 0],
        }),
      }),
      PerFrameFunctionalGroupsSequence: groups,
      PixelData: bits === 1 ? packBits(values) : Uint8Array.from(values),
      ...tags,
    }),
  );
}

/** The corners of a rectangle on the plane at z. */
export const rectangle = (left: number, top: number, right: number, bottom: number, z: number): number[] =>
  [
    [left, top],
    [right, top],
    [right, bottom],
    [left, bottom],
  ].flatMap((corner) => [...corner, z]);

/** Each ROI is a list of contours: closed ones as their points, and others as their tags. */
export function structureSet(rois: (number[] | Tags)[][], tags: DatasetInit = {}): Dataset {
  const contourOf = (contour: number[] | Tags): Dataset =>
    new Dataset(
      Array.isArray(contour) ? { ContourGeometricType: 'CLOSED_PLANAR', ContourData: contour } : defined(contour),
    );
  return new Dataset({
    ...PATIENT,
    SOPClassUID: '1.2.840.10008.5.1.4.1.1.481.3',
    SOPInstanceUID: '2.25.41',
    StructureSetROISequence: rois.map(
      (_, i) => new Dataset({ ROINumber: i + 1, ROIName: `R${i + 1}`, ReferencedFrameOfReferenceUID: SPACE }),
    ),
    ROIContourSequence: rois.map(
      (contours, i) => new Dataset({ ReferencedROINumber: i + 1, ContourSequence: contours.map(contourOf) }),
    ),
    ...tags,
  });
}

/** 5 × 4 samples 2 mm apart from the origin, on planes at `depths`, with `doseAt(x, y, z)` in Gy. */
export function dose(
  doseAt: (x: number, y: number, z: number) => number,
  depths = [0, 3, 6],
  tags: Tags = {},
): Dataset {
  const samples = depths.flatMap((z) =>
    Array.from({ length: 20 }, (_, i) => Math.round(100 * doseAt(2 * (i % 5), 2 * Math.floor(i / 5), z))),
  );
  return new Dataset(
    defined({
      ...PATIENT,
      SOPClassUID: '1.2.840.10008.5.1.4.1.1.481.2',
      SOPInstanceUID: '2.25.42',
      ...{
        Modality: 'RTDOSE',
        FrameOfReferenceUID: SPACE,
        DoseUnits: 'GY',
        DoseGridScaling: 0.01,
        GridFrameOffsetVector: depths,
      },
      ...{ ImagePositionPatient: [0, 0, 0], ImageOrientationPatient: [1, 0, 0, 0, 1, 0], PixelSpacing: [2, 2] },
      ...{
        Rows: 4,
        Columns: 5,
        NumberOfFrames: depths.length,
        SamplesPerPixel: 1,
        PhotometricInterpretation: 'MONOCHROME2',
      },
      ...{
        BitsAllocated: 16,
        BitsStored: 16,
        HighBit: 15,
        PixelRepresentation: 0,
        PixelData: Uint16Array.from(samples),
      },
      ...tags,
    }),
  );
}

/** A file that tells which ranges have been read. */
export function watched(dataset: Dataset): ByteSource & { reads: object[] } {
  const bytes = write(dataset);
  const reads: object[] = [];
  async function read(offset: number, length: number): Promise<Uint8Array> {
    reads.push({ offset, length });
    return bytes.subarray(offset, offset + length);
  }
  return { size: bytes.length, reads, read };
}

/** For each pixel, the colours of the segments that a layer's labels put there. */
export function colorsOn(contents: LayerContent[], length = 48): (Rgb | undefined)[][] {
  const content = contents.find((each) => each.type === 'labels');
  return Array.from({ length }, (_, i) => {
    const label = content?.labels[i];
    return label ? (content.overlaps?.get(label) ?? [label]).map((each) => content.colors.get(each)) : [];
  });
}

/** 1 where a layer has any label. */
export const covered = (contents: LayerContent[], length?: number): Uint8Array =>
  Uint8Array.from(colorsOn(contents, length), (colors) => +(colors.length > 0));

export const phantom = (name: string): unknown =>
  name.endsWith('.dcm')
    ? new Uint8Array(readFileSync(`testdata/${name}`))
    : readdirSync(`testdata/${name}`).map((file) => phantom(`${name}/${file}`));
