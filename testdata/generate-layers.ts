// Writes the segmentation, structure set, dose and PET of head-ct/, the same on every run:
// npx tsx testdata/generate-layers.ts
import { Dataset } from '@roentgen/core';
import { common, emptyFolder, raster, saveFile, uidFor } from './phantoms/files.ts';
import { HEAD_CT } from './phantoms/head.ts';
import { doseAt, LESION, ROIS, SEGMENTS, type Shape, tissueUptake, withLesion } from './phantoms/lesion.ts';

const STORAGE = '1.2.840.10008.5.1.4.1.1.';
const CT_CLASS = `${STORAGE}2`;
const FRAME_OF_REFERENCE = uidFor('Head frame of reference');
const AXIAL = [1, 0, 0, 0, 1, 0];
const [DATE, TIME] = ['20240101', '120000'];

const round = (value: number): number => Number(value.toFixed(2)) + 0;
const count = (length: number): number[] => Array.from({ length }, (_, index) => index);
const heightOf = (slice: number): number => HEAD_CT.origin[2] + slice * HEAD_CT.sliceSpacing;

const inHeadStudy = (modality: string, sopClass: string, number: number, description: string, instance = 1) => ({
  ...common('Head', description, instance),
  SOPClassUID: STORAGE + sopClass,
  SOPInstanceUID: uidFor(`Head ${modality} ${instance}`),
  SeriesInstanceUID: uidFor(`Head ${modality} series`),
  SeriesNumber: number,
  Modality: modality,
  FrameOfReferenceUID: FRAME_OF_REFERENCE,
  PositionReferenceIndicator: '',
});

const greyPixels = (columns: number, rows: number, bits: number) => ({
  Rows: rows,
  Columns: columns,
  SamplesPerPixel: 1,
  PhotometricInterpretation: 'MONOCHROME2',
  BitsAllocated: bits,
  BitsStored: bits,
  HighBit: bits - 1,
  PixelRepresentation: 0,
});

const code = (CodingSchemeDesignator: string, CodeValue: string, CodeMeaning: string): Dataset[] => [
  new Dataset({ CodeValue, CodingSchemeDesignator, CodeMeaning }),
];

const sliceReference = (slice: number) => ({
  ReferencedSOPClassUID: CT_CLASS,
  ReferencedSOPInstanceUID: uidFor(`Head image ${slice + 1}`),
});

const sliceReferences = (): Dataset[] => count(HEAD_CT.slices).map((slice) => new Dataset(sliceReference(slice)));

function segmentFrame(segment: number, slice: number): Dataset {
  const source = new Dataset({
    ...sliceReference(slice),
    PurposeOfReferenceCodeSequence: code('DCM', '121322', 'Source image for image processing operation'),
  });
  return new Dataset({
    DerivationImageSequence: [
      new Dataset({ SourceImageSequence: [source], DerivationCodeSequence: code('DCM', '113076', 'Segmentation') }),
    ],
    FrameContentSequence: [new Dataset({ DimensionIndexValues: [segment, slice + 1] })],
    PlanePositionSequence: [
      new Dataset({ ImagePositionPatient: [HEAD_CT.origin[0], HEAD_CT.origin[1], heightOf(slice)] }),
    ],
    SegmentIdentificationSequence: [new Dataset({ ReferencedSegmentNumber: segment })],
  });
}

function writeSegmentation(): void {
  const { size, origin, pixelSpacing, sliceSpacing, slices } = HEAD_CT;
  const maskOf = (shape: Shape, slice: number): boolean[] =>
    raster(
      size,
      size,
      (x, y) => shape(origin[0] + x * pixelSpacing, origin[1] + y * pixelSpacing, heightOf(slice)) < 0,
    );
  const frames = SEGMENTS.flatMap(({ shape }, index) =>
    count(slices).map((slice) => ({ segment: index + 1, slice, mask: maskOf(shape, slice) })),
  ).filter(({ mask }) => mask.includes(true));
  const bits = new Uint8Array((frames.length * size * size) / 8);
  for (const [at, inside] of frames.flatMap(({ mask }) => mask).entries()) bits[at >> 3] |= Number(inside) << (at & 7);

  const DimensionOrganizationUID = uidFor('Head SEG dimensions');
  const dataset = new Dataset({
    ...inHeadStudy('SEG', '66.4', 3, 'Lesion and ventricles'),
    ...greyPixels(size, size, 1),
    ImageType: ['DERIVED', 'PRIMARY'],
    ContentDate: DATE,
    ContentTime: TIME,
    ContentLabel: 'PHANTOM',
    ContentDescription: '',
    ContentCreatorName: '',
    ManufacturerModelName: 'Phantom',
    DeviceSerialNumber: '1',
    SoftwareVersions: ['1'],
    LossyImageCompression: '00',
    SegmentationType: 'BINARY',
    SegmentsOverlap: 'YES',
    ReferencedSeriesSequence: [
      new Dataset({ SeriesInstanceUID: uidFor('Head series'), ReferencedInstanceSequence: sliceReferences() }),
    ],
    DimensionOrganizationSequence: [new Dataset({ DimensionOrganizationUID })],
    DimensionIndexSequence: [
      new Dataset({ DimensionOrganizationUID, DimensionIndexPointer: 0x0062000b, FunctionalGroupPointer: 0x0062000a }),
      new Dataset({ DimensionOrganizationUID, DimensionIndexPointer: 0x00200032, FunctionalGroupPointer: 0x00209113 }),
    ],
    SegmentSequence: SEGMENTS.map(
      ({ label, lab: [lightness, a, b], category, type }, index) =>
        new Dataset({
          SegmentNumber: index + 1,
          SegmentLabel: label,
          SegmentAlgorithmType: 'AUTOMATIC',
          SegmentAlgorithmName: 'Phantom',
          SegmentedPropertyCategoryCodeSequence: code('SCT', ...category),
          SegmentedPropertyTypeCodeSequence: code('SCT', ...type),
          // PS3.3 C.10.7.1.1.
          RecommendedDisplayCIELabValue: [Math.round(lightness * 655.35), (a + 128) * 257, (b + 128) * 257],
        }),
    ),
    NumberOfFrames: frames.length,
    SharedFunctionalGroupsSequence: [
      new Dataset({
        PlaneOrientationSequence: [new Dataset({ ImageOrientationPatient: AXIAL })],
        PixelMeasuresSequence: [
          new Dataset({
            PixelSpacing: [pixelSpacing, pixelSpacing],
            SliceThickness: sliceSpacing,
            SpacingBetweenSlices: sliceSpacing,
          }),
        ],
      }),
    ],
    PerFrameFunctionalGroupsSequence: frames.map(({ segment, slice }) => segmentFrame(segment, slice)),
    PixelData: bits,
  });
  saveFile('head-seg.dcm', dataset);
}

const CORNERS = 48;

/** Where rays from a point inside a shape leave it. */
function outline(shape: Shape, [x, y]: readonly [number, number], z: number): number[] {
  return count(CORNERS).flatMap((corner) => {
    const [dx, dy] = [Math.cos((2 * Math.PI * corner) / CORNERS), Math.sin((2 * Math.PI * corner) / CORNERS)];
    let reach = 0;
    for (let step = 32; step > 1e-4; step /= 2) {
      if (shape(x + dx * (reach + step), y + dy * (reach + step), z) < 0) reach += step;
    }
    return [round(x + dx * reach), round(y + dy * reach), z];
  });
}

function contoursOf({ shapes, middle }: (typeof ROIS)[number]): Dataset[] {
  const contour = (type: string, slice: number, points: readonly number[]): Dataset =>
    new Dataset({
      ContourImageSequence: [new Dataset(sliceReference(slice))],
      ContourGeometricType: type,
      NumberOfContourPoints: points.length / 3,
      ContourData: [...points],
    });
  const slices = count(HEAD_CT.slices);
  if (shapes.length === 0) return [contour('POINT', slices.map(heightOf).indexOf(LESION.center[2]), LESION.center)];
  return slices.flatMap((slice) => {
    const z = heightOf(slice);
    return shapes
      .filter((shape) => shape(...middle(z), z) < 0)
      .map((shape) => contour('CLOSED_PLANAR', slice, outline(shape, middle(z), z)));
  });
}

function writeStructures(): void {
  const study = new Dataset({
    ReferencedSOPClassUID: '1.2.840.10008.3.1.2.3.1',
    ReferencedSOPInstanceUID: uidFor('Head study'),
    RTReferencedSeriesSequence: [
      new Dataset({ SeriesInstanceUID: uidFor('Head series'), ContourImageSequence: sliceReferences() }),
    ],
  });
  const dataset = new Dataset({
    ...inHeadStudy('RTSTRUCT', '481.3', 4, 'Target and organs'),
    OperatorsName: [],
    StructureSetLabel: 'Head',
    StructureSetDate: DATE,
    StructureSetTime: TIME,
    ReferencedFrameOfReferenceSequence: [
      new Dataset({ FrameOfReferenceUID: FRAME_OF_REFERENCE, RTReferencedStudySequence: [study] }),
    ],
    StructureSetROISequence: ROIS.map(
      ({ name }, index) =>
        new Dataset({
          ROINumber: index + 1,
          ReferencedFrameOfReferenceUID: FRAME_OF_REFERENCE,
          ROIName: name,
          ROIGenerationAlgorithm: 'AUTOMATIC',
        }),
    ),
    ROIContourSequence: ROIS.map(
      (roi, index) =>
        new Dataset({
          ReferencedROINumber: index + 1,
          ROIDisplayColor: [...roi.color],
          ContourSequence: contoursOf(roi),
        }),
    ),
    RTROIObservationsSequence: ROIS.map(
      ({ type }, index) =>
        new Dataset({
          ObservationNumber: index + 1,
          ReferencedROINumber: index + 1,
          RTROIInterpretedType: type,
          ROIInterpreter: '',
        }),
    ),
  });
  saveFile('head-structures.dcm', dataset);
}

interface Grid {
  size: readonly [columns: number, rows: number, slices: number];
  origin: readonly [number, number, number];
  pixelSpacing: number;
  sliceSpacing: number;
}

/** Slice by slice and row by row, what `at` gives for the centre of each voxel. */
const sample = ({ size: [columns, rows, slices], origin: [x, y, z], pixelSpacing, sliceSpacing }: Grid, at: Shape) =>
  count(slices).flatMap((slice) =>
    raster(columns, rows, (column, row) =>
      at(x + column * pixelSpacing, y + row * pixelSpacing, z + slice * sliceSpacing),
    ),
  );

const DOSE: Grid = { size: [56, 68, 19], origin: [-81.6, -95.4, -32], pixelSpacing: 3, sliceSpacing: 4 };

function writeDose(): void {
  const [columns, rows, slices] = DOSE.size;
  const dataset = new Dataset({
    ...inHeadStudy('RTDOSE', '481.2', 5, 'Five beams, 60 Gy'),
    ...greyPixels(columns, rows, 16),
    OperatorsName: [],
    ImagePositionPatient: [...DOSE.origin],
    ImageOrientationPatient: AXIAL,
    PixelSpacing: [DOSE.pixelSpacing, DOSE.pixelSpacing],
    SliceThickness: DOSE.sliceSpacing,
    NumberOfFrames: slices,
    FrameIncrementPointer: [0x3004000c],
    GridFrameOffsetVector: count(slices).map((slice) => slice * DOSE.sliceSpacing),
    DoseUnits: 'GY',
    DoseType: 'PHYSICAL',
    DoseSummationType: 'PLAN',
    DoseGridScaling: 0.01,
    ReferencedRTPlanSequence: [
      new Dataset({ ReferencedSOPClassUID: `${STORAGE}481.5`, ReferencedSOPInstanceUID: uidFor('Head plan') }),
    ],
    PixelData: Uint16Array.from(sample(DOSE, doseAt), (gray) => Math.round(gray * 100)),
  });
  saveFile('head-dose.dcm', dataset);
}

const PET: Grid = { size: [72, 80, 39], origin: [-96.3, -110.7, -76], pixelSpacing: 2.7, sliceSpacing: 4 };
/** 280 MBq, one half-life before the scan, in 70 kg. */
const BECQUERELS_FOR_ONE_SUV = 280e6 / 2 / 70_000;
/** The stored value of each slice's hottest voxel. */
const PET_PEAK = 1000;

function petUptake(): number[] {
  const [columns, rows] = PET.size;
  const corners = count(8).map((i) => [i & 1 ? 0.7 : -0.7, i & 2 ? 0.7 : -0.7, i & 4 ? 1 : -1]);
  let suvs = sample(
    PET,
    (x, y, z) => corners.reduce((sum, [dx, dy, dz]) => sum + tissueUptake(x + dx, y + dy, z + dz), 0) / 8,
  );
  for (const stride of [1, columns, columns * rows]) {
    suvs = suvs.map((suv, at, all) => (2 * suv + (all[at - stride] ?? suv) + (all[at + stride] ?? suv)) / 4);
  }
  let at = 0;
  return sample(PET, (x, y, z) => withLesion(suvs[at++], x, y, z));
}

function writePetSlice(slice: number, suvs: number[]): void {
  const [columns, rows, slices] = PET.size;
  const slope = Number(((Math.max(...suvs, 0.01) * BECQUERELS_FOR_ONE_SUV) / PET_PEAK).toPrecision(5));
  const tracer = new Dataset({
    RadiopharmaceuticalStartTime: '101014',
    RadiopharmaceuticalStartDateTime: `${DATE}101014`,
    RadionuclideTotalDose: 280e6,
    RadionuclideHalfLife: 6586,
    RadionuclideCodeSequence: code('SCT', '77004003', '^18^Fluorine'),
    RadiopharmaceuticalCodeSequence: code('SCT', '35321007', 'Fluorodeoxyglucose F^18^'),
  });
  const dataset = new Dataset({
    ...inHeadStudy('PT', '128', 2, 'FDG PET', slice + 1),
    ...greyPixels(columns, rows, 16),
    BodyPartExamined: 'HEAD',
    ImageType: ['ORIGINAL', 'PRIMARY'],
    PatientWeight: 70,
    SeriesDate: DATE,
    SeriesTime: TIME,
    AcquisitionDate: DATE,
    AcquisitionTime: TIME,
    ActualFrameDuration: 600_000,
    // The moment of the mean activity of those ten minutes.
    FrameReferenceTime: 298_421,
    SeriesType: ['STATIC', 'IMAGE'],
    Units: 'BQML',
    CountsSource: 'EMISSION',
    CorrectedImage: ['DECY', 'ATTN'],
    DecayCorrection: 'START',
    DecayFactor: 1.0319,
    CollimatorType: 'NONE',
    NumberOfSlices: slices,
    ImageIndex: slice + 1,
    RadiopharmaceuticalInformationSequence: [tracer],
    PatientOrientationCodeSequence: [],
    PatientGantryRelationshipCodeSequence: [],
    ImagePositionPatient: [PET.origin[0], PET.origin[1], PET.origin[2] + slice * PET.sliceSpacing],
    ImageOrientationPatient: AXIAL,
    PixelSpacing: [PET.pixelSpacing, PET.pixelSpacing],
    SliceThickness: PET.sliceSpacing,
    RescaleIntercept: 0,
    RescaleSlope: slope,
    PixelData: Uint16Array.from(suvs, (suv) => Math.round((suv * BECQUERELS_FOR_ONE_SUV) / slope)),
  });
  saveFile(`head-pet/${String(slice + 1).padStart(3, '0')}.dcm`, dataset);
}

function writePet(): void {
  const [columns, rows, slices] = PET.size;
  const suvs = petUptake();
  emptyFolder('head-pet');
  for (const slice of count(slices))
    writePetSlice(slice, suvs.slice(slice * columns * rows, (slice + 1) * columns * rows));
}

writeSegmentation();
writeStructures();
writeDose();
writePet();
