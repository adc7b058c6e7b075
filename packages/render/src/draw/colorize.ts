import { pack } from '../tone/color-maps.ts';
import type { Table } from '../tone/table.ts';
import type { Floats } from './types.ts';

export const entryOf = (position: number, last: number): number =>
  position > 0 ? (position < last ? position | 0 : last) : 0;

function colorizeGrey(out: Int32Array, values: Floats, { colors, first, scale }: Table): void {
  const last = colors.length - 1;
  for (let i = 0; i < out.length; i++) out[i] = colors[entryOf((values[i] - first) * scale + 0.5, last)];
}

function colorizeRgb(out: Int32Array, values: Floats, { colors, first, scale }: Table): void {
  const last = colors.length - 1;
  for (let i = 0, at = 0; i < out.length; i++, at += 3) {
    out[i] =
      (colors[entryOf((values[at] - first) * scale + 0.5, last)] & 0xff0000ff) |
      (colors[entryOf((values[at + 1] - first) * scale + 0.5, last)] & 0xff00) |
      (colors[entryOf((values[at + 2] - first) * scale + 0.5, last)] & 0xff0000);
  }
}

/** Fills `out` with the packed colours of stored values. */
export function colorize(out: Int32Array, values: Floats, channels: number, table: Table): void {
  (channels === 3 ? colorizeRgb : colorizeGrey)(out, values, table);
}

/** Lays the colours of a table with transparency over `out`. */
export function blend(out: Int32Array, values: Floats, { colors, first, scale }: Table): void {
  for (let i = 0; i < out.length; i++) {
    if (values[i] === first) continue;
    const over = colors[entryOf((values[i] - first) * scale + 0.5, colors.length - 1)];
    const under = out[i];
    const alpha = (over >>> 24) / 255;
    const mix = (shift: number): number =>
      ((over >> shift) & 255) * alpha + ((under >> shift) & 255) * (1 - alpha) + 0.5;
    out[i] = pack(mix(0), mix(8), mix(16));
  }
}
