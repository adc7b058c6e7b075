import type { PixelArray } from '@roentgen/image';
import { clamp } from '../tone/modality.ts';
import type { Size } from '../view/transform.ts';
import type { Axis, Floats, PlacedRaster } from './types.ts';

/** Three samples for each output, and their shares. A footprint of up to two pixels touches no more. */
interface Taps {
  offsets: Int32Array;
  weights: Float64Array;
}

/** For each output: the first of its three samples, which may lie outside, and the shares of the first and last. */
export interface Shares {
  firsts: Int32Array;
  heads: Float64Array;
  tails: Float64Array;
}

/** A box one pixel wide is linear interpolation and a wider one is an average by area, so one filter does both. */
export function sharesOf({ start, step, footprint }: Axis, count: number, length: number): Shares {
  const [firsts, heads, tails] = [new Int32Array(count), new Float64Array(count), new Float64Array(count)];
  for (let i = 0; i < count; i++) {
    const from = start + i * step - footprint / 2;
    const first = Math.floor(from + 1e-9);
    firsts[i] = clamp(first, -2, length - 1);
    heads[i] = footprint ? Math.min(1, (first + 1 - from) / footprint) : 1;
    tails[i] = footprint ? Math.max(0, (from + footprint - first - 2) / footprint) : 0;
  }
  return { firsts, heads, tails };
}

function tapsOf(axis: Axis, count: number, length: number, stride: number, channels: number, unit = 1): Taps {
  const { firsts, heads, tails } = sharesOf(axis, count, length);
  const offsets = new Int32Array(3 * count * channels);
  const weights = new Float64Array(offsets.length);
  for (let i = 0; i < count; i++) {
    for (let tap = 0; tap < 3; tap++) {
      const weight = tap === 0 ? heads[i] : tap === 1 ? 1 - heads[i] - tails[i] : tails[i];
      // A rounding error is no share: beside a huge value it would show.
      const counts = weight > 1e-9;
      for (let channel = 0; channel < channels; channel++) {
        const at = 3 * (i * channels + channel) + tap;
        offsets[at] = clamp(firsts[i] + tap, 0, length - 1) * stride + channel;
        weights[at] = counts ? weight / unit : 0;
      }
    }
  }
  return { offsets, weights };
}

function readLine(line: Floats, samples: PixelArray, base: number, { offsets, weights }: Taps): void {
  for (let i = 0, tap = 0; i < line.length; i++, tap += 3) {
    line[i] =
      samples[base + offsets[tap]] * weights[tap] +
      samples[base + offsets[tap + 1]] * weights[tap + 1] +
      samples[base + offsets[tap + 2]] * weights[tap + 2];
  }
}

function mixLines(out: Floats, at: number, [a, b, c]: Floats[], weights: Float64Array, tap: number): void {
  const [first, second, third] = [weights[tap], weights[tap + 1], weights[tap + 2]];
  const { length } = a;
  if (first === 1) out.set(a, at);
  else if (third === 0) for (let i = 0; i < length; i++) out[at + i] = a[i] * first + b[i] * second;
  else for (let i = 0; i < length; i++) out[at + i] = a[i] * first + b[i] * second + c[i] * third;
}

/** Fills `out` with a raster's stored values at each pixel of a box. Each line of the raster is read once. */
export function resample(out: Floats, { raster, transposed, x, y }: PlacedRaster, size: Size): void {
  const { samples, channels } = raster;
  const columns = [raster.width, channels] as const;
  const rows = [raster.height, raster.width * channels] as const;
  const [across, down] = transposed ? [rows, columns] : [columns, rows];
  const tapsX = tapsOf(x, size.width, ...across, channels, raster.unit);
  const { offsets, weights } = tapsOf(y, size.height, ...down, 1);
  const length = size.width * channels;
  const Line = out instanceof Float64Array ? Float64Array : Float32Array;
  const slots = [0, 1, 2].map(() => ({ base: -1, line: new Line(length) }));

  const lineAt = (tap: number): Floats => {
    const base = offsets[tap];
    const slot = slots[(base / down[1]) % 3];
    if (weights[tap] > 0 && slot.base !== base) {
      readLine(slot.line, samples, base, tapsX);
      slot.base = base;
    }
    return slot.line;
  };
  for (let row = 0, tap = 0; row < size.height; row++, tap += 3) {
    mixLines(out, row * length, [lineAt(tap), lineAt(tap + 1), lineAt(tap + 2)], weights, tap);
  }
}
