import { type Frame, type Point, realWorldValue, sampleAt } from '@roentgen/image';
import { isGrey, modalityOf } from '@roentgen/image/internal';
import type { MeasurementResult } from './result.ts';
import type { ShapeFormat } from './shape.ts';

export const suvFactor = ({ suv }: Frame): number | undefined => (suv && 'factor' in suv ? suv.factor : undefined);

/** What the pixel that holds a point stands for. Empty outside the frame or its mapping, and on a preview. */
export function probe(frame: Frame, { x, y }: Point): Pick<MeasurementResult, 'value' | 'suv' | 'rgb' | 'padding'> {
  const stored = frame.previewOf ? undefined : sampleAt(frame, x, y);
  if (stored === undefined) return {};
  if (typeof stored !== 'number') return { rgb: stored };
  const { palette, padding, realWorld } = frame;
  if (palette && !isGrey(frame)) {
    const entry = Math.max(0, Math.min(palette.red.length - 1, stored - palette.firstInput));
    return { rgb: [palette.red[entry], palette.green[entry], palette.blue[entry]] };
  }
  if (padding && stored >= padding.min && stored <= padding.max) return { padding: true };
  const modality = modalityOf(frame)(stored);
  const value = realWorld ? realWorldValue(realWorld, stored) : modality;
  if (realWorld && Number.isNaN(value)) return {};
  const factor = suvFactor(frame);
  const unit = (realWorld ?? frame).unit ?? '';
  return { value: { value, unit }, ...(factor && { suv: { value: modality * factor, unit: 'g/ml' } }) };
}

export const probeText = (
  { value, suv, rgb, padding }: MeasurementResult,
  format: Pick<ShapeFormat, 'value' | 'label'>,
): (string | undefined)[] => [
  padding && format.label('padding'),
  rgb && `RGB ${rgb.join(' ')}`,
  format.value(value),
  format.value(suv && { ...suv, unit: '' }, 'suv'),
];
