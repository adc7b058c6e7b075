import { Dataset, type Keyword, TransferSyntax, write } from '@roentgen/core';
import { openImage } from '../open.ts';
import type { Frame, FrameStack, PixelArray } from '../types.ts';

/** Values by keyword. A pair from `as` gives the VR too, and `undefined` leaves an element out. */
export type Tags = Partial<Record<Keyword | number, unknown>>;

class WithVr {
  readonly vr: string;
  readonly value: unknown;

  constructor(vr: string, value: unknown) {
    this.vr = vr;
    this.value = value;
  }
}

export const as = (vr: string, value: unknown): WithVr => new WithVr(vr, value);

export function item(tags: Tags): Dataset {
  const dataset = new Dataset();
  for (const [name, value] of Object.entries(tags)) {
    const key = (Number(name) || name) as never;
    if (value instanceof WithVr) dataset.set(key, value.value as never, { vr: value.vr as never });
    else if (value !== undefined) dataset.set(key, value as never);
  }
  return dataset;
}

/** A one-row grey image of these samples, unless `tags` says otherwise. */
export function imageOf(pixels: PixelArray, tags: Tags = {}): Dataset {
  const bits = 8 * pixels.BYTES_PER_ELEMENT;
  const bytes = new Uint8Array(pixels.buffer, pixels.byteOffset, pixels.byteLength);
  return item({
    SOPClassUID: '1.2.840.10008.5.1.4.1.1.7',
    SOPInstanceUID: '1.2.3.4.5',
    StudyInstanceUID: '1.2.3',
    SeriesInstanceUID: '1.2.3.4',
    Rows: 1,
    Columns: pixels.length,
    SamplesPerPixel: 1,
    PhotometricInterpretation: 'MONOCHROME2',
    BitsAllocated: bits,
    BitsStored: bits,
    HighBit: Number(tags.BitsStored ?? bits) - 1,
    PixelRepresentation: pixels[Symbol.toStringTag].startsWith('Int') ? 1 : 0,
    PixelData: bits > 8 ? new Uint16Array(bytes.slice().buffer) : bytes,
    ...tags,
  });
}

export const bytesOf = (dataset: Dataset, transferSyntax: string = TransferSyntax.ExplicitLittleEndian): Uint8Array =>
  write(dataset, { transferSyntax });

export const fileNamed = (name: string, dataset: Dataset): File =>
  new File([bytesOf(dataset) as Uint8Array<ArrayBuffer>], name);

/** Writes an image and reads a frame of it back. */
export async function frameWith(tags: Tags, pixels: PixelArray = Uint16Array.of(1, 2), index = 0): Promise<Frame> {
  return (await openImage(bytesOf(imageOf(pixels, tags)))).frame(index);
}

export const framesOf = (stack: FrameStack): Promise<Frame[]> =>
  Promise.all(Array.from({ length: stack.frameCount }, (_, index) => stack.frame(index)));

export const firstSamples = async (stack: FrameStack): Promise<number[]> =>
  (await framesOf(stack)).map(({ pixels }) => pixels[0]);

export const codesOf = ({ warnings = [] }: Pick<Frame, 'warnings'>): string[] => warnings.map(({ code }) => code);

export const AXIAL = [1, 0, 0, 0, 1, 0];

/** An axial slice at height `z`, whose samples are `id`. */
export const sliceOf = (id: number, z: number | undefined, tags: Tags = {}): Dataset =>
  imageOf(Uint16Array.of(id, id), {
    SOPInstanceUID: `1.2.3.4.${id}`,
    Modality: 'CT',
    InstanceNumber: id,
    PixelSpacing: [1, 1],
    ...(z === undefined ? {} : { ImagePositionPatient: [0, 0, z], ImageOrientationPatient: AXIAL }),
    ...tags,
  });

/** A functional group, from the attributes of each of its macros. */
export const groupOf = (macros: Partial<Record<Keyword, Tags>>): Dataset =>
  item(Object.fromEntries(Object.entries(macros).map(([macro, tags]) => [macro, [item(tags)]])));
