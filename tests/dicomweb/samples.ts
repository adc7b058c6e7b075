import { readdirSync, readFileSync } from 'node:fs';
import { Dataset, parse, TransferSyntax, write } from '@roentgen/core';
import { repoPath } from '@roentgen/testing';
import { as } from '../../packages/image/src/testing/files.ts';
import { CSA, csaOf, mosaicOf, uihGridOf } from '../../packages/image/src/testing/mosaics.ts';
import { slice } from './archive.ts';

const read = (folder: string, pattern: RegExp): Uint8Array[] =>
  readdirSync(repoPath('testdata', folder))
    .filter((name) => pattern.test(name))
    .map((name) => readFileSync(repoPath('testdata', folder, name)));

/** Orthanc sends a deflated file only whole. */
const inflated = (file: Uint8Array): Uint8Array =>
  write(parse(file), { transferSyntax: TransferSyntax.ExplicitLittleEndian });

const ramp = (step: number): Uint16Array => Uint16Array.from({ length: 256 }, (_, i) => (i * step) & 0xffff);
const ownStudy = { StudyInstanceUID: '1.2.7', PatientName: 'Fantôme^Κύβος', SpecificCharacterSet: ['ISO_IR 192'] };
const counting = Uint8Array.from({ length: 16 }, (_, i) => i * 17);

function handMade(): Uint8Array[] {
  const palette = slice(1, 1, { ...ownStudy, PhotometricInterpretation: 'PALETTE COLOR', PixelData: counting });
  for (const [colour, step] of [
    ['Red', 257],
    ['Green', 1000],
    ['Blue', 30_000],
  ] as const) {
    palette.set(`${colour}PaletteColorLookupTableDescriptor`, [256, 0, 16]);
    palette.set(`${colour}PaletteColorLookupTableData`, ramp(step));
  }

  const curve = new Dataset({ LUTDescriptor: [256, 0, 16], LUTData: ramp(700) });
  const shaded = slice(2, 1, { ...ownStudy, PixelData: counting, VOILUTSequence: [curve] });
  for (const tag of [0x60000010, 0x60000011]) shaded.set(tag, 4);
  shaded.set(0x60003000, Uint8Array.of(0x21, 0x84), { vr: 'OB' });

  const deep = { ...ownStudy, BitsAllocated: 16, BitsStored: 16, HighBit: 15, PixelData: ramp(999).slice(0, 16) };
  const bits = { ...ownStudy, Rows: 3, Columns: 3, NumberOfFrames: 3, BitsAllocated: 1, BitsStored: 1, HighBit: 0 };
  return [
    write(palette),
    write(shaded),
    write(slice(3, 1, deep), { transferSyntax: TransferSyntax.ExplicitBigEndian }),
    write(slice(4, 1, deep), { transferSyntax: TransferSyntax.ImplicitLittleEndian }),
    write(slice(5, 1, { ...bits, PixelData: Uint8Array.of(0x5a, 0xc3, 0x96, 0x05) })),
  ];
}

/** Two slices of the head, and its segmentation, structure set and dose. */
export const headWithObjects = (): Uint8Array[] =>
  [...read('head-ct', /^04[23]\.dcm$/), ...read('.', /^head-.*\.dcm$/)].map(inflated);

/** Files for an archive, one study to an entry. */
export const samples = (): Record<string, Uint8Array[]> => ({
  'CT slices': read('head-ct', /^04\d\.dcm$/).map(inflated),
  'a radiograph': read('.', /^radiograph/),
  'a multi-frame loop': read('.', /^cine/).map(inflated),
  'compressed images': read('syntaxes', /^(jpeg2000|jpeg2000-rct|jpeg-ls|jpeg-lossless|jpeg-baseline-422|rle)\..*dcm$/),
  'mosaics and grids': [
    ...[1, 2].map((run) => write(mosaicOf(run, { [CSA]: as('OB', csaOf({ SliceNormalVector: [0, 0, -1] })) }))),
    write(mosaicOf(3, { SeriesInstanceUID: '1.2.3.5' }), { transferSyntax: TransferSyntax.ImplicitLittleEndian }),
    write(uihGridOf(4, { SeriesInstanceUID: '1.2.3.6' })),
  ],
  'palettes, LUTs, overlays and odd layouts': handMade(),
});
