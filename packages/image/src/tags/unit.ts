import type { Frame } from '../types.ts';
import { codeOf, type FrameTags, itemsOf, numberOf, textOf, textsOf } from './lookup.ts';

/** Defined terms of Rescale Type, PET Units and Dose Units. PS3.3 C.11.1.1.2, C.8.9.1.1.3 and C.8.8.3. */
const UNIT_NAMES: Record<string, string> = {
  US: '',
  NONE: '',
  UNSPECIFIED: '',
  HU: 'HU',
  'HOUNSFIELD UNITS': 'HU',
  OD: 'OD/1000',
  BQML: 'Bq/ml',
  CNTS: 'counts',
  CPS: 'counts/s',
  GML: 'g/ml',
  MGML: 'mg/ml',
  CM2ML: 'cm²/ml',
  '1CM': '1/cm',
  PCNT: '%',
  PCT: '%',
  GY: 'Gy',
  RELATIVE: 'relative',
};

export const unitName = (term: string | undefined): string | undefined =>
  term && ((UNIT_NAMES[term.toUpperCase()] ?? term) || undefined);

/** The unit of a Real World Value Mapping (PS3.3 C.7.6.16.2.11) that gives the same values as the rescale does. */
function mappedUnit(tags: FrameTags, { slope, intercept } = { slope: 1, intercept: 0 }): string | undefined {
  const macro = 'RealWorldValueMappingSequence';
  const item = tags.find(macro, 'RealWorldValueSlope') ?? itemsOf(tags.dataset, macro)[0];
  const agrees = (mapped: number | undefined, value: number): boolean =>
    mapped !== undefined && Math.abs(mapped - value) <= 1e-5 * Math.abs(value);
  if (!agrees(numberOf(item, 'RealWorldValueSlope'), slope)) return undefined;
  if (!agrees(numberOf(item, 'RealWorldValueIntercept'), intercept)) return undefined;
  const code = textOf(itemsOf(item, 'MeasurementUnitsCodeSequence')[0], 'CodeValue');
  return code === "[hnsf'U]" ? 'HU' : code === '1' ? undefined : code;
}

/** The unit of the values that `rescale` gives. */
export function unitOf(tags: FrameTags, rescale: Frame['rescale']): string | undefined {
  const { dataset } = tags;
  const modality = codeOf(dataset, 'Modality');
  if (modality === 'RTDOSE') return rescale && unitName(textOf(dataset, 'DoseUnits'));
  const type = textOf(tags.find('PixelValueTransformationSequence', 'RescaleType'), 'RescaleType');
  const stated = unitName((modality === 'PT' && textOf(dataset, 'Units')) || type) ?? mappedUnit(tags, rescale);
  // PS3.3 C.8.2.1: CT names its Rescale Type only when that is not HU, which a localizer's values never are.
  const isHounsfield = modality === 'CT' && rescale && !type && !textsOf(dataset, 'ImageType').includes('LOCALIZER');
  return stated ?? (isHounsfield ? 'HU' : undefined);
}
