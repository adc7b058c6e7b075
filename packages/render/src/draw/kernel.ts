import binary from '../built/kernel.js';

/** The loops work in whole blocks, so each region needs this many cells after it. */
export const SLACK = 12;

/** Working memory of 32-bit cells, and the loops that run in it on lines of floats. Addresses and sizes are in bytes. */
export interface Kernel {
  floats: Float32Array;
  ints: Int32Array;
  /** Blends three lines: `head` of the first, `tail` of the last, and the rest of the middle one. */
  mix(to: number, a: number, b: number, c: number, size: number, head: number, tail: number): void;
  /**
   * Resamples a line and looks up its colours in a `Table` whose last index is `last`. For each four pixels, `taps`
   * has the addresses of their first samples, their four heads and their four tails.
   */
  shade(to: number, size: number, taps: number, table: number, first: number, scale: number, last: number): void;
  /** Replaces a line by the means of its pairs. */
  halve(line: number, size: number): void;
}

type Exports = Omit<Kernel, 'floats' | 'ints'> & { memory: WebAssembly.Memory };

const PAGE = 2 ** 16;

let loops: Exports | false | undefined;

/** A kernel with this many cells, of any contents; none where WebAssembly or its SIMD is forbidden or missing. */
export function openKernel(cells: number): Kernel | undefined {
  if (loops === false) return undefined;
  try {
    loops ??= new WebAssembly.Instance(new WebAssembly.Module(new Uint8Array(binary))).exports as Exports;
    const { memory } = loops;
    if (4 * cells > memory.buffer.byteLength) memory.grow(Math.ceil((4 * cells - memory.buffer.byteLength) / PAGE));
    return { ...loops, floats: new Float32Array(memory.buffer), ints: new Int32Array(memory.buffer) };
  } catch {
    loops ??= false;
    return undefined;
  }
}
