import { Dataset } from '@roentgen/core';
import { disc } from './phantom.ts';

/** An 8-bit RGB image of the disc, with the insert at a different place in each channel. */
export function photograph(width: number, height: number): Dataset {
  const pixels = new Uint8Array(3 * width * height);
  for (let channel = 0; channel < 3; channel++) {
    const plane = disc(width, height, 2 * channel);
    for (let i = 0; i < plane.length; i++) pixels[3 * i + channel] = plane[i] / 9;
  }
  return new Dataset({
    SOPClassUID: '1.2.840.10008.5.1.4.1.1.7',
    SOPInstanceUID: '2.25.1001',
    Modality: 'OT',
    PatientName: 'Phantom^Disc',
    PatientID: 'DISC',
    StudyInstanceUID: '2.25.1',
    SeriesInstanceUID: '2.25.101',
    ImagePositionPatient: [0, 0, 0],
    ImageOrientationPatient: [1, 0, 0, 0, 1, 0],
    SamplesPerPixel: 3,
    PhotometricInterpretation: 'RGB',
    PlanarConfiguration: 0,
    Rows: height,
    Columns: width,
    PixelSpacing: [1, 1],
    BitsAllocated: 8,
    BitsStored: 8,
    HighBit: 7,
    PixelRepresentation: 0,
  }).set('PixelData', pixels);
}
