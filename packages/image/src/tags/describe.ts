import type { DecodedFrame, FrameLayout, Samples } from '@roentgen/codecs';
import { type Dataset, DicomError } from '@roentgen/core';
import type { Frame, Palette } from '../types.ts';
import { durationOf } from './cine.ts';
import { greyOf } from './grey.ts';
import { codeOf, compact, type FrameTags, textOf, type Warn } from './lookup.ts';
import { patientOrientationOf, planeOf } from './plane.ts';
import { shuttersOf } from './shutters.ts';
import { calibrationOf } from './spacing.ts';

/** One instance's frames share what is costly to read. */
export interface InstanceMemo {
  palette?: { tables: Palette; repairs: Parameters<Warn>[] };
}

export interface FrameParts {
  tags: FrameTags;
  layout: FrameLayout;
  decoded: DecodedFrame;
  /** Decodes the frame again with no bits masked. */
  wholeCells(): Promise<Samples>;
  memo: InstanceMemo;
  warn: Warn;
}

/** The tags (60xx,0000) of the overlay groups that a dataset has. */
export const overlayGroupsOf = (dataset: Dataset): number[] =>
  Array.from({ length: 16 }, (_, i) => 0x60000000 + i * 0x20000).filter((group) => dataset.has(group + 0x0010));

// Palettes, SUV and overlays load on first need: most images have none of them.
async function valuesOf({ tags, layout, decoded, memo, warn }: FrameParts): Promise<Partial<Frame>> {
  if (decoded.samplesPerPixel === 3) return { photometric: 'RGB' };
  if (decoded.samplesPerPixel !== 1) {
    const message = `${layout.photometric} with ${decoded.samplesPerPixel} samples a pixel cannot be shown.`;
    throw new DicomError('unsupported-photometric', message);
  }
  const signed = /^(Int|Float)/.test(decoded.samples[Symbol.toStringTag]);
  if (layout.photometric === 'PALETTE COLOR') {
    const { paletteOf } = await import('./palette.ts');
    const repairs: Parameters<Warn>[] = [];
    memo.palette ??= { tables: paletteOf(tags.dataset, signed, (...repair) => repairs.push(repair)), repairs };
    for (const repair of memo.palette.repairs) warn(...repair);
    return { photometric: 'PALETTE COLOR', palette: memo.palette.tables };
  }
  const monochrome1 = layout.photometric === 'MONOCHROME1';
  const grey = greyOf(tags, { signed, float: layout.float, bitsStored: decoded.bitsStored }, monochrome1, warn);
  const suv = codeOf(tags.dataset, 'Modality') === 'PT' ? (await import('./suv.ts')).suvOf(tags, grey.unit) : undefined;
  return { photometric: monochrome1 ? 'MONOCHROME1' : 'MONOCHROME2', ...grey, suv };
}

/** Joins decoded samples and the tags that describe them into a frame. */
export async function describeFrame(parts: FrameParts): Promise<Frame> {
  const { tags, layout, decoded, wholeCells, warn } = parts;
  const { dataset, index } = tags;
  const calibration = calibrationOf(tags, warn);
  const { spacing, pixelAspect = spacing ? spacing.y / spacing.x : 1 } = calibration;
  const groups = overlayGroupsOf(dataset);
  const uid = textOf(dataset, 'SOPInstanceUID');
  return compact<Frame>({
    width: decoded.width,
    height: decoded.height,
    pixels: decoded.samples,
    bitsStored: decoded.bitsStored,
    ...(await valuesOf(parts)),
    ...calibration,
    ...shuttersOf(tags, pixelAspect, warn),
    plane: planeOf(tags, warn),
    patientOrientation: patientOrientationOf(tags),
    overlays:
      groups.length > 0 ? await (await import('./overlays.ts')).overlaysOf(tags, groups, layout, wholeCells, warn) : [],
    lossy: decoded.lossy || Number(textOf(dataset, 'LossyImageCompression')) === 1 || undefined,
    previewOf: decoded.previewOf,
    duration: durationOf(tags),
    instance: uid ? { uid, frame: index } : undefined,
    dataset,
  });
}
