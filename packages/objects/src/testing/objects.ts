// Small objects and images for tests, from pixels and points that the test gives.
import { readdirSync, readFileSync } from 'node:fs';
import { Dataset, write } from '@roentgen/core';
import { expect } from 'vitest';

export const SPACE = '2.25.5';
const PATIENT = { PatientID: 'P1', StudyInstanceUID: '2.25.2' };
const sequence = (tags) => [new Dataset(tags)];
const defined = (tags) => Object.fromEntries(Object.entries(tags).filter(([, value]) => value !== undefined));

export const AXIAL = { rowDirection: [1, 0, 0], columnDirection: [0, 1, 0] };
export const CORONAL = { rowDirection: [1, 0, 0], columnDirection: [0, 0, -1] };
export const SAGITTAL = { rowDirection: [0, 1, 0], columnDirection: [0, 0, -1] };

/** 8 × 6 pixels of 1 mm, unless `rest` says otherwise. */
export function frameAt(position, orientation = AXIAL, { width = 8, height = 6, ...rest } = {}) {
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

export const stackOf = (frames) => ({
  frameCount: frames.length,
  frame: async (index) => frames[index],
  plane: (index) => frames[index]?.plane,
});

/** Axial frames at each z, which are the instances 2.25.100, 2.25.101 and so on. */
export const imagesAt = (depths, rest = {}) =>
  stackOf(
    depths.map((z, i) =>
      frameAt(z === undefined ? undefined : [0, 0, z], AXIAL, {
        instance: { uid: `2.25.${100 + i}`, frame: 0 },
        ...rest,
      }),
    ),
  );

/** Pixels that are `value` in a box, which ends before `right` and `bottom`. */
export const box = (left, top, right, bottom, { value = 1, width = 8, height = 6 } = {}) =>
  Uint8Array.from({ length: width * height }, (_, i) => {
    const [x, y] = [i % width, Math.floor(i / width)];
    return x >= left && x < right && y >= top && y < bottom ? value : 0;
  });

export const sum = (values) => values.reduce((a, b) => a + b, 0);

function packBits(values) {
  const bytes = new Uint8Array(2 * Math.ceil(values.length / 16));
  for (const [i, value] of values.entries()) bytes[i >> 3] |= value << (i & 7);
  return bytes;
}

/** Each frame has `pixels`, a `segment`, and a `z` or an `origin`, or the `image` that it lies on, or both. */
export function segmentation(
  frames,
  {
    width = 8,
    height = 6,
    type = 'BINARY',
    measures = { SpacingBetweenSlices: 2 },
    orientation = AXIAL,
    tags = {},
  } = {},
) {
  const values = frames.flatMap(({ pixels }) => [...pixels]);
  const bits = type === 'BINARY' ? 1 : 8;
  const numbers = [...new Set(type === 'LABELMAP' ? values : frames.map(({ segment = 1 }) => segment))].sort(
    (a, b) => a - b,
  );
  const groups = frames.map(
    ({ segment = 1, z, origin = z === undefined ? undefined : [0, 0, z], image, source }) =>
      new Dataset(
        defined({
          SegmentIdentificationSequence:
            type === 'LABELMAP' ? undefined : sequence({ ReferencedSegmentNumber: segment }),
          PlanePositionSequence: origin && sequence({ ImagePositionPatient: origin }),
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
          ImageOrientationPatient: [...orientation.rowDirection, ...orientation.columnDirection],
        }),
      }),
      PerFrameFunctionalGroupsSequence: groups,
      PixelData: bits === 1 ? packBits(values) : Uint8Array.from(values),
      ...tags,
    }),
  );
}

/** The corners of a rectangle on the plane at z. */
export const rectangle = (left, top, right, bottom, z) => [
  left,
  top,
  z,
  right,
  top,
  z,
  right,
  bottom,
  z,
  left,
  bottom,
  z,
];

/** Each ROI is a list of contours: closed ones as their points, and others as their tags. */
export function structureSet(rois, tags = {}) {
  const contourOf = (contour) =>
    new Dataset(Array.isArray(contour) ? { ContourGeometricType: 'CLOSED_PLANAR', ContourData: contour } : contour);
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
export function dose(doseAt, depths = [0, 3, 6], tags = {}) {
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
export function watched(dataset) {
  const bytes = write(dataset);
  const reads = [];
  async function read(offset, length) {
    reads.push({ offset, length });
    return bytes.subarray(offset, offset + length);
  }
  return { size: bytes.length, reads, read };
}

/** For each pixel, the colours of the segments that a layer's labels put there. */
export function colorsOn(contents, length = 48) {
  const content = contents.find(({ type }) => type === 'labels');
  return Array.from({ length }, (_, i) => {
    const label = content?.labels[i];
    return label ? (content.overlaps?.get(label) ?? [label]).map((each) => content.colors.get(each)) : [];
  });
}

/** 1 where a layer has any label. */
export const covered = (contents, length) =>
  Uint8Array.from(colorsOn(contents, length), (colors) => +(colors.length > 0));

export const phantom = (name) =>
  name.endsWith('.dcm')
    ? new Uint8Array(readFileSync(`testdata/${name}`))
    : readdirSync(`testdata/${name}`).map((file) => phantom(`${name}/${file}`));

export const refusal = (code, message = /./) => ({ name: 'DicomError', code, message: expect.stringMatching(message) });
