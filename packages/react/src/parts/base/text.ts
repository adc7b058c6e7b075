import type { Series, Slab } from '@roentgen/image';
import { formatQuantity } from '../../labels.ts';
import type { AllLabels } from './use-part-labels.ts';

export const joinWithDots = (...parts: (string | false | 0 | undefined)[]): string => parts.filter(Boolean).join(' · ');

export const seriesName = (series: Partial<Series>, labels: AllLabels): string =>
  series.description || labels.unnamedSeries(series.number);

export const patientOf = ({ patientName = '' }: { patientName?: string }, labels: AllLabels): string =>
  labels.personName(patientName) || labels.unnamedPatient;

export const slabText = ({ mode, thickness: value }: Slab, labels: AllLabels): string =>
  labels.slabName(mode, Number.isFinite(value) ? formatQuantity({ value, unit: 'mm' }, labels) : undefined);
