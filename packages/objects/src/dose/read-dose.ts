// The RT Dose module, PS3.3 C.8.8.3.
import { DicomError } from '@roentgen/core';
import type { OpenOptions } from '@roentgen/image';
import { numberOf, numbersOf, pointInGrid } from '@roentgen/image/internal';
import { identityOf, invalidObject, type ObjectFile } from '../files/object-file.ts';
import { dataOf } from '../layers/layer-data.ts';
import type { DoseObject } from '../types.ts';
import { valueSampler } from '../values/sampler.ts';
import type { ValueGrid } from '../values/types.ts';
import { valueGridOfVolume, volumeOf } from '../values/volume.ts';
import { doseLayer } from './dose-layer.ts';

/** Millimetres by which rounding may carry a position past the outermost plane. */
const EDGE = 1e-3;

export async function readDose(file: ObjectFile, { signal }: OpenOptions): Promise<DoseObject> {
  const { dataset, image, warnings, warn } = file;
  if (image.frameCount === 0) {
    throw new DicomError('no-pixel-data', 'This dose has no grid of values. It may hold only histograms.');
  }
  if (!numberOf(dataset, 'DoseGridScaling'))
    throw invalidObject('The dose has no Dose Grid Scaling, so its values are not known.');
  const isFlat = image.frameCount === 1;
  const [first = 0] = numbersOf(dataset, 'GridFrameOffsetVector');
  if (!isFlat && first !== 0 && Math.abs(first - numbersOf(dataset, 'ImagePositionPatient')[2]) > 0.01) {
    warn(
      'invalid-object',
      `Grid Frame Offset Vector starts at ${first}, which is neither 0 nor the first plane's z. The planes are placed from Image Position.`,
    );
  }
  const volume = await volumeOf(image, { signal });
  for (const { code, message } of image.warnings) warn(code, message);
  const read = valueGridOfVolume(volume);
  const { depths, reach } = read.grid;
  const last = depths[depths.length - 1];
  // The planes of a dose are as far apart as its planner chose, so no gap is a missing slice.
  const ends = isFlat ? {} : { near: -EDGE, far: last + EDGE };
  const values: ValueGrid = {
    ...read,
    padding: undefined,
    grid: { ...read.grid, ...ends, reach: reach.map(() => 0) },
    endsAtSamples: true,
  };
  const sample = valueSampler(values);
  const line = new Float64Array(1);
  const unit = volume.unit ?? '';
  const object: DoseObject = {
    kind: 'dose',
    dataset,
    warnings,
    unit,
    valueAt(position) {
      if (isFlat && Math.abs(pointInGrid(values.grid, position)[2] - last / 2) > 10 * EDGE) return undefined;
      sample(line, position, [0, 0, 0]);
      return Number.isNaN(line[0]) ? undefined : line[0];
    },
  };
  const identity = identityOf(file, 'Dose');
  dataOf.set(object, { data: { ...identity, kind: 'dose', ...doseLayer(values, unit, identity.space) } });
  return object;
}
