// Values are resampled with the image's filter. A screen pixel is clear where the nearest value is NaN, and elsewhere the
// nearest value stands in for a NaN beside it, so an edge has no fringe.
import type { Frame } from '@roentgen/image';
import type { Pyramid } from '../draw/raster.ts';
import { sharesOf } from '../draw/resample.ts';
import { place } from '../draw/scene.ts';
import type { Axis, Raster } from '../draw/types.ts';
import { clamp } from '../tone/modality.ts';
import { type Table, tableOf } from '../tone/table.ts';
import { alphaOf } from './blend.ts';
import type { Placement, ValuesContent } from './types.ts';

/** Stands in for infinity: past any window, yet safe to weigh and subtract in single precision. */
const HUGE = 1e37;

/** For each screen pixel along an axis: the nearest sample and two others, and the shares of those two. */
export interface Taps {
  indices: Int32Array;
  shares: Float32Array;
}

/** Values, where they lie in the box, and their colours. */
export interface Wash {
  raster: Raster;
  transposed: boolean;
  x: Taps;
  y: Taps;
  table: Table;
  alpha: number;
  threshold: number;
}

/** The means of blocks, with NaN left out. A block that is mostly NaN is NaN. */
function shrink(raster: Raster, shiftX: number, shiftY: number): Raster {
  const [width, height] = [Math.ceil(raster.width / 2 ** shiftX), Math.ceil(raster.height / 2 ** shiftY)];
  const samples = new Float32Array(width * height);
  for (let y = 0; y < height; y++) {
    const rows = Math.min(1 << shiftY, raster.height - (y << shiftY));
    for (let x = 0; x < width; x++) {
      const columns = Math.min(1 << shiftX, raster.width - (x << shiftX));
      let sum = 0;
      let count = 0;
      for (let row = 0; row < rows; row++) {
        const start = ((y << shiftY) + row) * raster.width + (x << shiftX);
        for (let i = start; i < start + columns; i++) {
          if (Number.isNaN(raster.samples[i])) continue;
          sum += raster.samples[i];
          count++;
        }
      }
      samples[y * width + x] = 2 * count < rows * columns ? Number.NaN : sum / count;
    }
  }
  return { width, height, channels: 1, samples };
}

const pyramids = /* @__PURE__ */ new WeakMap<Frame, Pyramid>();

function pyramidOf(frame: Frame): Pyramid {
  const known = pyramids.get(frame);
  if (known) return known;
  const { width, height, pixels } = frame;
  let samples = pixels[Symbol.toStringTag] === 'Float32Array' ? (pixels as Float32Array) : new Float32Array(pixels);
  if (samples.includes(Infinity) || samples.includes(-Infinity))
    samples = samples.map((value) => clamp(value, -HUGE, HUGE));
  const base: Raster = { width, height, channels: 1, samples };
  const levels = new Map([[0, base]]);
  const pyramid: Pyramid = (shiftX, shiftY) => {
    const level = levels.get(shiftX * 32 + shiftY) ?? shrink(base, shiftX, shiftY);
    levels.set(shiftX * 32 + shiftY, level);
    return level;
  };
  pyramids.set(frame, pyramid);
  return pyramid;
}

function tapsOf(axis: Axis, count: number, length: number): Taps {
  const { firsts, heads, tails } = sharesOf(axis, count, length);
  const taps = { indices: new Int32Array(3 * count), shares: new Float32Array(2 * count) };
  for (let i = 0; i < count; i++) {
    const nearest = clamp(Math.floor(axis.start + i * axis.step + 1e-9), 0, length - 1);
    taps.indices.fill(nearest, 3 * i, 3 * i + 3);
    for (let tap = 0, other = 0; tap < 3 && other < 2; tap++) {
      const index = clamp(firsts[i] + tap, 0, length - 1);
      const share = tap === 0 ? heads[i] : tap === 1 ? 1 - heads[i] - tails[i] : tails[i];
      // A rounding error is no share: beside a huge value it would show.
      if (index === nearest || share < 1e-9) continue;
      taps.indices[3 * i + 1 + other] = index;
      taps.shares[2 * i + other++] = share;
    }
  }
  return taps;
}

export function washOf(content: ValuesContent, { frame, box, transform, smooth }: Placement): Wash {
  const { raster, transposed, x, y } = place(pyramidOf(content.frame), frame, box, transform, smooth);
  const [across, down] = transposed ? [raster.height, raster.width] : [raster.width, raster.height];
  return {
    raster,
    transposed,
    x: tapsOf(x, box.width, across),
    y: tapsOf(y, box.height, down),
    table: tableOf(content.frame, { voi: content.voi, colorMap: content.colorMap }),
    alpha: alphaOf(content.opacity),
    // In the samples' own precision, so that a value that equals the threshold is shown.
    threshold: Math.fround(content.threshold ?? -Infinity),
  };
}
