import type { FrameLayout, Samples } from '@roentgen/codecs';

export interface Phantom {
  name: string;
  layout: FrameLayout;
  samples: Samples;
}

/** Neither side is a whole number of JPEG blocks, and the pixel count is not a whole number of bytes. */
const WIDTH = 45;
const HEIGHT = 38;

/** From 0 to 1: a textured, shaded disc on a flat ground, with an insert at each end of the range. */
function density(x: number, y: number, channel: number): number {
  const within = (cx: number, cy: number, radius: number): boolean => Math.hypot(x - cx, y - cy) < radius;
  if (!within(22, 19, 18)) return 0.1;
  if (within(15 + 2 * channel, 14, 4)) return 1;
  if (within(28, 23 + channel, 5)) return 0;
  const texture = ((x * 7 + y * y * 13 + channel * 5) % 11) / 250;
  return 0.5 + 0.3 * Math.sin(x / 9 + channel * 2) * Math.cos(y / 11) + texture;
}

function phantom(name: string, bitsStored: number, signed: boolean, samplesPerPixel = 1): Phantom {
  const bitsAllocated = bitsStored === 1 ? 1 : bitsStored > 16 ? 32 : bitsStored > 8 ? 16 : 8;
  const values = Array.from({ length: WIDTH * HEIGHT * samplesPerPixel }, (_, i) => {
    const pixel = Math.floor(i / samplesPerPixel);
    const level = density(pixel % WIDTH, Math.floor(pixel / WIDTH), i % samplesPerPixel);
    return Math.round(level * (2 ** bitsStored - 1)) - (signed ? 2 ** (bitsStored - 1) : 0);
  });
  const arrays = signed ? [Int8Array, Int16Array, Int32Array] : [Uint8Array, Uint16Array, Uint32Array];
  return {
    name,
    samples: new arrays[bitsAllocated >> 4](values),
    layout: {
      width: WIDTH,
      height: HEIGHT,
      samplesPerPixel,
      bitsAllocated,
      bitsStored,
      highBit: bitsStored - 1,
      signed,
      float: false,
      planar: false,
      photometric: samplesPerPixel === 3 ? 'RGB' : 'MONOCHROME2',
    },
  };
}

export const phantoms = {
  bit: phantom('bit', 1, false),
  grey8: phantom('grey8', 8, false),
  signed8: phantom('signed8', 8, true),
  grey12: phantom('grey12', 12, false),
  signed12: phantom('signed12', 12, true),
  grey16: phantom('grey16', 16, false),
  signed16: phantom('signed16', 16, true),
  grey32: phantom('grey32', 32, false),
  rgb8: phantom('rgb8', 8, false, 3),
  rgb12: phantom('rgb12', 12, false, 3),
  rgb16: phantom('rgb16', 16, false, 3),
} satisfies Record<string, Phantom>;

export function datasetValues({ name, layout }: Phantom) {
  return {
    SOPClassUID: '1.2.840.10008.5.1.4.1.1.7',
    PatientName: 'Phantom^Disc',
    PatientID: 'PHANTOM-DISC',
    Modality: 'OT',
    SeriesDescription: name,
    Columns: layout.width,
    Rows: layout.height,
    SamplesPerPixel: layout.samplesPerPixel,
    PhotometricInterpretation: layout.photometric,
    BitsAllocated: layout.bitsAllocated,
    BitsStored: layout.bitsStored,
    HighBit: layout.highBit,
    PixelRepresentation: Number(layout.signed),
    ...(layout.samplesPerPixel > 1 && { PlanarConfiguration: 0 }),
  };
}
