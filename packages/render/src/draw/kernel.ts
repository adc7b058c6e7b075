import binary from '../built/draw.js';

/** The loops work in whole blocks, so each region needs this many bytes after it. */
export const SLACK = 64;

/** Each loop fills the bytes from `to` up to `end`. */
export type Loop<Rest extends unknown[]> = (to: number, end: number, ...rest: Rest) => void;

/** Working memory, and the loops that run in it. A line of grey is floats, and one of RGB is 16-bit 128ths. */
export interface Kernel {
  memory: WebAssembly.Memory;
  buffer: ArrayBuffer;
  /** Makes a line of 16-bit samples. `mask` is -1 if they are signed, and else 0xffff. */
  widenGrey: Loop<[from: number, mask: number]>;
  /** Makes a line of 8-bit samples. */
  widenRgb: Loop<[from: number]>;
  /** Blends three lines, given by their distance from `to`: `head` of the first, `tail` of the last, the rest of `b`. */
  mixGrey: Loop<[a: number, b: number, c: number, head: number, tail: number]>;
  /** The same for 16-bit cells, with shares in parts of `WHOLE_SHARE`. */
  mixRgb: Kernel['mixGrey'];
  /** The means of pairs of pixels. */
  halveGrey: Loop<[from: number]>;
  halveRgb: Kernel['halveGrey'];
  /**
   * Resamples a line and looks up its colours in a table at address 0, at `value * scale + offset` to the nearest
   * quarter and then rounded down. For each four pixels, `taps` has the addresses of their first samples, their four
   * heads and their four tails.
   */
  shadeGrey: Loop<[taps: number, scale: number, offset: number, last: number]>;
  /**
   * Resamples a line to colours, whose channels are `(sum + offset) >> shift`. For each pixel, `taps` has the address
   * of its first sample, three 16-bit weights, and two idle bytes.
   */
  shadeRgb: Loop<[taps: number, offset: number, shift: number]>;
  /** Copies colours column by column, from the rows that start at `from` and end before `limit`. */
  turn: Loop<[from: number, limit: number, stride: number]>;
}

type Exports = Omit<Kernel, 'buffer'>;

const PAGE = 2 ** 16;

/** The exports of a module as scripts/prebuild.ts writes it. */
export const instantiate = <Loops>(text: string, imports?: WebAssembly.Imports): Loops =>
  new WebAssembly.Instance(new WebAssembly.Module(Uint8Array.from(text, (byte) => byte.charCodeAt(0) ^ 46)), imports)
    .exports as Loops;

let loops: Exports | false | undefined;

/** A kernel with this many bytes, of any contents; none where WebAssembly or its SIMD is forbidden or missing. */
export function openKernel(size: number): Kernel | undefined {
  if (loops === false) return undefined;
  try {
    loops ??= instantiate<Exports>(binary);
    const { memory } = loops;
    if (size > memory.buffer.byteLength) memory.grow(Math.ceil((size - memory.buffer.byteLength) / PAGE));
    return { ...loops, buffer: memory.buffer };
  } catch {
    loops ??= false;
    return undefined;
  }
}
