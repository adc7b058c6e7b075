// Values are resampled with the image's filter. A screen pixel is clear where the nearest value is NaN, and elsewhere the
// nearest value stands in for a NaN beside it, so an edge has no fringe.
import type { Frame } from '@roentgen/image';
import { entryOf } from '../draw/colorize.ts';
import type { Pyramid } from '../draw/raster.ts';
import { sharesOf } from '../draw/resample.ts';
import { place } from '../draw/scene.ts';
import type { Axis, Raster } from '../draw/types.ts';
import { clamp } from '../tone/modality.ts';
import { type Table, tableOf } from '../tone/table.ts';
import { alphaOf, over, weighGreen, weighRedBlue } from './blend.ts';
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

/** A line of the raster at each pixel across the box. Outside `from` to `to`, none reaches the threshold. */
interface Line {
  index: number;
  values: Float32Array;
  from: number;
  to: number;
}

/** Weighing differences from the nearest value keeps a flat region exact. */
function mix(nearest: number, a: number, b: number, shareA: number, shareB: number): number {
  const value = nearest + (a - nearest) * shareA + (b - nearest) * shareB;
  if (!Number.isNaN(value) || Number.isNaN(nearest)) return value;
  return nearest + ((a - nearest) * shareA || 0) + ((b - nearest) * shareB || 0);
}

function readLine(line: Line, index: number, { raster, transposed, x: { indices, shares }, threshold }: Wash): void {
  const samples = raster.samples as Float32Array;
  const [base, stride] = transposed ? [index, raster.width] : [index * raster.width, 1];
  const { values } = line;
  for (let i = 0; i < values.length; i++) {
    values[i] = mix(
      samples[base + indices[3 * i] * stride],
      samples[base + indices[3 * i + 1] * stride],
      samples[base + indices[3 * i + 2] * stride],
      shares[2 * i],
      shares[2 * i + 1],
    );
  }
  let [from, to] = [0, values.length];
  while (from < to && !(values[from] >= threshold)) from++;
  while (from < to && !(values[to - 1] >= threshold)) to--;
  Object.assign(line, { index, from, to: from < to ? to : 0 });
}

function paintRow(out: Int32Array, y: number, [near, a, b]: Line[], wash: Wash): void {
  const {
    table: { colors, first, scale },
    alpha,
    threshold,
  } = wash;
  const [shareA, shareB] = [wash.y.shares[2 * y], wash.y.shares[2 * y + 1]];
  const [nearest, valuesA, valuesB] = [near.values, a.values, b.values];
  const start = y * nearest.length;
  const last = colors.length - 1;
  const rest = 255 - alpha;
  for (let x = Math.min(near.from, a.from, b.from), to = Math.max(near.to, a.to, b.to); x < to; x++) {
    const value = mix(nearest[x], valuesA[x], valuesB[x], shareA, shareB);
    if (!(value >= threshold)) continue;
    const color = colors[entryOf((value - first) * scale + 0.5, last)];
    out[start + x] = over(out[start + x], weighRedBlue(color, alpha), weighGreen(color, alpha), rest);
  }
}

export function paintWash(out: Int32Array, width: number, wash: Wash): void {
  const held = [0, 1, 2].map((): Line => ({ index: -1, values: new Float32Array(width), from: 0, to: 0 }));
  const lineAt = (tap: number): Line => {
    const index = wash.y.indices[tap];
    const line = held[index % 3];
    if (line.index !== index) readLine(line, index, wash);
    return line;
  };
  for (let y = 0; y < out.length / width; y++)
    paintRow(out, y, [lineAt(3 * y), lineAt(3 * y + 1), lineAt(3 * y + 2)], wash);
}
