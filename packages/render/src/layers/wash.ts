import type { Wash } from './values.ts';
import { plainLoops, simdLoops } from './wash-loops.ts';

/** A line of the raster at each pixel across the box. Outside `from` to `to`, none reaches the threshold. */
interface Line {
  index: number;
  values: Float32Array;
  from: number;
  to: number;
}

function trim(line: Line, threshold: number): void {
  const { values } = line;
  let from = 0;
  let to = values.length;
  while (from < to && !(values[from] >= threshold)) from++;
  while (from < to && !(values[to - 1] >= threshold)) to--;
  line.from = from;
  line.to = from < to ? to : 0;
}

/** Lays values over the colours of a box. Each line of the raster is resampled once. */
export function paintWash(out: Int32Array, width: number, wash: Wash, loopsFor = simdLoops): void {
  const {
    raster,
    transposed,
    y: { indices },
  } = wash;
  const { samples } = raster;
  const length = transposed ? raster.height : raster.width;
  const { source, lines, stretch, tint } = loopsFor(wash, width, length) ?? plainLoops(wash, width, length);
  const held = lines.map((values): Line => ({ index: -1, values, from: 0, to: 0 }));

  function lineAt(index: number): Line {
    const line = held[index % 3];
    if (line.index === index) return line;
    if (transposed) for (let i = 0; i < length; i++) source[i] = samples[i * raster.width + index];
    else source.set(samples.subarray(index * length, (index + 1) * length));
    stretch(line.values);
    trim(line, wash.threshold);
    line.index = index;
    return line;
  }

  for (let y = 0; y < out.length / width; y++) {
    const [near, a, b] = [lineAt(indices[3 * y]), lineAt(indices[3 * y + 1]), lineAt(indices[3 * y + 2])];
    const from = Math.min(near.from, a.from, b.from);
    const to = Math.max(near.to, a.to, b.to);
    if (from < to) tint(out.subarray(y * width + from, y * width + to), from, y, near.values, a.values, b.values);
  }
}
