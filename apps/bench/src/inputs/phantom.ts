import { encodeFrame, type FrameLayout } from '@roentgen/codecs';
import { Dataset, write } from '@roentgen/core';

export const greyLayout = (width: number, height = width): FrameLayout => ({
  width,
  height,
  samplesPerPixel: 1,
  bitsAllocated: 16,
  bitsStored: 12,
  highBit: 11,
  signed: false,
  float: false,
  planar: false,
  photometric: 'MONOCHROME2',
});

/** A shaded disc with a bright insert, and noise enough that it compresses about as a CT slice does. */
export function disc(width: number, height = width, seed = 0): Uint16Array {
  const pixels = new Uint16Array(width * height);
  let random = seed + 1;
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const [u, v] = [x / width - 0.5, y / height - 0.5];
      random = (Math.imul(random, 1664525) + 1013904223) >>> 0;
      if (u * u + v * v > 0.23) continue;
      const insert = (u - 0.25 * Math.cos(seed)) ** 2 + (v - 0.25 * Math.sin(seed)) ** 2 < 0.01 ? 900 : 0;
      pixels[y * width + x] = 1000 + 300 * Math.sin(9 * u) * Math.cos(7 * v) + insert + (random >>> 27);
    }
  }
  return pixels;
}

/** A CT header as a scanner writes one, with a sequence and a private block. Pixels and slices are 1 mm. */
export function sliceHeader(width: number, height = width, index = 0, series = 0): Dataset {
  const dataset = new Dataset({
    SpecificCharacterSet: ['ISO_IR 100'],
    ImageType: ['ORIGINAL', 'PRIMARY', 'AXIAL'],
    SOPClassUID: '1.2.840.10008.5.1.4.1.1.2',
    SOPInstanceUID: `2.25.1000.${series}.${index}`,
    StudyDate: '20240102',
    StudyTime: '101112',
    Modality: 'CT',
    Manufacturer: 'Roentgen',
    SeriesDescription: `Phantom ${series}`,
    ReferencedImageSequence: [
      { ReferencedSOPClassUID: '1.2.840.10008.5.1.4.1.1.2', ReferencedSOPInstanceUID: '2.25.9' },
    ],
    PatientName: 'Phantom^Disc',
    PatientID: 'DISC',
    SliceThickness: 1,
    KVP: 120,
    StudyInstanceUID: '2.25.1',
    SeriesInstanceUID: `2.25.100.${series}`,
    SeriesNumber: series + 1,
    InstanceNumber: index + 1,
    ImagePositionPatient: [0, 0, index],
    ImageOrientationPatient: [1, 0, 0, 0, 1, 0],
    FrameOfReferenceUID: '2.25.2',
    SamplesPerPixel: 1,
    PhotometricInterpretation: 'MONOCHROME2',
    Rows: height,
    Columns: width,
    PixelSpacing: [1, 1],
    BitsAllocated: 16,
    BitsStored: 12,
    HighBit: 11,
    PixelRepresentation: 0,
    WindowCenter: [200],
    WindowWidth: [2000],
    RescaleIntercept: -1024,
    RescaleSlope: 1,
  });
  dataset.set(0x00190010, 'PHANTOM', { vr: 'LO' });
  for (let i = 0; i < 100; i++) dataset.set(0x00191000 + i, i * 1.25, { vr: 'DS' });
  return dataset;
}

/** Gives the files of a series. They share a few pictures in turn, since encoding each would take minutes. */
export async function sliceMaker(
  side: number,
  syntax?: string,
): Promise<(index: number, series?: number) => Uint8Array> {
  const pictures = Array.from({ length: 16 }, (_, seed) => disc(side, side, seed));
  const codestreams =
    syntax && (await Promise.all(pictures.map((pixels) => encodeFrame(pixels, syntax, greyLayout(side)))));
  return (index, series) => {
    const header = sliceHeader(side, side, index, series);
    const turn = index % pictures.length;
    return write(codestreams ? header.setFrames([codestreams[turn]], syntax) : header.set('PixelData', pictures[turn]));
  };
}
