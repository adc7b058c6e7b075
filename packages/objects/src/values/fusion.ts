// A series over another.
import { DicomError } from '@roentgen/core';
import type { Frame, FrameStack, Volume, VolumeOptions } from '@roentgen/image';
import { codeOf, textOf } from '@roentgen/image/internal';
import { windowOf } from '@roentgen/render';
import type { LayerData } from '../layers/layer-data.ts';
import { isVolume } from '../model/grid.ts';
import { extremesOf, positiveQuantile, widened } from './statistics.ts';
import type { Tone } from './tone.ts';
import type { ValueGrid } from './types.ts';
import { voxelValues } from './values-layer.ts';
import { describedBy, valueGridOfVolume, volumeOf } from './volume.ts';

/** The usual top of the scale for a body. A brain takes up more, and gets more. */
const USUAL_SUV = 5;

/** The window that a PET's file gives is that of one slice, and often of nothing but its noise. */
function toneOf({ unit, suv, dataset, windows, voiLuts }: Frame, values: ValueGrid): Tone {
  if (suv && 'factor' in suv) {
    const top = Math.max(USUAL_SUV, Math.ceil(positiveQuantile(values, 0.99) * suv.factor));
    return { unit, suv, shown: { unit: 'SUV', factor: suv.factor }, range: [0, top / suv.factor] };
  }
  const shown = { unit: unit ?? '', factor: 1 };
  if (/^(PT|NM)$/.test(codeOf(dataset, 'Modality') ?? '')) {
    return { unit, suv, shown, range: widened([0, positiveQuantile(values, 0.999)]) };
  }
  const voi = windows?.[0] ?? voiLuts?.[0];
  if (!voi) return { unit, shown, range: widened(extremesOf(values)) };
  const { center, width } = windowOf(voi);
  return { unit, shown, range: [center - width / 2, center + width / 2] };
}

export async function fusionLayer(source: FrameStack | Volume, options: VolumeOptions): Promise<LayerData> {
  if ((source as { modality?: string }).modality?.toUpperCase() === 'SEG') {
    const message =
      "A segmentation's series is not a layer. Give its file, or its entry in the study's objects, as a layer of its own.";
    throw new DicomError('invalid-argument', message);
  }
  const volume = isVolume(source) ? source : await volumeOf(source, options);
  const values = valueGridOfVolume(volume);
  const described = await describedBy(volume);
  const { dataset, suv } = described;
  const noSuv = suv && 'reason' in suv ? [{ code: 'no-suv', message: `The layer has no SUV. ${suv.reason}` }] : [];
  return {
    ...voxelValues(values, toneOf(described, values), {
      dataset,
      frameOfReferenceUid: volume.plane.frameOfReferenceUid,
    }),
    kind: 'image',
    name: textOf(dataset, 'SeriesDescription') ?? textOf(dataset, 'Modality') ?? 'Series',
    uid: described.cut?.seriesUid,
    style: { colorMap: 'hot', opacity: 0.5 },
    warnings: [...volume.warnings, ...noSuv],
  };
}
