// The inside of a closed outline by the even-odd rule: what an odd number of its edges lie to the left of.
import type { Point } from '@roentgen/image';
import { boundsOf } from './geometry.ts';
import type { Region } from './statistics.ts';

type Edge = { a: Point; b: Point };

const edgesOf = (points: readonly Point[]): Edge[] => points.map((a, i) => ({ a, b: points.at(i - 1) as Point }));

const spans = ({ a, b }: Edge, y: number): boolean => a.y <= y !== b.y <= y;

const xAt = ({ a, b }: Edge, y: number): number => a.x + ((b.x - a.x) * (y - a.y)) / (b.y - a.y);

export function polygonRegion(points: readonly Point[]): Region {
  const edges = edgesOf(points);
  const crossingsAt = (y: number): number[] =>
    edges
      .filter((edge) => spans(edge, y))
      .map((edge) => xAt(edge, y))
      .sort((a, b) => a - b);
  return { ...boundsOf(points), crossingsAt };
}

/** An edge between two levels: its x at the upper and the lower, and how far down it crosses others, from 0 to 1. */
interface Side {
  edge: Edge;
  from: number;
  to: number;
  isRight: boolean;
  turns: number[];
}

/** The mean width of the inside, between two levels that have no vertex between them. Leaves `sides` in their order below. */
function meanWidth(sides: Side[], top: number, bottom: number): number {
  for (const side of sides) {
    side.from = xAt(side.edge, top);
    side.to = xAt(side.edge, bottom);
  }
  sides.sort((a, b) => a.from - b.from || a.to - b.to);
  // Sorting them again, by insertion, swaps exactly the pairs that cross.
  for (let i = 0; i < sides.length; i++) {
    const side = sides[i];
    side.isRight = i % 2 === 1;
    for (let at = i; at > 0 && sides[at - 1].to > side.to; at--) {
      const other = sides[at - 1];
      const part = (side.from - other.from) / (side.from - other.from + (other.to - side.to));
      side.turns.push(part);
      other.turns.push(part);
      sides[at] = other;
      sides[at - 1] = side;
    }
  }
  // A left side counts against the width and a right side for it. Each crossing turns one into the other.
  let width = 0;
  for (const { from, to, isRight, turns } of sides) {
    if (turns.length > 1) turns.sort((a, b) => b - a);
    for (let sign = isRight ? 1 : -1, start = 0; start < 1 || turns.length > 0; sign = -sign) {
      const end = turns.pop() ?? 1;
      width += sign * (end - start) * (from + ((to - from) * (start + end)) / 2);
      start = end;
    }
  }
  return width;
}

/** The shoelace formula would subtract a loop that runs the other way, and count twice what is circled twice. */
export function polygonArea(points: readonly Point[]): number {
  const topOf = ({ a, b }: Edge): number => Math.min(a.y, b.y);
  const waiting = edgesOf(points).sort((a, b) => topOf(b) - topOf(a));
  const levels = [...new Set(points.map(({ y }) => y))].sort((a, b) => a - b);
  let [area, sides] = [0, [] as Side[]];
  for (const [i, bottom] of levels.slice(1).entries()) {
    const top = levels[i];
    while (waiting.length > 0 && topOf(waiting[waiting.length - 1]) <= top) {
      sides.push({ edge: waiting.pop() as Edge, from: 0, to: 0, isRight: false, turns: [] });
    }
    sides = sides.filter(({ edge }) => spans(edge, top));
    area += (bottom - top) * meanWidth(sides, top, bottom);
  }
  return Math.max(0, area);
}
