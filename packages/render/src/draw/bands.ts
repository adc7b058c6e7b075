// Most frames are grey of up to 16 bits, or 8-bit RGB. SIMD draws those several times faster than JavaScript, and needs
// no warm-up.
import { clamp } from '../tone/modality.ts';
import type { Size } from '../view/transform.ts';
import { openKernel } from './kernel.ts';
import { linesOf, roomFor } from './lines.ts';
import { sharesOf } from './resample.ts';
import { shaderOf } from './shade.ts';
import type { PlacedRaster } from './types.ts';

/** Lines that are painted at a time. A band stays in the processor's cache, where a whole picture would not. */
const BAND = 64;

/** Bytes enough for the longest table. */
const TABLE_ROOM = 3e5;

/** Takes the colours of a part of the box, row by row. They are overwritten once it returns. */
export type BandTaker = (colors: Int32Array, width: number, left: number, top: number) => void;

/**
 * Hands over the colours of a raster at each pixel of a box, band by band, or else gives false. Bands follow the raster's
 * rows, so after a quarter turn they stand upright.
 */
export function paintBands(
  placed: PlacedRaster,
  box: Size,
  take: BandTaker,
  shader = shaderOf(placed),
  reader = linesOf,
  [firstLine, lastLine]: readonly number[] = [0, Infinity],
): boolean {
  const { raster, transposed, x, y } = placed;
  const { channels } = raster;
  const [width, height] = transposed ? [box.height, box.width] : [box.width, box.height];
  if (!raster.narrow || !shader || width * height === 0) return false;
  const across = sharesOf(transposed ? y : x, width, raster.width);
  const down = sharesOf(transposed ? x : y, height, raster.height);
  // Only the columns in view are read.
  const ends = [across.firsts[0], across.firsts[width - 1]];
  const left = Math.max(0, Math.min(...ends));
  const count = Math.min(raster.width, Math.max(...ends) + 3) - left;

  // After the table come three rows of the raster, a spare one, and the line that they blend to.
  const room = roomFor(count, channels);
  const line = TABLE_ROOM + 4 * room;
  const taps = line + room;
  const pitch = roomFor(width, 1);
  const pixels = taps + 4 * pitch;
  const turned = transposed ? pixels + BAND * pitch : pixels;
  const kernel = openKernel(turned + BAND * pitch);
  if (!kernel) return false;
  new Uint8Array(kernel.buffer).fill(0, line, pixels);
  const { cells, load, mix } = reader(kernel, raster, left, count, line - room);
  const cell = cells.BYTES_PER_ELEMENT;
  const shade = shader(kernel, across, taps, line - left * channels * cell);

  const held = [-1, -1, -1];
  function rowAt(index: number): number {
    const row = clamp(index, 0, raster.height - 1);
    const at = TABLE_ROOM + (row % 3) * room;
    if (held[row % 3] !== row) load(at, row);
    held[row % 3] = row;
    return at;
  }
  const start = line / cell;
  const end = start + count * channels;
  // Rows that are read as columns must not lie a power of two apart, where they would share a few lines of the cache.
  const stride = transposed ? pitch : 4 * width;
  for (let top = firstLine, bottom = Math.min(height, lastLine); top < bottom; top += BAND) {
    const lines = Math.min(BAND, bottom - top);
    for (let row = top; row < top + lines; row++) {
      const first = down.firsts[row];
      mix(line, rowAt(first), rowAt(first + 1), rowAt(first + 2), down.heads[row], down.tails[row]);
      // The line repeats its edges twice.
      for (let i = 0; i < 2 * channels; i++) {
        cells[start - 1 - i] = cells[start - 1 - i + channels];
        cells[end + i] = cells[end + i - channels];
      }
      const to = pixels + (row - top) * stride;
      shade(to, to + 4 * width);
    }
    const colors = new Int32Array(kernel.buffer, turned, lines * width);
    if (transposed) {
      kernel.turn(turned, turned + 4 * lines * width, pixels, pixels + lines * stride, stride);
      take(colors, lines, top, 0);
    } else take(colors, width, 0, top);
  }
  return true;
}
