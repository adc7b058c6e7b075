// The two loops that draw values: with SIMD, and in JavaScript for pages that forbid WebAssembly.
import binary from '../built/layers.js';
import { entryOf } from '../draw/colorize.ts';
import { instantiate, type Loop, openKernel, SLACK } from '../draw/kernel.ts';
import { over, weighGreen, weighRedBlue } from './blend.ts';
import type { Wash } from './values.ts';

export interface WashLoops {
  /** Holds a line of the raster. */
  source: Float32Array;
  /** Three lines, each as wide as the box. */
  lines: Float32Array[];
  /** Resamples the source into a line. */
  stretch(line: Float32Array): void;
  /** Lays the colours of a mix of three lines over part of row `y`, which starts at column `from`. */
  tint(part: Int32Array, from: number, y: number, near: Float32Array, a: Float32Array, b: Float32Array): void;
}

/** Weighing differences from the nearest value keeps a flat region exact. */
const mix = (nearest: number, a: number, b: number, shareA: number, shareB: number): number =>
  nearest + (((a - nearest) * shareA || 0) + ((b - nearest) * shareB || 0));

export function plainLoops(
  { x, y: { shares }, table, alpha, threshold }: Wash,
  width: number,
  length: number,
): WashLoops {
  const { colors, first, scale } = table;
  const source = new Float32Array(length);
  const tap = (at: number): number => source[x.indices[at]];
  return {
    source,
    lines: [0, 1, 2].map(() => new Float32Array(width)),
    stretch(line) {
      for (let i = 0; i < width; i++)
        line[i] = mix(tap(3 * i), tap(3 * i + 1), tap(3 * i + 2), x.shares[2 * i], x.shares[2 * i + 1]);
    },
    tint(part, from, y, near, a, b) {
      for (let i = 0, at = from; i < part.length; i++, at++) {
        const value = mix(near[at], a[at], b[at], shares[2 * y], shares[2 * y + 1]);
        if (!(value >= threshold)) continue;
        const color = colors[entryOf((value - first) * scale + 0.5, colors.length - 1)];
        part[i] = over(part[i], weighRedBlue(color, alpha), weighGreen(color, alpha), 255 - alpha);
      }
    },
  };
}

interface Exports {
  /** For each four pixels, `taps` has five vectors: the addresses of their three samples, and their two shares. */
  stretch: Loop<[taps: number]>;
  /** The lines are given by their distance from `to`, and the table is at address 0. */
  tint: Loop<
    [
      near: number,
      a: number,
      b: number,
      shareA: number,
      shareB: number,
      threshold: number,
      first: number,
      scale: number,
      last: number,
      alpha: number,
    ]
  >;
}

let simd: Exports | undefined;

/** They run in the memory of the drawing kernel. */
export function simdLoops(wash: Wash, width: number, length: number): WashLoops | undefined {
  const {
    x,
    y: { shares },
    table: { colors, first, scale },
    alpha,
    threshold,
  } = wash;
  const pitch = 4 * width + SLACK;
  const source = colors.byteLength;
  const row = source + 4 * length;
  const taps = row + 4 * pitch;
  const kernel = openKernel(taps + 5 * pitch);
  if (!kernel) return undefined;
  simd ??= instantiate<Exports>(binary, { draw: { memory: kernel.memory } });
  const { stretch, tint } = simd;
  const [ints, floats] = [new Int32Array(kernel.buffer), new Float32Array(kernel.buffer)];
  ints.set(colors);
  ints.fill(0, taps / 4, (taps + 5 * pitch) / 4);
  for (let i = 0; i < width; i++) {
    const at = taps / 4 + 20 * (i >> 2) + (i & 3);
    for (let tap = 0; tap < 3; tap++) ints[at + 4 * tap] = source + 4 * x.indices[3 * i + tap];
    for (let tap = 0; tap < 2; tap++) floats[at + 12 + 4 * tap] = x.shares[2 * i + tap];
  }
  return {
    source: new Float32Array(kernel.buffer, source, length),
    lines: [1, 2, 3].map((line) => new Float32Array(kernel.buffer, row + line * pitch, width)),
    stretch: ({ byteOffset }) => stretch(byteOffset, byteOffset + 4 * width, taps),
    tint(part, from, y, near, a, b) {
      const to = row + 4 * from;
      ints.set(part, to / 4);
      // biome-ignore format: as `Exports` lists them
      tint(
        to, to + part.byteLength, near.byteOffset - row, a.byteOffset - row, b.byteOffset - row,
        shares[2 * y], shares[2 * y + 1], threshold, first, scale, colors.length - 1, alpha,
      );
      part.set(ints.subarray(to / 4, to / 4 + part.length));
    },
  };
}
