import { openKernel } from './kernel.ts';
import { linesOf, RGB_UNIT, roomFor } from './lines.ts';
import type { Raster } from './types.ts';

/** The means of blocks of 2^shiftX by 2^shiftY pixels, which make a raster of this size, if the kernel can take them. */
export function halve(
  raster: Raster,
  width: number,
  height: number,
  shiftX: number,
  shiftY: number,
): Raster | undefined {
  const { channels } = raster;
  const rgb = channels === 3;
  const room = roomFor(width << shiftX, channels);
  // A running mean of more rows than this would lose small differences to the rounding of RGB.
  const kernel = raster.narrow && !(rgb && shiftY > 6) && openKernel(3 * room);
  if (!kernel) return undefined;
  const { cells, load, mix } = linesOf(kernel, raster, 0, raster.width, 2 * room);
  const means = cells.subarray(0, width * channels);
  const samples = new (rgb ? Int16Array : Float32Array)(means.length * height);
  const lastBlock = (width - 1) << shiftX;
  for (let y = 0; y < height; y++) {
    for (let rows = 0, row = y << shiftY; rows < 1 << shiftY && row < raster.height; rows++, row++) {
      load(rows && room, row);
      if (rows) mix(0, room, 0, 0, 1 / (rows + 1), 0);
    }
    // The last block may be narrow. Filling it up with its own mean leaves that as it is.
    for (let channel = 0; channel < channels; channel++) {
      let x = lastBlock;
      let sum = 0;
      for (; x < raster.width; x++) sum += cells[x * channels + channel];
      for (; x < width << shiftX; x++) cells[x * channels + channel] = sum / (raster.width - lastBlock);
    }
    for (let shift = shiftX; shift--; ) (rgb ? kernel.halveRgb : kernel.halveGrey)(0, means.byteLength << shift, 0);
    samples.set(means, y * means.length);
  }
  return { ...raster, width, height, samples, unit: rgb ? RGB_UNIT : 1 };
}
