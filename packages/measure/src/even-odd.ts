// The inside of a closed outline by the even-odd rule: what an odd number of its edges lie to the left of.
import type { Point } from '@roentgen/image';
import { boundsOf } from './geometry.ts';
import type { Region } from './statistics.ts';

type Edge = readonly [Point, Point];

const edgesOf = (points: readonly Point[]): Edge[] => points.map((point, i) => [point, points.at(i - 1) as Point]);

const spans = ([a, b]: Edge, y: number): boolean => a.y <= y !== b.y <= y;

const xAt = ([a, b]: Edge, y: number): number => a.x + ((b.x - a.x) * (y - a.y)) / (b.y - a.y);

export function polygonRegion(points: readonly Point[]): Region {
  const edges = edgesOf(points);
  const crossingsAt = (y: number): number[] =>
    edges
      .filter((edge) => spans(edge, y))
      .map((edge) => xAt(edge, y))
      .sort((a, b) => a - b);
  return { ...boundsOf(points), crossingsAt };
}

/** The mean width of the inside, between two levels that have no vertex between them. */
function meanWidth(edges: readonly Edge[], top: number, bottom: number): number {
  const sides = edges
    .map((edge) => ({ from: xAt(edge, top), to: xAt(edge, bottom), turns: [] as number[] }))
    .sort((a, b) => a.from - b.from || a.to - b.to);
  // Sorting them into their order at the bottom swaps exactly the pairs that cross.
  const order = [...sides];
  for (const [i, side] of sides.entries()) {
    let at = i;
    for (; at > 0 && order[at - 1].to > side.to; at--) {
      const other = order[at - 1];
      const part = (side.from - other.from) / (side.from - other.from + (other.to - side.to));
      side.turns.push(part);
      other.turns.push(part);
      order[at] = other;
    }
    order[at] = side;
  }
  // A left side counts against the width and a right side for it. Each crossing turns one into the other.
  let width = 0;
  for (const [i, { from, to, turns }] of sides.entries()) {
    let [sign, start] = [i % 2 ? 1 : -1, 0];
    for (const end of [...turns.sort((a, b) => a - b), 1]) {
      width += sign * (end - start) * (from + ((to - from) * (start + end)) / 2);
      [sign, start] = [-sign, end];
    }
  }
  return width;
}

/** The shoelace formula would subtract a loop that runs the other way, and count twice what is circled twice. */
export function polygonArea(points: readonly Point[]): number {
  const edges = edgesOf(points);
  const levels = [...new Set(points.map(({ y }) => y))].sort((a, b) => a - b);
  let area = 0;
  for (const [i, bottom] of levels.slice(1).entries()) {
    const top = levels[i];
    const crossing = edges.filter((edge) => spans(edge, top));
    area += (bottom - top) * meanWidth(crossing, top, bottom);
  }
  return Math.max(0, area);
}
