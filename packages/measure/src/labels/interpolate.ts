// Shape-based interpolation: the distances to two outlines are mixed, and the new outline is where that gives 0.
import type { Point } from '@roentgen/image';
import { signedDistances } from './distance.ts';

/** The pixels of row `y` from one column up to another. */
export type Span = readonly [y: number, from: number, to: number];

function centroidOf(spans: readonly Span[]): Point {
  let [count, x, y] = [0, 0, 0];
  for (const [row, from, to] of spans) {
    count += to - from;
    x += ((to - from) * (from + to)) / 2;
    y += (to - from) * row;
  }
  return { x: x / count, y: y / count };
}

/**
 * Gives the shape at a share of the way from one to the other. They are laid on each other first, so that two which do
 * not overlap are joined too. Its spans may reach past the image.
 */
export function shapesBetween(
  first: readonly Span[],
  last: readonly Span[],
  spacing: Point,
): (share: number) => Span[] {
  const [start, end] = [first, last].map(centroidOf);
  const [dx, dy] = [Math.round(end.x - start.x), Math.round(end.y - start.y)];
  const shapes = [first, last.map(([y, from, to]): Span => [y - dy, from - dx, to - dx])];
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [y, from, to] of shapes.flat()) {
    [left, top] = [Math.min(left, from - 1), Math.min(top, y - 1)];
    [right, bottom] = [Math.max(right, to + 1), Math.max(bottom, y + 2)];
  }
  const width = right - left;
  const [near, far] = shapes.map((spans) => {
    const mask = new Uint8Array(width * (bottom - top));
    for (const [y, from, to] of spans) mask.fill(1, (y - top) * width + from - left, (y - top) * width + to - left);
    return signedDistances(mask, width, spacing);
  });

  return (share) => {
    const isInside = (at: number): boolean => near[at] + share * (far[at] - near[at]) < 0;
    const [x0, y0] = [left + Math.round(share * dx), top + Math.round(share * dy)];
    const spans: Span[] = [];
    for (let at = 0; at < near.length; at++) {
      if (!isInside(at)) continue;
      const from = at;
      // The margin ends each row.
      while (isInside(at)) at++;
      spans.push([y0 + Math.floor(from / width), x0 + (from % width), x0 + (at % width)]);
    }
    return spans;
  };
}
