import type { Plane } from '../types.ts';
import { dot, normalOf } from './vector.ts';

/** Millimetres within which two slices are at one position. */
export const SAME_POSITION = 0.01;

export interface Level<T> {
  /** Millimetres along the normal. */
  depth: number;
  items: T[];
}

/** Parallel slices by position, ascending along the first one's normal. Those at one position keep their order. */
export function levelsOf<T extends { plane: Plane }>(slices: readonly T[]): Level<T>[] {
  const normal = normalOf(slices[0].plane);
  const sorted = slices
    .map((item, index) => ({ item, index, depth: dot(item.plane.position, normal) }))
    .sort((a, b) => a.depth - b.depth);
  const levels: Level<(typeof sorted)[number]>[] = [];
  for (const slice of sorted) {
    const last = levels.at(-1);
    if (last && slice.depth - last.depth < SAME_POSITION) last.items.push(slice);
    else levels.push({ depth: slice.depth, items: [slice] });
  }
  return levels.map(({ depth, items }) => ({
    depth,
    items: items.sort((a, b) => a.index - b.index).map(({ item }) => item),
  }));
}

export const gapsOf = (depths: readonly number[]): number[] => depths.slice(1).map((depth, i) => depth - depths[i]);

/** The usual gap between ascending depths: the median, which a missing slice does not move. */
export function usualGap(depths: readonly number[]): number | undefined {
  const gaps = gapsOf(depths).sort((a, b) => a - b);
  return gaps.length > 0 ? Number(gaps[(gaps.length - 1) >> 1].toPrecision(10)) : undefined;
}
