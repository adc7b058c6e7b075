import { DicomError } from '@roentgen/core';
import type { Frame } from '../types.ts';
import { durationOf } from './cine.ts';
import type { Describe, FrameParts } from './describer.ts';
import { greyOf } from './grey.ts';
import { codeOf, compact, type FrameTags, overlayGroupsOf, textOf } from './lookup.ts';
import { patientOrientationOf, planeOf } from './plane.ts';
import { spacingOf } from './spacing.ts';

/** Fetches the code for the rare traits that a frame's tags have, in the order in which it must run. */
export function describersOf({ dataset, find, items }: FrameTags): Promise<Describe[]> {
  const hasLuts =
    find('PixelValueTransformationSequence', 'ModalityLUTSequence') ||
    find('FrameVOILUTSequence', 'VOILUTSequence') ||
    dataset.has('PresentationLUTSequence');
  const hasPalette =
    dataset.has('RedPaletteColorLookupTableDescriptor') ||
    codeOf(dataset, 'PhotometricInterpretation')?.startsWith('PALETTE');
  const loads = [
    hasLuts && import('./grey-luts.ts'),
    hasPalette && import('./palette.ts'),
    (dataset.has('ICCProfile') || dataset.has('OpticalPathSequence')) && import('../icc/describe.ts'),
    items('RealWorldValueMappingSequence')[0] && import('./real-world.ts'),
    codeOf(dataset, 'Modality') === 'PT' && import('../suv/suv.ts'),
    dataset.has('SequenceOfUltrasoundRegions') && import('./regions.ts'),
    overlayGroupsOf(dataset)[0] && import('./overlays.ts'),
    find('FrameDisplayShutterSequence', 'ShutterShape') && import('./shutters.ts'),
  ];
  return Promise.all(loads.flatMap((load) => (load ? load.then(({ describe }) => describe) : [])));
}

function valuesOf({ tags, layout, decoded, warn }: FrameParts): Partial<Frame> {
  if (decoded.samplesPerPixel === 3) return { photometric: 'RGB' };
  if (decoded.samplesPerPixel !== 1) {
    const message = `${layout.photometric} with ${decoded.samplesPerPixel} samples a pixel cannot be shown.`;
    throw new DicomError('unsupported-photometric', message);
  }
  if (layout.photometric === 'PALETTE COLOR') return { photometric: 'PALETTE COLOR' };
  const signed = /^(Int|Float)/.test(decoded.samples[Symbol.toStringTag]);
  const monochrome1 = layout.photometric === 'MONOCHROME1';
  const grey = greyOf(tags, { signed, float: layout.float, bitsStored: decoded.bitsStored }, monochrome1, warn);
  return { photometric: monochrome1 ? 'MONOCHROME1' : 'MONOCHROME2', ...grey };
}

/** Joins decoded samples and the tags that describe them into a frame. */
export async function describeFrame(parts: FrameParts, describers: Describe[]): Promise<Frame> {
  const { tags, decoded, warn } = parts;
  const { dataset, index } = tags;
  const uid = textOf(dataset, 'SOPInstanceUID');
  const frame: Frame = {
    width: decoded.width,
    height: decoded.height,
    pixels: decoded.samples,
    bitsStored: decoded.bitsStored,
    ...valuesOf(parts),
    ...spacingOf(tags, warn),
    plane: planeOf(tags, warn),
    patientOrientation: patientOrientationOf(tags),
    lossy: decoded.lossy || Number(textOf(dataset, 'LossyImageCompression')) === 1 || undefined,
    previewOf: decoded.previewOf,
    duration: durationOf(tags),
    instance: uid ? { uid, frame: index } : undefined,
    dataset,
  };
  for (const describe of describers) Object.assign(frame, await describe(frame, parts));
  return compact(frame);
}
