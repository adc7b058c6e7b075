// Polygons in a plane, each as x, y, x, y and so on. Several combine even-odd.
import { firstAtLeast } from './reach.ts';

export type Polygon = ArrayLike<number>;

/** Takes the pixels of row `y` from one column up to another. */
export type SpanTaker = (y: number, from: number, to: number) => void;

function forEachEdge(
  polygons: readonly Polygon[],
  take: (x0: number, y0: number, x1: number, y1: number) => void,
): void {
  for (const points of polygons) {
    for (let i = 0, last = points.length - 2; i < points.length; last = i, i += 2) {
      // Downwards, so that the two sides of a keyhole's channel give the very same crossings.
      const a = points[last + 1] < points[i + 1] ? last : i;
      const b = last + i - a;
      take(points[a], points[a + 1], points[b], points[b + 1]);
    }
  }
}

function extentOf(polygons: readonly Polygon[], axis: 0 | 1): [number, number] {
  let [low, high] = [Infinity, -Infinity];
  for (const points of polygons) {
    for (let i: number = axis; i < points.length; i += 2) {
      low = Math.min(low, points[i]);
      high = Math.max(high, points[i]);
    }
  }
  return [low, high];
}

/** The first pixel whose centre is at or past an edge. */
const firstPast = (edge: number, low: number, high: number): number =>
  Math.max(low, Math.min(high, Math.ceil(edge - 0.5)));

/** Gives the pixels of an image whose centres are inside. */
export function fillPolygons(polygons: readonly Polygon[], width: number, height: number, take: SpanTaker): void {
  const [left, right] = extentOf(polygons, 0).map((x) => firstPast(x, 0, width));
  const [top, bottom] = extentOf(polygons, 1).map((y) => firstPast(y, 0, height));
  if (!(left < right && top < bottom)) return;
  const pitch = right - left + 1;
  const crossed = new Uint8Array(pitch * (bottom - top));
  forEachEdge(polygons, (x0, y0, x1, y1) => {
    for (let y = firstPast(y0, top, bottom), end = firstPast(y1, top, bottom); y < end; y++) {
      const x = x0 + ((y + 0.5 - y0) * (x1 - x0)) / (y1 - y0);
      crossed[(y - top) * pitch + firstPast(x, left, right) - left] ^= 1;
    }
  });
  for (let from = crossed.indexOf(1); from >= 0; ) {
    const to = crossed.indexOf(1, from + 1);
    const row = Math.floor(from / pitch);
    take(top + row, left + from - row * pitch, left + to - row * pitch);
    from = crossed.indexOf(1, to + 1);
  }
}

/** Where each of some level lines, ascending, enters and leaves the inside, from left to right. */
function crossingsAt(polygons: readonly Polygon[], levels: readonly number[]): number[][] {
  const crossings = levels.map((): number[] => []);
  forEachEdge(polygons, (x0, y0, x1, y1) => {
    for (let i = firstAtLeast(levels, y0); levels[i] < y1; i++) {
      crossings[i].push(x0 + ((levels[i] - y0) * (x1 - x0)) / (y1 - y0));
    }
  });
  return crossings.map((line) => line.sort((a, b) => a - b));
}

/** Every edge may cross every band, so their product is kept to this. */
const MOST_CROSSINGS = 2 ** 23;
const LEAST_BANDS = 256;

/** The area, and a point well inside. Between the levels of two corners the width is linear, so its middle is exact. */
export function measurePolygons(polygons: readonly Polygon[]): { area: number; inside?: [x: number, y: number] } {
  const corners = polygons.flatMap((points) => Array.from({ length: points.length / 2 }, (_, i) => points[2 * i + 1]));
  const [top, bottom] = extentOf(polygons, 1);
  // Edges that cross each other bend the width between corners, so there are even bands too.
  const even = Array.from({ length: LEAST_BANDS + 1 }, (_, i) => top + ((bottom - top) * i) / LEAST_BANDS);
  const stride = Math.ceil(corners.length ** 2 / MOST_CROSSINGS);
  const edges = [...new Set(corners.filter((_, i) => i % stride === 0).concat(even))].sort((a, b) => a - b);
  const levels = edges.slice(1).map((edge, i) => (edge + edges[i]) / 2);
  const crossings = crossingsAt(polygons, levels);
  const areas = crossings.map(
    (line, i) => line.reduce((sum, x, n) => sum + (n & 1 ? x : -x), 0) * (edges[i + 1] - edges[i]),
  );
  const area = areas.reduce((sum, part) => sum + part, 0);
  if (!(area > 0)) return { area: 0 };
  const band = medianOf(areas);
  const line = crossings[band];
  let widest = 0;
  for (let i = 2; i < line.length; i += 2) if (line[i + 1] - line[i] > line[widest + 1] - line[widest]) widest = i;
  return { area, inside: [(line[widest] + line[widest + 1]) / 2, levels[band]] };
}

/** The index of the part in which half of the whole is reached. */
export function medianOf(parts: readonly number[]): number {
  let rest = parts.reduce((sum, part) => sum + part, 0) / 2;
  return parts.findIndex((part) => {
    rest -= part;
    return part > 0 && rest <= 0;
  });
}

/** The quantity `a * x + b * y + c`. */
export type Linear = readonly [a: number, b: number, c: number];

/** The part of a polygon where a height is not negative (Sutherland and Hodgman). */
export function clipPolygon(points: Polygon, [a, b, c]: Linear): number[] {
  const kept: number[] = [];
  for (let i = 0, last = points.length - 2; i < points.length; last = i, i += 2) {
    const before = a * points[last] + b * points[last + 1] + c;
    const height = a * points[i] + b * points[i + 1] + c;
    if (before < 0 !== height < 0) {
      const share = before / (before - height);
      for (const axis of [0, 1]) kept.push(points[last + axis] + share * (points[i + axis] - points[last + axis]));
    }
    if (height >= 0) kept.push(points[i], points[i + 1]);
  }
  return kept;
}

/** Where polygons cross the line on which a height is 0, ascending, as the quantity `along` there. */
export function crossingsOf(polygons: readonly Polygon[], [a, b, c]: Linear, along: Linear): number[] {
  const crossings: number[] = [];
  const placeOf = (points: Polygon, i: number): number => along[0] * points[i] + along[1] * points[i + 1] + along[2];
  for (const points of polygons) {
    let before = a * points[points.length - 2] + b * points[points.length - 1] + c;
    for (let i = 0, last = points.length - 2; i < points.length; last = i, i += 2) {
      const height = a * points[i] + b * points[i + 1] + c;
      if (before > 0 !== height > 0) {
        crossings.push((placeOf(points, last) * height - placeOf(points, i) * before) / (height - before));
      }
      before = height;
    }
  }
  return crossings.sort((first, second) => first - second);
}

export function mapPolygon(points: Polygon, [a, b, c]: Linear, [d, e, f]: Linear): Float64Array {
  const mapped = new Float64Array(points.length);
  for (let i = 0; i < points.length; i += 2) {
    mapped[i] = a * points[i] + b * points[i + 1] + c;
    mapped[i + 1] = d * points[i] + e * points[i + 1] + f;
  }
  return mapped;
}
