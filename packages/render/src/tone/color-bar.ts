import type { Frame } from '@roentgen/image';
import type { Rgb } from './color-maps.ts';
import { shadeFunction, type ToneOptions } from './table.ts';
import { defaultVoi, windowOf } from './voi.ts';

/** A legend for a frame as shown: the ends of its window, and the colours at even steps from one to the other. */
export function colorBar(frame: Frame, options: ToneOptions = {}): { min: number; max: number; colors: Rgb[] } {
  const { center, width } = windowOf(options.voi ?? defaultVoi(frame));
  const shade = shadeFunction(frame, options);
  const min = center - width / 2;
  const colors = Array.from({ length: 41 }, (_, i): Rgb => {
    const color = shade(min + (width * i) / 40);
    return [color & 255, (color >> 8) & 255, (color >> 16) & 255];
  });
  return { min, max: min + width, colors };
}
