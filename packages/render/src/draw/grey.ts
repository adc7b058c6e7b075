// Most frames are grey, of up to 16 bits. SIMD draws those several times faster than JavaScript, and needs no warm-up.
import { clamp } from '../tone/modality.ts';
import type { Size } from '../view/transform.ts';
import { openKernel, SLACK } from './kernel.ts';
import { sharesOf } from './resample.ts';
import type { PlacedRaster, Raster } from './types.ts';

/** Rows that are painted at a time. A band stays in the processor's cache, where a whole picture would not. */
const BAND = 32;

/** Takes the colours of the rows from `top` on. They are overwritten once it returns. */
type BandTaker = (colors: Int32Array, top: number) => void;

/** Hands over the colours of a raster at each pixel of a box, band by band, or else gives false. */
export function paintGrey(
  { raster, transposed, x, y, table }: PlacedRaster,
  { width, height }: Size,
  take: BandTaker,
): boolean {
  if (!raster.narrowGrey || transposed || width * height === 0) return false;
  const across = sharesOf(x, width, raster.width);
  const down = sharesOf(y, height, raster.height);
  // Only the columns in view are read.
  const ends = [across.firsts[0], across.firsts[width - 1]];
  const left = Math.max(0, Math.min(...ends));
  const count = Math.min(raster.width, Math.max(...ends) + 3) - left;

  // Three rows of the raster come first. The line that they blend to repeats its edges twice.
  const stride = count + SLACK;
  const line = 3 * stride + 2;
  const taps = line + stride;
  const pixels = taps + 3 * width + SLACK;
  const colors = pixels + BAND * width + SLACK;
  const kernel = openKernel(colors + table.colors.length);
  if (!kernel) return false;
  const { floats, ints } = kernel;
  ints.fill(0, 0, pixels).set(table.colors, colors);
  for (let i = 0; i < width; i++) {
    const at = taps + 12 * (i >> 2) + (i & 3);
    ints[at] = 4 * (line + across.firsts[i] - left);
    floats[at + 4] = across.heads[i];
    floats[at + 8] = across.tails[i];
  }

  const held = [-1, -1, -1];
  function load(index: number): number {
    const row = clamp(index, 0, raster.height - 1);
    const slot = row % 3;
    const start = row * raster.width + left;
    if (held[slot] !== row) floats.set(raster.samples.subarray(start, start + count), slot * stride);
    held[slot] = row;
    return 4 * slot * stride;
  }
  for (let row = 0; row < height; row++) {
    const first = down.firsts[row];
    kernel.mix(4 * line, load(first), load(first + 1), load(first + 2), 4 * count, down.heads[row], down.tails[row]);
    floats[line - 2] = floats[line - 1] = floats[line];
    floats[line + count] = floats[line + count + 1] = floats[line + count - 1];
    const to = pixels + (row % BAND) * width;
    kernel.shade(4 * to, 4 * width, 4 * taps, 4 * colors, table.first, table.scale, table.colors.length - 1);
    if ((row + 1) % BAND === 0 || row + 1 === height) take(ints.subarray(pixels, to + width), row - (row % BAND));
  }
  return true;
}

/** Fills `out` with the means of blocks of 2^shiftX by 2^shiftY pixels, or else gives false. */
export function shrinkGrey(
  out: Raster,
  { narrowGrey, samples, width, height }: Raster,
  shiftX: number,
  shiftY: number,
): boolean {
  const padded = out.width << shiftX;
  const next = padded + SLACK;
  const kernel = narrowGrey && openKernel(2 * next);
  if (!kernel) return false;
  const { floats } = kernel;
  const means = floats.subarray(0, out.width);
  // The last block may be narrower than the zeros that fill it make it seem.
  const makeUp = (1 << shiftX) / (width - padded + (1 << shiftX));
  for (let y = 0; y < out.height; y++) {
    for (let rows = 0, row = y << shiftY; rows < 1 << shiftY && row < height; rows++, row++) {
      floats.set(samples.subarray(row * width, (row + 1) * width), rows ? next : 0);
      if (rows) kernel.mix(0, 4 * next, 0, 0, 4 * width, 1 / (rows + 1), 0);
    }
    floats.fill(0, width, next);
    for (let shift = 0; shift < shiftX; shift++) kernel.halve(0, (4 * padded) >> shift);
    means[out.width - 1] *= makeUp;
    out.samples.set(means, y * out.width);
  }
  return true;
}
