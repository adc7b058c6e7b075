import type { Frame } from '@roentgen/image';
import { isColor, voiInputOf } from '../tone/modality.ts';
import { shadeFunction, type ToneOptions } from '../tone/table.ts';
import { defaultVoi, spanOf } from '../tone/voi.ts';

/** The stored values at which every channel is 0 and 255. */
export interface Ramp {
  black: number;
  white: number;
}

/** A frame's table as a ramp, if it runs straight from black to white. */
export function rampOf(frame: Frame, options: ToneOptions): Ramp | undefined {
  const { modalityLut, rescale } = voiInputOf(frame);
  const voi = options.voi ?? defaultVoi(frame);
  const bent =
    modalityLut || frame.presentationLut || frame.supplementalPalette || (options.colorMap || 'gray') !== 'gray';
  if ((bent && !isColor(frame)) || 'entries' in voi || voi.function === 'SIGMOID') return undefined;
  const { slope = 1, intercept = 0 } = rescale ?? {};
  const low = voi.center - voi.width / 2;
  const [from, to] = [low, low + spanOf(voi)].map((input) => (input - intercept) / slope);
  const inverted = shadeFunction(frame, options)(low) & 255;
  return inverted ? { black: to, white: from } : { black: from, white: to };
}
