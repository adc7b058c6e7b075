import { ok } from 'node:assert';
import { decodeFrame, type FrameLayout } from '@roentgen/codecs';
import { fileOf, parse, TransferSyntax } from '@roentgen/core';
import { type Sample, samples } from '../inputs/files.ts';
import { disc, greyLayout } from '../inputs/phantom.ts';
import { bareCodec, encodeHtj2k, loaderCodec, type PeerDecoder } from '../peer-codecs.ts';
import { type Context, type Result, speed } from '../result.ts';
import { race } from '../timing.ts';

interface Format {
  name: string;
  peer: [name: string, load: () => Promise<PeerDecoder>];
  goal: number;
  files: string[];
  phantom: string;
}

const FORMATS: Format[] = [
  {
    name: 'lossless JPEG',
    peer: ['Cornerstone', () => loaderCodec('decodeJPEGLossless')],
    goal: 3,
    files: [
      'cornerstone3d/CT_JPEGProcess14SV1',
      'cornerstone3d/TestPattern_JPEG-Lossless_RGB',
      'pylibjpeg-data/RG2_JPLL',
    ],
    phantom: 'jpeg-lossless.grey16',
  },
  {
    name: 'RLE',
    peer: ['Cornerstone', () => loaderCodec('decodeRLE')],
    goal: 3,
    files: ['cornerstone3d/CT_RLELossless', 'pydicom-data/OBXXXX1A_rle', 'pydicom-data/emri_small_RLE'],
    phantom: 'rle.rgb8',
  },
  {
    name: 'JPEG',
    peer: ['libjpeg-turbo', () => bareCodec('codec-libjpeg-turbo-8bit/decodewasmjs', 'JPEGDecoder')],
    goal: 0.95,
    files: ['cornerstone3d/CT_JPEGProcess1_2', 'cornerstone3d/TestPattern_JPEG-Baseline_YBR422'],
    phantom: 'jpeg-baseline.grey8',
  },
  {
    name: 'JPEG-LS',
    peer: ['CharLS', () => bareCodec('codec-charls/decodewasmjs', 'JpegLSDecoder')],
    goal: 0.95,
    files: ['cornerstone3d/CT_JPEGLSLossless', 'cornerstone3d/TestPattern_JPEG-LS-Lossless', 'pylibjpeg-data/RG2_JLSL'],
    phantom: 'jpeg-ls.grey16',
  },
  {
    name: 'JPEG 2000',
    peer: ['OpenJPEG', () => bareCodec('codec-openjpeg/decodewasmjs', 'J2KDecoder')],
    goal: 1.4,
    files: ['cornerstone3d/CT_JPEG2000LosslessOnly', 'pydicom/examples_jpeg2k', 'pydicom-data/MR2_J2KI'],
    phantom: 'jpeg2000.grey12',
  },
  {
    name: 'HTJ2K',
    peer: ['OpenJPH', () => bareCodec('codec-openjph/wasmjs', 'HTJ2KDecoder')],
    goal: 0.95,
    files: ['pydicom-data/HTJ2KLossless_08_RGB', 'pydicom-data/HTJ2K_08_RGB'],
    phantom: 'htj2k.grey12',
  },
];

interface Codestream {
  name: string;
  bytes: Uint8Array;
  syntax: string;
  layout: FrameLayout;
}

async function firstFrame({ name, bytes }: Sample): Promise<Codestream> {
  const dataset = parse(bytes);
  const layout: FrameLayout = {
    ...greyLayout(dataset.get('Columns') ?? 0, dataset.get('Rows')),
    samplesPerPixel: dataset.get('SamplesPerPixel') ?? 1,
    bitsAllocated: dataset.get('BitsAllocated') ?? 0,
    bitsStored: dataset.get('BitsStored') ?? 0,
    highBit: dataset.get('HighBit') ?? 0,
    signed: dataset.get('PixelRepresentation') === 1,
    photometric: dataset.get('PhotometricInterpretation') ?? '',
  };
  return { name, bytes: new Uint8Array(await fileOf(dataset).readFrame(0)), syntax: dataset.transferSyntax, layout };
}

async function greyHtj2k(side: number): Promise<Codestream> {
  const layout = greyLayout(side);
  return {
    name: `phantom ${side}²`,
    bytes: await encodeHtj2k(disc(side), layout),
    syntax: TransferSyntax.HTJ2KLossless,
    layout,
  };
}

const bufferOf = (view: ArrayBufferView): Buffer => Buffer.from(view.buffer, view.byteOffset, view.byteLength);

/** Decodes one frame on the calling thread. */
export default async function row(context: Context): Promise<Result[]> {
  const results: Result[] = [];
  for (const format of FORMATS) {
    const decode = await format.peer[1]();
    const files = samples(
      context,
      format.files.map((file) => `${file}.dcm`),
      [`syntaxes/${format.phantom}.dcm`],
    );
    const codestreams = await Promise.all(files.map(firstFrame));
    if (format.name === 'HTJ2K') codestreams.push(await greyHtj2k(context.tiny ? 64 : 1024));
    for (const { name, bytes, syntax, layout } of codestreams) {
      const ours = () => decodeFrame(bytes, syntax, layout);
      const peer = () => decode(bytes, layout);
      ok(bufferOf((await ours()).samples).equals(bufferOf(await peer())), `The samples of ${name} differ.`);
      const [own, other] = await race(context.tiny, ours, peer);
      results.push(speed(`${format.name}: ${name}`, own, [format.peer[0], other], format.goal));
    }
  }
  return results;
}
