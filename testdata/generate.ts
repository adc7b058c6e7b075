// Writes head-ct/, radiograph.dcm and cine.dcm, the same on every run: npx tsx testdata/generate.ts
import { Dataset, TransferSyntax } from '@roentgen/core';
import { common, emptyFolder, raster, saveFile, uidFor } from './phantoms/files.ts';
import { handPixel, RADIOGRAPH } from './phantoms/hand.ts';
import { HEAD_CT, headVoxel } from './phantoms/head.ts';
import { CINE, heartPixel } from './phantoms/heart.ts';

const image = (part: string, description: string, instance?: number) => ({
  ...common(part, description, instance),
  BodyPartExamined: part.toUpperCase(),
  PixelRepresentation: 0,
});

const TWELVE_BIT_GREY = { SamplesPerPixel: 1, BitsAllocated: 16, BitsStored: 12, HighBit: 11 };

function save(name: string, dataset: Dataset, pixels: Uint8Array | Uint16Array, transferSyntax: string): void {
  dataset.set('PixelData', pixels);
  saveFile(name, dataset, transferSyntax);
}

function writeHeadSlice(slice: number): void {
  const { size, origin, pixelSpacing, sliceSpacing } = HEAD_CT;
  const z = origin[2] + slice * sliceSpacing;
  const dataset = new Dataset({
    ...image('Head', 'Head 2 mm', slice + 1),
    ...TWELVE_BIT_GREY,
    SOPClassUID: '1.2.840.10008.5.1.4.1.1.2',
    Modality: 'CT',
    ImageType: ['ORIGINAL', 'PRIMARY', 'AXIAL'],
    PatientPosition: 'HFS',
    FrameOfReferenceUID: uidFor('Head frame of reference'),
    PositionReferenceIndicator: '',
    KVP: 120,
    AcquisitionNumber: 1,
    ImagePositionPatient: [origin[0], origin[1], z],
    ImageOrientationPatient: [1, 0, 0, 0, 1, 0],
    SliceLocation: z,
    SliceThickness: sliceSpacing,
    PixelSpacing: [pixelSpacing, pixelSpacing],
    Rows: size,
    Columns: size,
    PhotometricInterpretation: 'MONOCHROME2',
    RescaleIntercept: -1024,
    RescaleSlope: 1,
    WindowCenter: [40, 600],
    WindowWidth: [80, 2800],
    WindowCenterWidthExplanation: ['Brain', 'Bone'],
  });
  const pixels = Uint16Array.from(raster(size, size, (column, row) => headVoxel(column, row, slice) + 1024));
  save(`head-ct/${String(slice + 1).padStart(3, '0')}.dcm`, dataset, pixels, TransferSyntax.Deflated);
}

function writeRadiograph(): void {
  const { width, height, pixelSpacing } = RADIOGRAPH;
  const dataset = new Dataset({
    ...image('Hand', 'Left hand PA'),
    ...TWELVE_BIT_GREY,
    SOPClassUID: '1.2.840.10008.5.1.4.1.1.1',
    Modality: 'CR',
    ImageType: ['ORIGINAL', 'PRIMARY'],
    Laterality: 'L',
    ViewPosition: 'PA',
    PatientOrientation: ['L', 'H'],
    ImagerPixelSpacing: [pixelSpacing, pixelSpacing],
    Rows: height,
    Columns: width,
    PhotometricInterpretation: 'MONOCHROME1',
    WindowCenter: [2300],
    WindowWidth: [3200],
  });
  const pixels = Uint16Array.from(raster(width, height, handPixel));
  save('radiograph.dcm', dataset, pixels, TransferSyntax.ExplicitLittleEndian);
}

function writeCine(): void {
  const { width, height, frames, pixelSpacing, frameTime } = CINE;
  const region = new Dataset({
    RegionSpatialFormat: 1,
    RegionDataType: 1,
    RegionFlags: 0,
    RegionLocationMinX0: 0,
    RegionLocationMinY0: 0,
    RegionLocationMaxX1: width - 1,
    RegionLocationMaxY1: height - 1,
    PhysicalUnitsXDirection: 3,
    PhysicalUnitsYDirection: 3,
    PhysicalDeltaX: pixelSpacing / 10,
    PhysicalDeltaY: pixelSpacing / 10,
  });
  const dataset = new Dataset({
    ...image('Heart', 'Four chambers, colour flow'),
    SOPClassUID: '1.2.840.10008.5.1.4.1.1.3.1',
    Modality: 'US',
    ImageType: ['ORIGINAL', 'PRIMARY'],
    ContentDate: '20240101',
    ContentTime: '120000',
    PatientOrientation: [],
    SequenceOfUltrasoundRegions: [region],
    NumberOfFrames: frames,
    FrameTime: frameTime,
    FrameIncrementPointer: [0x00181063],
    Rows: height,
    Columns: width,
    SamplesPerPixel: 3,
    PhotometricInterpretation: 'RGB',
    PlanarConfiguration: 0,
    BitsAllocated: 8,
    BitsStored: 8,
    HighBit: 7,
  });
  const pixels = raster(width, height * frames, (x, y) => heartPixel(x, y % height, Math.floor(y / height)));
  save('cine.dcm', dataset, Uint8Array.from(pixels.flat()), TransferSyntax.Deflated);
}

emptyFolder('head-ct');
for (let slice = 0; slice < HEAD_CT.slices; slice++) writeHeadSlice(slice);
writeRadiograph();
writeCine();
