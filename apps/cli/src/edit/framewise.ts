import { createReadStream } from 'node:fs';
import {
  type Dataset,
  DicomError,
  type DicomFile,
  editStream,
  fileOf,
  type Keyword,
  parse,
  TransferSyntax,
  write,
} from '@roentgen/core';
import { transcode } from '@roentgen/image';
import { type Chunks, spool } from '../io/output.ts';
import { progress } from '../io/terminal.ts';
import { PIXEL_DATA } from '../tags.ts';
import { applyChanges, type Changes, compresses } from './changes.ts';

/** `transcode` holds a file several times over, so one with more pixel bytes than this goes a frame at a time. */
const SMALL = 2 ** 23;
const UNDEFINED_LENGTH = 0xffffffff;
const [ITEM, SEQUENCE_DELIMITER] = [0xe000fffe, 0xe0ddfffe];
const SIZE = ['Rows', 'Columns', 'SamplesPerPixel', 'BitsAllocated'] as const;
const LAYOUT: Keyword[] = [...SIZE, 'PhotometricInterpretation', 'BitsStored', 'PixelRepresentation'];

const frameBytes = (dataset: Dataset): number => SIZE.reduce((bits, key) => bits * (dataset.get(key) ?? 1), 1) / 8;

const layoutOf = (dataset: Dataset): string => LAYOUT.map((keyword) => dataset.get(keyword)).join();

/** The pixels, and what measures or locates them. */
const isStorage = (tag: number): boolean => tag >= 0x7fe00000 && tag <= PIXEL_DATA;

function without(dataset: Dataset, unwanted: (tag: number) => boolean): Dataset {
  const copy = dataset.clone();
  for (const { tag } of dataset) if (unwanted(tag)) copy.delete(tag);
  return copy;
}

function words(values: number[]): Buffer {
  const bytes = Buffer.alloc(4 * values.length);
  for (const [index, value] of values.entries()) bytes.writeUint32LE(value, 4 * index);
  return bytes;
}

const pixelHeader = (vr: string, length: number): Buffer =>
  Buffer.concat([words([0x00107fe0]), Buffer.from(`${vr}\0\0`), words([length])]);

/** Frames cannot go alone if they share bytes (single bits), hold an overlay in their spare bits, or change layout. */
export function suitsFramewise({ dataset, frameCount }: DicomFile, changes: Changes): boolean {
  const changed = [...changes.delete, ...changes.set.map(({ tag }) => tag)];
  const isBareOverlay = (tag: number): boolean =>
    (tag & 0xffe1ffff) === 0x60000010 && !dataset.element(tag + 0x2ff0)?.length;
  return (
    frameCount > 1 &&
    frameCount * frameBytes(dataset) > SMALL &&
    dataset.has('PixelData') &&
    dataset.get('BitsAllocated') !== 1 &&
    ![...dataset].some(({ tag }) => isBareOverlay(tag)) &&
    !changed.some((tag) => isStorage(tag) || (tag >= 0x00280002 && tag <= 0x00280103))
  );
}

/**
 * Transcodes each frame as an image of its own and joins the results. The header and the offset table depend on every
 * frame, so the pixels wait in a file in `folder`.
 */
export async function transcodeFramewise(
  file: DicomFile,
  changes: Changes,
  transferSyntax: string,
  folder: string | undefined,
): Promise<Chunks> {
  const { frameCount } = file;
  const encoded = compresses(transferSyntax);
  const syntax = encoded ? transferSyntax : TransferSyntax.ExplicitLittleEndian;
  const header = applyChanges(without(file.dataset, isStorage), changes);
  const pixelModule = without(header, (tag) => tag >>> 16 !== 0x0028);

  async function alone(tags: Dataset, index: number): Promise<Dataset> {
    const image = tags.clone().set('NumberOfFrames', 1);
    const bytes = await file.readFrame(index);
    if (file.encapsulated) image.setFrames([bytes], file.dataset.transferSyntax);
    else image.set('PixelData', bytes);
    return parse(await transcode(image, syntax));
  }

  const result = without(await alone(header, 0), isStorage).set('NumberOfFrames', frameCount);
  const nativeLength = frameBytes(result) * frameCount;
  if (!encoded && nativeLength >= UNDEFINED_LENGTH) {
    throw new DicomError('limit-exceeded', `Uncompressed, the pixels take ${nativeLength} bytes; the limit is 4 GiB.`);
  }
  const offsets: number[] = [];

  async function* frames(): AsyncGenerator<Uint8Array> {
    for (let index = 0, offset = 0; index < frameCount; index++) {
      progress('Transcoding', index, frameCount);
      const image = await alone(pixelModule, index);
      if (layoutOf(image) !== layoutOf(result)) {
        const message = `The frames of one image must be alike: frame ${index} is ${layoutOf(image)}, and the first ${layoutOf(result)}.`;
        throw new DicomError('cannot-encode', message);
      }
      if (image.get('LossyImageCompression') === '01') result.set('LossyImageCompression', '01');
      const bytes = await fileOf(image).readFrame(0);
      offsets.push(offset);
      offset += 8 + bytes.length;
      if (encoded) yield words([ITEM, bytes.length]);
      yield bytes;
    }
  }

  const pixels = await spool(frames(), folder);

  async function* joined(): AsyncGenerator<Uint8Array> {
    const before = write(without(result, (tag) => tag > PIXEL_DATA));
    yield before;
    if (encoded) {
      // PS3.5 A.4: the Basic Offset Table may be empty, as it must be when an offset passes 32 bits.
      const table = offsets[frameCount - 1] < 2 ** 32 ? offsets : [];
      yield Buffer.concat([pixelHeader('OB', UNDEFINED_LENGTH), words([ITEM, 4 * table.length]), words(table)]);
    } else yield pixelHeader(result.get('BitsAllocated') === 8 ? 'OB' : 'OW', nativeLength + (nativeLength % 2));
    yield* createReadStream(pixels, { highWaterMark: 2 ** 18 });
    yield encoded ? words([SEQUENCE_DELIMITER, 0]) : new Uint8Array(nativeLength % 2);
    yield write(result).subarray(before.length);
  }

  return syntax === transferSyntax ? joined() : editStream(joined(), { transferSyntax });
}
