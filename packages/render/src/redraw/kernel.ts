import binary from '../built/redraw.js';
import { instantiate, type Kernel, type Loop } from '../draw/kernel.ts';

/** Loops for grey in cells of 15 bits, which run in the memory of the drawing kernel. */
export interface PackedLoops {
  /** Widens the four least and the four greatest floats at `to` by those from `at` up to `end`. */
  measure(at: number, end: number, to: number): void;
  /** Makes cells of `(float - min) * unit`. */
  packFloats: Loop<[from: number, min: number, unit: number]>;
  /** Replaces 16-bit samples by `(sample - min) * factor / 2`. */
  packWords: Loop<[min: number, factor: number]>;
  /**
   * Resamples a line to greys of `(sum + offset) >> shift`. For each four pixels, `taps` has four vectors: the places of
   * the bytes of their first two samples, the weights of those, the weights of their third, and the address that the
   * places count from.
   */
  shade: Loop<[taps: number, offset: number, shift: number]>;
}

let loops: PackedLoops | undefined;

export function packedLoopsIn({ memory }: Kernel): PackedLoops {
  loops ??= instantiate<PackedLoops>(binary, { draw: { memory } });
  return loops;
}
