// Writes a small phantom in each transfer syntax to testdata/syntaxes: npx tsx testdata/generate-syntaxes.ts
// It needs dcmtk, libjpeg-turbo-progs, libopenjp2-tools, openjph-tools and libjxl-tools.
// <syntax>.<phantom>.dcm holds that phantom exactly, unless a .raw file beside it gives an outside decoder's samples.
import { createHash } from 'node:crypto';
import { readdirSync, rmSync, writeFileSync } from 'node:fs';
import { deflateRawSync } from 'node:zlib';
import { Dataset, write } from '@roentgen/core';
import { datasetValues, type Phantom, phantoms } from './syntaxes/phantoms.ts';
import {
  cjpeg,
  cjxl,
  cjxlNarrow,
  converter,
  type Encode,
  lossyOpenJph,
  nativeBytes,
  openJpeg,
  openJph,
  recompressedJpeg,
} from './syntaxes/tools.ts';

const { bit, grey8, signed8, grey12, signed12, grey16, signed16, grey32, rgb8, rgb12, rgb16 } = phantoms;

/** The reference is what is left of each sample after the point transform. ITU-T T.81 H.1.2.1. */
const pointTransform: Encode = async (phantom) => ({
  ...(await converter('dcmcjpeg +el +sv 5 +pt 3')(phantom)),
  reference: new Uint8Array(phantom.samples.map((value) => value & ~7).buffer),
});

/** Keeps DCMTK from rescaling the samples that it codes with loss. */
const lossyDcmtk = (options: string): Encode => converter(`dcmcjpeg ${options} +bt +sr`, 'dcmdjpeg');

/** A name, the transfer syntax after 1.2.840.10008.1.2, an encoder, and the phantoms to give it. */
const recipes: [string, string, Encode, ...Phantom[]][] = [
  ['encapsulated', '1.98', (phantom) => ({ codestream: nativeBytes(phantom) }), signed12, bit],
  ['deflated-frames', '8.1', (phantom) => ({ codestream: deflateRawSync(nativeBytes(phantom)) }), signed16, bit],
  ['rle', '5', converter('dcmcrle'), grey8, signed12, grey32, rgb8, rgb16],
  ['jpeg-baseline', '4.50', cjpeg(''), grey8],
  ['jpeg-baseline-444', '4.50', cjpeg('-sample 1x1', 'YBR_FULL'), rgb8],
  ['jpeg-baseline-422', '4.50', cjpeg('-sample 2x1 -restart 2B', 'YBR_FULL_422'), rgb8],
  ['jpeg-baseline-420', '4.50', cjpeg('-sample 2x2', 'YBR_FULL_422'), rgb8],
  ['jpeg-baseline-rgb', '4.50', cjpeg('-rgb'), rgb8],
  ['jpeg-extended', '4.51', lossyDcmtk('+ee'), grey12, rgb12],
  ['jpeg-arithmetic', '4.52', cjpeg('-arithmetic'), grey8],
  ['jpeg-spectral', '4.53', lossyDcmtk('+es'), grey12],
  ['jpeg-progressive', '4.55', lossyDcmtk('+ep'), grey12],
  ['jpeg-progressive', '4.55', cjpeg('-progressive -restart 1', 'YBR_FULL_422'), rgb8],
  ...[2, 3, 4, 5, 6, 7].map((predictor): (typeof recipes)[number] => [
    `jpeg-lossless-predictor-${predictor}`,
    '4.57',
    converter(`dcmcjpeg +el +sv ${predictor}`),
    signed16,
  ]),
  ['jpeg-lossless-point-transform', '4.57', pointTransform, grey16],
  ['jpeg-lossless', '4.70', converter('dcmcjpeg +e1'), grey8, signed12, grey16, rgb8],
  ['jpeg-ls', '4.80', converter('dcmcjpls'), grey8, signed12, grey16, rgb8],
  ['jpeg-ls-planes', '4.80', converter('dcmcjpls +in'), rgb16],
  ['jpeg-ls-near', '4.81', converter('dcmcjpls +en', 'dcmdjpls'), grey12],
  ['jpeg2000', '4.90', openJpeg(''), bit, signed8, grey12, signed16],
  ['jpeg2000-rct', '4.90', openJpeg('', { photometric: 'YBR_RCT' }), rgb8, rgb16],
  ['jpeg2000-plain', '4.90', openJpeg('-mct 0'), rgb8],
  ['jpeg2000-layers', '4.90', openJpeg('-r 20,5,1'), grey12],
  ['jpeg2000-tiles', '4.90', openJpeg('-t 32,32 -TP R'), grey12],
  ['jpeg2000-offset', '4.90', openJpeg('-d 5,3', { photometric: 'YBR_RCT' }), rgb8],
  [
    'jpeg2000-precincts',
    '4.90',
    openJpeg('-c [16,8],[8,8] -b 8,4 -p PCRL -r 9,3,1 -d 3,6 -SOP -EPH -PLT -mct 0'),
    rgb8,
  ],
  ['jpeg2000-bypass', '4.90', openJpeg('-M 1 -d 5,3'), grey12],
  // The last tiles are one pixel wide or high. With more levels, opj_compress 2.5 spoils them.
  ['jpeg2000-slivers', '4.90', openJpeg('-t 45,37 -d 1,0 -n 2'), grey12],
  ['jpeg2000-jp2', '4.90', openJpeg('', { format: 'jp2' }), grey12],
  ['jpeg2000-lossy', '4.91', openJpeg('-I -r 4', { lossy: true }), grey12],
  ['jpeg2000-ict', '4.91', openJpeg('-I -r 4', { lossy: true, photometric: 'YBR_ICT' }), rgb8],
  ['htj2k', '4.201', openJph(), grey8, grey12, signed12, signed16],
  ['htj2k-rpcl', '4.202', openJph(true), rgb8, rgb16],
  ['htj2k-plain', '4.203', openJph(), rgb8],
  ['htj2k-lossy', '4.203', lossyOpenJph, grey12],
  ['jpeg-xl', '4.110', cjxl(0), grey8, rgb8],
  ['jpeg-xl', '4.110', cjxlNarrow, grey12],
  ['jpeg-xl-container', '4.110', cjxl(0, '--container=1'), grey16],
  ['jpeg-xl-recompressed', '4.111', recompressedJpeg, rgb8],
  ['jpeg-xl-lossy', '4.112', cjxl(1, '', 'XYB'), rgb8],
];

const folder = new URL('syntaxes/', import.meta.url);
const uidFor = (name: string): string =>
  `2.25.${BigInt(`0x${createHash('sha256').update(`syntaxes/${name}`).digest('hex').slice(0, 32)}`)}`;

for (const file of readdirSync(folder)) if (/\.(dcm|raw)$/.test(file)) rmSync(new URL(file, folder));

for (const [syntax, uid, encode, ...inputs] of recipes) {
  for (const phantom of inputs) {
    const name = `${syntax}.${phantom.name}`;
    const { codestream, photometric = phantom.layout.photometric, reference } = await encode(phantom);
    const dataset = new Dataset({
      ...datasetValues(phantom),
      StudyInstanceUID: uidFor('study'),
      SeriesInstanceUID: uidFor(`${name} series`),
      SOPInstanceUID: uidFor(name),
      SeriesDescription: name,
      PhotometricInterpretation: photometric,
    });
    dataset.setFrames([codestream], `1.2.840.10008.1.2.${uid}`);
    writeFileSync(new URL(`${name}.dcm`, folder), write(dataset));
    if (reference) writeFileSync(new URL(`${name}.raw`, folder), reference);
  }
}
