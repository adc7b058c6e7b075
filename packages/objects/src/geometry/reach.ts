import { SAME_POSITION } from '@roentgen/image/internal';

/** The millimetres that a slice stands for, before and after it along its normal. */
export interface Reach {
  before: number;
  after: number;
}

/** Ascending, with those that are one position given once. */
export const distinctDepths = (depths: readonly number[]): number[] =>
  [...depths].sort((a, b) => a - b).filter((depth, i, all) => i === 0 || depth - all[i - 1] >= SAME_POSITION);

/**
 * Half of `spacing` each way, for the slice at `depths[at]`. With a neighbour nearer than `joined`, they meet halfway:
 * rounded positions then leave neither a crack nor an overlap.
 */
export function reachOf(depths: readonly number[], at: number, spacing: number, joined: number): Reach {
  const half = (gap: number): number => (gap < joined ? gap : spacing) / 2;
  return { before: half(depths[at] - depths[at - 1]), after: half(depths[at + 1] - depths[at]) };
}

/** The index of the first of some ascending numbers that is at least `value`. */
export function firstAtLeast(numbers: ArrayLike<number>, value: number): number {
  let [low, high] = [0, numbers.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (numbers[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}
