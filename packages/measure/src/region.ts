// The values inside a closed shape.
import { type Frame, realWorldValue } from '@roentgen/image';
import { isGrey, modalityOf } from '@roentgen/image/internal';
import { extentText } from './extent.ts';
import { suvFactor } from './probe.ts';
import type { MeasurementResult } from './result.ts';
import type { ShapeFormat } from './shape.ts';
import { type Region, statisticsOf } from './statistics.ts';

export function contentsOf(frame: Frame, region: Region): MeasurementResult {
  if (frame.previewOf || !isGrey(frame)) return {};
  const { realWorld } = frame;
  const toModality = modalityOf(frame);
  const toValue = realWorld ? (stored: number) => realWorldValue(realWorld, stored) : toModality;
  const found = statisticsOf(frame, region, toValue);
  if (!found) return {};
  const [mean, deviation, min, max] = [found.mean, found.deviation, found.min, found.max].map((value) => ({
    value,
    unit: (realWorld ?? frame).unit ?? '',
  }));
  const factor = suvFactor(frame);
  // SUV is of modality values, over the same pixels.
  const toUptake = (stored: number): number => (Number.isNaN(toValue(stored)) ? Number.NaN : toModality(stored));
  const uptake = (factor && realWorld && statisticsOf(frame, region, toUptake)) || found;
  const suvs = factor && {
    suv: { value: uptake.mean * factor, unit: 'g/ml' },
    suvMax: { value: uptake.max * factor, unit: 'g/ml' },
  };
  return { mean, deviation, min, max, count: found.count, ...suvs };
}

export const regionText = (result: MeasurementResult, format: ShapeFormat): (string | undefined)[] => [
  ...extentText(result, format),
  ...(['mean', 'deviation', 'min', 'max'] as const).map((name) => format.value(result[name], name)),
  format.value(result.suv && { ...result.suv, unit: '' }, 'suvMean'),
  format.value(result.suvMax && { ...result.suvMax, unit: '' }, 'suvMax'),
];
