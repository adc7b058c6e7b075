import { type Kernel, SLACK } from './kernel.ts';
import type { Raster } from './types.ts';

/** What a sample of 1 is in a line of RGB. */
export const RGB_UNIT = 128;

/** What a share of 1 is to `mixRgb`. It is negative, since 16 bits hold no such positive number. */
export const WHOLE_SHARE = -32_768;

/** A raster's rows as lines in the kernel's memory. Addresses are in bytes. */
export interface Lines {
  /** All of the memory, as the samples of lines. */
  cells: Float32Array | Int16Array;
  load(to: number, row: number): void;
  mix(to: number, a: number, b: number, c: number, head: number, tail: number): void;
}

/** Room for a line of grey or RGB, in a whole number of vectors. */
export const roomFor = (pixels: number, channels: number): number => ((channels + 3) * pixels + 2 * SLACK) & -SLACK;

/** Lines of `count` pixels from column `left` on. Loading one overwrites the line at `spare`. */
export function linesOf(kernel: Kernel, raster: Raster, left: number, count: number, spare: number): Lines {
  const { samples, width, channels } = raster;
  const rgb = channels === 3;
  const cells = new (rgb ? Int16Array : Float32Array)(kernel.buffer);
  const cell = cells.BYTES_PER_ELEMENT;
  const length = count * channels;
  const mask = samples[Symbol.toStringTag] === 'Int16Array' ? -1 : 0xffff;
  // `set` is quick between integers of one size, and converts several times slower than the kernel does.
  const raw = 2 * samples.BYTES_PER_ELEMENT === cell && new (rgb ? Uint8Array : Int16Array)(kernel.buffer, spare);
  const [widen, mix, whole] = rgb
    ? [kernel.widenRgb, kernel.mixRgb, WHOLE_SHARE]
    : [kernel.widenGrey, kernel.mixGrey, 1];
  return {
    cells,
    load(to, row) {
      const start = (row * width + left) * channels;
      const part = samples.subarray(start, start + length);
      if (!raw) return cells.set(part, to / cell);
      raw.set(part);
      widen(to, to + length * cell, spare, mask);
    },
    mix: (to, a, b, c, head, tail) => mix(to, to + length * cell, a - to, b - to, c - to, head * whole, tail * whole),
  };
}
