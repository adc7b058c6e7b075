import { MAX_KEPT_MEMORY } from '../../limits.ts';
import { decline } from './decline.ts';

type Lift = (line: number, before: number, after: number, length: number) => void;
type Transform = (row: number, length: number, apart: number) => void;
/** Clips a row to `least` and `most`, adds `shift`, and leaves it at `PACKED_LINE`. */
type Pack = (row: number, length: number, apart: number, least: number, most: number, shift: number) => void;

/**
 * What scripts/jpeg2000/ builds. Addresses, strides and lengths are in bytes, and a loop may run on to the end of its
 * last vector. Coefficients are integers with the 5-3 filter, and reals with the 9-7.
 */
export interface Kernel {
  memory: WebAssembly.Memory;
  /** Decodes the bytes at `BLOCK_BYTES`. `band` is 0 to 3 for LL, HL, LH and HH. */
  decodeBlock(length: number, band: number, planes: number, passes: number, width: number, height: number): void;
  /** These copy out the code-block that was decoded last. `step` is half the quantisation step. */
  placeIntegers(width: number, height: number, to: number, stride: number): void;
  placeReals(width: number, height: number, to: number, stride: number, step: number): void;
  /** These turn a row's two halves into the row. `odd` is 1 if it starts with a high-pass sample. */
  synthesiseIntegers(row: number, high: number, lows: number, highs: number, odd: number): void;
  synthesiseReals(row: number, high: number, lows: number, highs: number, odd: number, gain: number): void;
  liftLow: Lift;
  liftHigh: Lift;
  liftReals(line: number, before: number, after: number, length: number, weight: number): void;
  invertRct: Transform;
  invertIct: Transform;
  round(row: number, length: number): void;
  packGrey8: Pack;
  packGrey16: Pack;
  packColour8: Pack;
  packColour16: Pack;
}

const PAGE = 2 ** 16;
const MAX_MEMORY = 2 ** 30;

let kept: Kernel | undefined;

/** Frames share a kernel, so nothing may be awaited while one is in its memory. */
export async function openKernel(module: object | undefined): Promise<Kernel> {
  if (!module) throw new Error('its codec is not loaded');
  kept ??= (await WebAssembly.instantiate(module as WebAssembly.Module)).exports as unknown as Kernel;
  return kept;
}

/** The kernel's memory, grown to at least this many bytes. */
export function reserve({ memory }: Kernel, length: number): Uint8Array {
  if (length > MAX_MEMORY) decline('a tile is too large');
  if (length > MAX_KEPT_MEMORY) kept = undefined;
  if (length > memory.buffer.byteLength) memory.grow(Math.ceil((length - memory.buffer.byteLength) / PAGE));
  return new Uint8Array(memory.buffer);
}
