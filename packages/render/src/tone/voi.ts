import { DicomError } from '@roentgen/core';
import type { Frame, Lut, Point, VoiWindow } from '@roentgen/image';
import { lookUp } from '@roentgen/image/internal';
import { clamp, isColor, isFloat, type Range, valueRange, voiInputOf } from './modality.ts';

/** What picks the values of interest: a window or a VOI LUT. PS3.3 C.11.2. */
export type Voi = VoiWindow | Lut;

const isLut = (voi: Voi): voi is Lut => 'entries' in voi;

/** LINEAR counts in whole values, which is far off for data such as doses and SUVs that span only a few units. */
function isFractional(frame: Frame): boolean {
  const { modalityLut, rescale } = voiInputOf(frame);
  const { min, max } = valueRange(frame);
  const steps = !modalityLut && rescale ? [rescale.slope, rescale.intercept] : [];
  return max - min < 256 && (isFloat(frame) || !steps.every(Number.isInteger));
}

function windowOver({ min, max }: Range, exact: boolean): VoiWindow {
  return exact && max > min
    ? { center: min / 2 + max / 2, width: Math.min(max - min, Number.MAX_VALUE), function: 'LINEAR_EXACT' }
    : { center: (min + max + 1) / 2, width: max - min + 1 };
}

/** The window from black to white over `range`, which is the frame's own `valueRange` unless given. */
export const autoWindow = (frame: Frame, range: Range = valueRange(frame)): VoiWindow =>
  windowOver(range, isFloat(frame) || isFractional(frame));

/** The first VOI LUT, else the first window, that the file gives for a frame. */
function statedVoi(frame: Frame): Voi | undefined {
  return isColor(frame) ? undefined : (frame.voiLuts?.[0] ?? frame.windows?.find(({ width }) => width > 0));
}

/** How a frame is shown when nothing else is asked for. */
export const defaultVoi = (frame: Frame): Voi => statedVoi(frame) ?? autoWindow(frame);

/** A window as it is, or the window over a VOI LUT's inputs. */
export const windowOf = (voi: Voi): VoiWindow =>
  isLut(voi) ? windowOver({ min: voi.firstInput, max: voi.firstInput + voi.entries.length - 1 }, false) : voi;

/** How far the inputs of a linear window run, from black to white. */
export const spanOf = (voi: VoiWindow): number =>
  voi.function === 'LINEAR_EXACT' || voi.width < 1 ? voi.width : voi.width - 1;

/** From an input to a brightness from 0 to 1. PS3.3 C.11.2.1.2 and C.11.2.1.3. */
export function voiFunction(voi: Voi): (input: number) => number {
  if (isLut(voi)) return (input) => Math.min(1, lookUp(voi, input) / (2 ** voi.bits - 1));
  const { center, width } = voi;
  if (!(width > 0 && Number.isFinite(width) && Number.isFinite(center))) {
    const message = `A window needs a finite centre and a width above 0, not ${center} and ${width}.`;
    throw new DicomError('invalid-window', message);
  }
  if (voi.function === 'SIGMOID') return (input) => 1 / (1 + Math.exp((-4 * (input - center)) / width));
  const span = spanOf(voi);
  const low = center - width / 2;
  return (input) => (input <= low ? 0 : Math.min(1, (input - low) / span));
}

/** The inputs outside which brightness no longer changes by a grey level. */
export function activeInputs(voi: Voi): Range {
  const { center, width, function: shape } = windowOf(voi);
  const reach = shape === 'SIGMOID' ? 2 * width : width / 2;
  return { min: center - reach, max: center + reach };
}

/** The window after a drag of some CSS pixels: right widens it, and down raises its centre. */
export function dragWindow(frame: Frame, from: Voi, drag: Point): VoiWindow {
  const start = windowOf(from);
  const { min, max } = valueRange(frame);
  // A few outliers, such as metal or a hot bladder, must not make a narrow window impossible to steer.
  const span = clamp(max - min, start.width, 8 * start.width);
  const exact = isFractional(frame) || start.width < 1;
  const precision = 10 ** Math.floor(Math.log10(span / 1024));
  const step = exact ? precision : Math.max(1, precision);
  const round = (value: number): number => Number((Math.round(value / step) * step).toPrecision(12));
  const pace = Math.max(span, exact ? 0 : 256) / 1024;
  const center = drag.y ? round(start.center + drag.y * pace) : start.center;
  const width = drag.x ? Math.max(step, round(start.width + drag.x * pace)) : start.width;
  const shape = start.function ?? (exact ? 'LINEAR_EXACT' : undefined);
  return shape ? { center, width, function: shape } : { center, width };
}
