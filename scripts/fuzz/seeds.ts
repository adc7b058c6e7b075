// Sound inputs for the fuzzer to damage.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Dataset, parse, TransferSyntax, write } from '@roentgen/core';
import { gzipSync, zipSync } from 'fflate';
import { CSA, csaOf, mosaicOf, uihGridOf } from '../../packages/image/src/testing/mosaics.ts';
import { box, dose, rectangle, segmentation, structureSet } from '../../packages/objects/src/testing/objects.ts';
import { root } from '../workspace.ts';

/** In every seed file's pixels. No edit may lose it. */
export const PRECIOUS: Buffer = Buffer.from('these bytes are the last of the pixels, and precious');

const { ImplicitLittleEndian, ExplicitLittleEndian, ExplicitBigEndian, Deflated, RLE } = TransferSyntax;

export function image(): Dataset {
  const pixels = Buffer.concat([Buffer.alloc(20), Buffer.alloc(108 - PRECIOUS.length, 7), PRECIOUS]);
  return new Dataset({
    SpecificCharacterSet: ['', 'ISO 2022 IR 87'],
    SOPClassUID: '1.2.840.10008.5.1.4.1.1.7',
    SOPInstanceUID: '1.2.3',
    PatientName: 'Phantom^Head=頭',
    StudyDate: '20240229',
    ReferencedImageSequence: [
      { ReferencedFrameNumber: [1, 2], PurposeOfReferenceCodeSequence: [{}, { CodeValue: 'A' }] },
    ],
    DiffusionBValue: 1000,
    FrameIncrementPointer: [0x00181065],
    FrameTimeVector: [0, 40],
    ImagePositionPatient: [0, 1.5, -2],
    ImageOrientationPatient: [1, 0, 0, 0, 1, 0],
    NumberOfFrames: 2,
    Rows: 8,
    Columns: 8,
    BitsAllocated: 8,
    VOILUTSequence: [{ LUTDescriptor: [2, 0, 16], LUTData: Uint16Array.of(0, 65_535) }],
    PixelData: pixels,
  })
    .set(0x00190010, 'ACME')
    .set(0x00191001, [{ PatientID: 'inner' }], { vr: 'SQ' })
    .set(0x00191002, 5n, { vr: 'UV' });
}

export function files(): Uint8Array[] {
  const native = [ImplicitLittleEndian, ExplicitLittleEndian, ExplicitBigEndian, Deflated];
  const framed = image().setFrames([new Uint8Array(20).fill(3), PRECIOUS], RLE);
  return [...native.map((transferSyntax) => write(image(), { transferSyntax })), write(framed)];
}

export const zips = (): Uint8Array[] =>
  ([0, 6] as const).map((level) =>
    zipSync({ 'a/é.dcm': files()[1], 'b.dcm': files()[3], 'notes.txt': PRECIOUS }, { level, mtime: '2024-02-29' }),
  );

export const multiparts = (): Uint8Array[] =>
  ['\r\n', '\n'].map((end) => {
    const part = `--b1${end}Content-Type: image/jp2;${end} transfer-syntax="1.2"${end}${end}body --b ${end}--b1x${end}`;
    return Buffer.from(`preamble${end}${part}${part}--b1--${end}`);
  });

export function phantoms(names: RegExp): Dataset[] {
  const folder = join(root, 'testdata/syntaxes');
  return readdirSync(folder)
    .filter((name) => name.endsWith('.dcm') && names.test(name))
    .sort()
    .map((name) => parse(readFileSync(join(folder, name))));
}

const FIELDS = { NumberOfImagesInMosaic: [5], SliceNormalVector: [0, 0, 1], B_value: [1000] };

export const csaHeaders = (): Uint8Array[] => [csaOf(FIELDS), csaOf(FIELDS, true)];

export const mosaicWith = (csa: Uint8Array): Uint8Array => write(mosaicOf(1).set(CSA, csa, { vr: 'OB' }));

export const grid = (): Uint8Array => write(uihGridOf(1));

/** NIfTI-1, of 8 × 6 × 2 voxels that its sform puts on DICOM's axes. */
function nifti(datatype: number, voxels: Uint8Array): Uint8Array {
  const header = Buffer.alloc(352);
  header.writeInt32LE(348, 0);
  for (const [i, side] of [3, 8, 6, 2].entries()) header.writeInt16LE(side, 40 + 2 * i);
  header.writeInt16LE(datatype, 70);
  header.writeFloatLE(352, 108);
  header.writeInt16LE(1, 254);
  for (const [i, step] of [-1, -1, 2].entries()) header.writeFloatLE(step, 280 + 20 * i);
  header.write('n+1', 344);
  return Buffer.concat([header, voxels]);
}

export function layerFiles(): Uint8Array[] {
  const pixels = box(1, 1, 5, 4);
  const line = { ContourGeometricType: 'OPEN_NONPLANAR', ContourData: [0, 0, 0, 5, 2, 3] };
  const datasets = [
    segmentation([
      { pixels, z: 0 },
      { pixels, z: 2, segment: 2 },
    ]),
    segmentation([{ pixels, image: '2.25.100' }], { type: 'LABELMAP' }),
    segmentation([{ pixels: box(1, 1, 5, 4, { value: 150 }), z: 0 }], { type: 'FRACTIONAL' }),
    structureSet([[rectangle(0.5, 0.5, 6.25, 4.25, 0), rectangle(1, 1, 4, 3, 2)], [line]]),
    dose((x, y, z) => x + y + z),
  ];
  const labels = nifti(2, Buffer.concat([pixels, pixels]));
  const fractions = nifti(16, new Uint8Array(Float32Array.from({ length: 96 }, (_, i) => i / 96).buffer));
  return [...datasets.map((dataset) => write(dataset)), labels, gzipSync(labels, { mtime: 0 }), fractions];
}
