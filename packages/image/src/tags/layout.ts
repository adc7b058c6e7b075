import type { FrameLayout } from '@roentgen/codecs';
import { type Dataset, DicomError } from '@roentgen/core';
import { codeOf, numberOf, type Warn } from './lookup.ts';

const KNOWN_PHOTOMETRIC = /^(MONOCHROME[12]|PALETTE COLOR|RGB|YBR_\w+|XYB)$/;

function photometricOf(dataset: Dataset, samplesPerPixel: number, warn: Warn): string {
  const stated = codeOf(dataset, 'PhotometricInterpretation');
  if (stated && KNOWN_PHOTOMETRIC.test(stated)) return stated;
  const respelt = stated
    ?.replace(/^PALETTE.*/, 'PALETTE COLOR')
    .replace(/^MONOCHROME[ _]?(1?)2?$/, (_, one) => `MONOCHROME${one || 2}`);
  const unknownGrey = samplesPerPixel === 1 && !KNOWN_PHOTOMETRIC.test(respelt ?? '');
  const photometric = (unknownGrey ? undefined : respelt) ?? (samplesPerPixel === 3 ? 'RGB' : 'MONOCHROME2');
  // The retired colour models are left for the decoder to convert or refuse.
  if (photometric !== stated) {
    warn('invalid-photometric', `Photometric Interpretation is ${stated ?? 'missing'}; it is read as ${photometric}.`);
  }
  return photometric;
}

/** The Image Pixel module, PS3.3 C.7.6.3. */
export function frameLayoutOf(dataset: Dataset, warn: Warn): FrameLayout {
  const width = numberOf(dataset, 'Columns');
  const height = numberOf(dataset, 'Rows');
  const floatBits = dataset.has('FloatPixelData') ? 32 : dataset.has('DoubleFloatPixelData') ? 64 : 0;
  const bitsAllocated = floatBits || numberOf(dataset, 'BitsAllocated');
  if (!width || !height || !bitsAllocated) {
    const [rows, columns, bits] = [height, width, bitsAllocated].map((value) => value ?? 'missing');
    throw new DicomError(
      'invalid-image',
      `The image has no size: Rows is ${rows}, Columns ${columns} and Bits Allocated ${bits}.`,
    );
  }
  const colour = /^(RGB|YBR)/.test(codeOf(dataset, 'PhotometricInterpretation') ?? '');
  const samplesPerPixel = numberOf(dataset, 'SamplesPerPixel') || (colour ? 3 : 1);

  let bitsStored = floatBits || numberOf(dataset, 'BitsStored') || bitsAllocated;
  if (bitsStored > bitsAllocated) {
    warn('invalid-bits', `Bits Stored is ${bitsStored}, above Bits Allocated; it is read as ${bitsAllocated}.`);
    bitsStored = bitsAllocated;
  }
  let highBit = floatBits ? floatBits - 1 : (numberOf(dataset, 'HighBit') ?? bitsStored - 1);
  if (highBit < bitsStored - 1 || highBit >= bitsAllocated) {
    warn(
      'invalid-bits',
      `High Bit is ${highBit} with ${bitsStored} of ${bitsAllocated} bits stored; it is read as ${bitsStored - 1}.`,
    );
    highBit = bitsStored - 1;
  }
  return {
    width,
    height,
    samplesPerPixel,
    bitsAllocated,
    bitsStored,
    highBit,
    signed: floatBits > 0 || numberOf(dataset, 'PixelRepresentation') === 1,
    float: floatBits > 0,
    planar: samplesPerPixel > 1 && numberOf(dataset, 'PlanarConfiguration') === 1,
    photometric: photometricOf(dataset, samplesPerPixel, warn),
  };
}
