import type { Samples } from './types.ts';

/** One component, which may have fewer samples than the frame has pixels. */
export interface ComponentPlane {
  samples: Samples;
  width: number;
  height: number;
  /** Samples from one row to the next. */
  stride: number;
  /** Pixels a sample, across and down. */
  scaleX: number;
  scaleY: number;
}

/** The sample that covers a pixel, and the next nearest. As in libjpeg, only doubling is smoothed. */
function neighbours(pixel: number, scale: number, length: number): [near: number, far: number] {
  const near = Math.min(Math.floor(pixel / scale), length - 1);
  return [near, scale === 2 ? Math.max(0, Math.min(near + (pixel & 1 ? 1 : -1), length - 1)) : near];
}

function writeChannel(plane: ComponentPlane, pixels: Samples, to: number, step: number, width: number): void {
  const { samples, stride, scaleX, scaleY } = plane;
  const height = pixels.length / step / width;
  if (scaleX === 1 && scaleY === 1) {
    for (let y = 0; y < height; y++) {
      if (step === 1) pixels.set(samples.subarray(y * stride, y * stride + width), y * width);
      else for (let x = 0; x < width; x++, to += step) pixels[to] = samples[y * stride + x];
    }
    return;
  }
  const columns = Int32Array.from(Array.from({ length: width }, (_, x) => neighbours(x, scaleX, plane.width)).flat());
  const row = new Int32Array(plane.width);
  for (let y = 0; y < height; y++) {
    const [near, far] = neighbours(y, scaleY, plane.height);
    for (let x = 0; x < row.length; x++) row[x] = 3 * samples[near * stride + x] + samples[far * stride + x];
    for (let x = 0; x < width; x++, to += step) {
      pixels[to] = (3 * row[columns[2 * x]] + row[columns[2 * x + 1]] + 8) >> 4;
    }
  }
}

/** Brings every component to full size, interleaved in `pixels`. */
export function mergePlanes(planes: ComponentPlane[], pixels: Samples, width: number): Samples {
  for (const [channel, plane] of planes.entries()) writeChannel(plane, pixels, channel, planes.length, width);
  return pixels;
}
