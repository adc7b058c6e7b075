import type { Series } from '@roentgen/image';
import type { AllLabels } from '../labels.ts';

export const dotted = (...parts: (string | false | 0 | undefined)[]): string => parts.filter(Boolean).join(' · ');

export const seriesName = (series: Partial<Series>, labels: AllLabels): string =>
  series.description || labels.unnamedSeries(series.number);

export const patientOf = ({ patientName = '' }: { patientName?: string }, labels: AllLabels): string =>
  labels.personName(patientName) || labels.unnamedPatient;
