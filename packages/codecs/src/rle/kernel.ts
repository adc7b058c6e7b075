import binary from '../built/rle-kernel.js';

/** The loops work in whole blocks, and the last run of a segment may overshoot: each region needs this much after it. */
export const SLACK = 160;

/** Interleaves `count` pixels at `to`, from planes that start at 0 and lie `stride` apart. */
type Weave = (stride: number, count: number, to: number) => void;

/** Working memory, and the loops that run in it. */
export interface Kernel {
  memory: Uint8Array;
  /** Expands the runs between `from` and `end` to `to`, until `limit`. Returns where the output ends. */
  expand(from: number, end: number, to: number, limit: number): number;
  weaveGrey16?: Weave;
  weaveColour8?: Weave;
}

const PAGE = 2 ** 16;

/** For where WebAssembly or its SIMD is forbidden or missing. PS3.5 G.3.2. */
export function plainKernel(length: number): Kernel {
  const memory = new Uint8Array(length);
  return {
    memory,
    expand(from, end, to, limit) {
      while (from + 1 < end && to < limit) {
        const code = memory[from++];
        if (code < 128) {
          const stop = Math.min(from + code + 1, end);
          while (from < stop) memory[to++] = memory[from++];
        } else if (code > 128) {
          memory.fill(memory[from++], to, to + 257 - code);
          to += 257 - code;
        }
      }
      return to;
    },
  };
}

let module: WebAssembly.Module | undefined;
let forbidden = false;
/** The garbage collector may take the memory back between frames. */
let kept: WeakRef<WebAssembly.Instance> | undefined;

/** A kernel with at least this much memory, of any contents, good until the next call. */
export function openKernel(length: number): Kernel {
  if (forbidden) return plainKernel(length);
  try {
    module ??= new WebAssembly.Module(new Uint8Array(binary));
    const instance = kept?.deref() ?? new WebAssembly.Instance(module);
    kept = new WeakRef(instance);
    const { memory, expand, weaveGrey16, weaveColour8 } = instance.exports as unknown as Omit<Kernel, 'memory'> & {
      memory: WebAssembly.Memory;
    };
    if (length > memory.buffer.byteLength) memory.grow(Math.ceil((length - memory.buffer.byteLength) / PAGE));
    return { expand, weaveGrey16, weaveColour8, memory: new Uint8Array(memory.buffer) };
  } catch {
    forbidden = !module;
    return plainKernel(length);
  }
}
