import type { Frame, Palette } from '@roentgen/image';
import { type Table, tableOf } from '../tone/table.ts';
import { entryOf } from './colorize.ts';
import { expandPalette } from './raster.ts';
import type { Raster } from './types.ts';

/**
 * A grey frame with a supplemental palette, as RGB and the table that leaves RGB as it is. It is coloured before it is
 * resampled: the mean of a grey value and a coloured one would take a colour that neither has.
 */
export function supplemented(
  { width, height, pixels }: Frame,
  palette: Palette,
  { colors, first, scale }: Table,
): [Raster, Table] {
  const samples = expandPalette(pixels, palette);
  for (let i = 0; i < pixels.length; i++) {
    if (pixels[i] >= palette.firstInput) continue;
    const color = colors[entryOf((pixels[i] - first) * scale + 0.5, colors.length - 1)];
    for (let channel = 0; channel < 3; channel++) samples[3 * i + channel] = color >> (8 * channel);
  }
  return [{ width, height, channels: 3, samples, narrow: true }, tableOf({ width, height, pixels: samples }, {})];
}
