import { openKernel } from '../draw/kernel.ts';
import { linesOf, roomFor } from '../draw/lines.ts';
import type { Raster } from '../draw/types.ts';
import { packedLoopsIn } from './kernel.ts';

/** A grey raster as cells of `(value - min) * unit`, which span as much of 15 bits as a power of two can make them. */
export interface Packed {
  min: number;
  unit: number;
  /** Absent for 16-bit samples, which are packed as they are read and so need no copy. */
  cells?: Int16Array;
}

/** Packs a narrow grey raster, if there is a kernel. It reads every sample. */
export function pack(raster: Raster): Packed | undefined {
  const { width, height, samples } = raster;
  const room = roomFor(width, 1);
  const kernel = openKernel(2 * room + 32);
  if (!kernel) return undefined;
  const { measure, packFloats } = packedLoopsIn(kernel);
  const { cells: line, load } = linesOf(kernel, raster, 0, width, room);

  const ends = new Float32Array(kernel.buffer, 2 * room, 8).fill(samples[0]);
  for (let row = 0; row < height; row++) {
    load(0, row);
    // The last vector reaches past the row.
    line.fill(line[0], width, width + 3);
    measure(0, 4 * width, ends.byteOffset);
  }
  const min = Math.floor(Math.min(...ends));
  const unit = 2 ** (Math.clz32(Math.max(1, Math.ceil(Math.max(...ends)) - min)) - 17);
  if (samples.BYTES_PER_ELEMENT === 2) return { min, unit };

  const cells = new Int16Array(width * height);
  const packed = new Int16Array(kernel.buffer, room, width);
  for (let row = 0; row < height; row++) {
    load(0, row);
    packFloats(room, room + 2 * width, 0, min, unit);
    cells.set(packed, row * width);
  }
  return { min, unit, cells };
}
