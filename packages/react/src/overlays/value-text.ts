import type { MeasurementResult } from '@roentgen/render';
import { formatQuantity, type ViewportLabels } from '../labels.ts';

/** What a probe found, a line for each thing. */
export function valueLines({ value, suv, rgb, padding }: MeasurementResult, labels: ViewportLabels): string[] {
  return [
    padding && labels.padding,
    rgb && `RGB ${rgb.join(' ')}`,
    value && formatQuantity(value, labels),
    suv && `${labels.suv} ${labels.number(suv.value)}`,
  ].filter((line) => typeof line === 'string');
}
