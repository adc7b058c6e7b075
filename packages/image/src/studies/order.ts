import { levelsOf, usualGap } from '../geometry/slices.ts';
import { sameOrientation } from '../geometry/vector.ts';
import type { Plane } from '../types.ts';

export interface Sortable {
  name: string;
  number: number | undefined;
  plane: Plane | undefined;
  repeat: readonly number[];
}

/** Absent numbers go last. */
export const byNumber = (a: number | undefined, b: number | undefined): number =>
  (a ?? Number.MAX_VALUE) - (b ?? Number.MAX_VALUE);

let collator: Intl.Collator | undefined;

/** IM2 comes before IM10. */
export function byName(a = '', b = ''): number {
  if (a === b) return 0;
  collator ??= new Intl.Collator('en', { numeric: true });
  return collator.compare(a, b);
}

const byInstance = (a: Sortable, b: Sortable): number => byNumber(a.number, b.number) || byName(a.name, b.name);

function byRepeat(a: Sortable, b: Sortable): number {
  const differs = a.repeat.findIndex((value, i) => value !== b.repeat[i]);
  return differs < 0 ? byInstance(a, b) : a.repeat[differs] - b.repeat[differs];
}

export const areParallel = <T extends { plane: Plane | undefined }>(slices: T[]): slices is (T & { plane: Plane })[] =>
  slices.every(({ plane }) => plane && slices[0].plane && sameOrientation(plane, slices[0].plane));

/**
 * Viewing order: along the normal, ascending unless Instance Number falls steadily that way. Images at one position
 * follow each other by time, b-value and echo. With no positions, Instance Number decides.
 */
export function orderSlices<T extends Sortable>(
  slices: T[],
): { ordered: T[]; positions: number; sliceSpacing?: number } {
  if (!areParallel(slices)) return { ordered: slices.toSorted(byInstance), positions: 0 };
  const levels = levelsOf(slices);
  const sliceSpacing = usualGap(levels.map(({ depth }) => depth));
  const numbers = levels.map(({ items }) =>
    items.reduce((least, { number }) => Math.min(least, number ?? Number.NaN), Number.MAX_VALUE),
  );
  if (numbers.every((number, i) => i === 0 || number < numbers[i - 1])) levels.reverse();
  return { ordered: levels.flatMap(({ items }) => items.sort(byRepeat)), positions: levels.length, sliceSpacing };
}
