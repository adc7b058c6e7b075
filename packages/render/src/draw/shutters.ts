import type { Frame, Overlay, Point, Shutter } from '@roentgen/image';
import { clamp } from '../tone/modality.ts';
import type { ViewTransform } from '../view/transform.ts';
import type { Box } from './types.ts';

/** Pixels of one row of the box, from `from` up to but not including `to`. */
export type Span = readonly [y: number, from: number, to: number];

/** Where a line across the screen goes into and out of a shape, in order. */
type Crossings = (y: number) => number[];

function polygonCrossings(points: Point[]): Crossings {
  return (y) => {
    const crossings: number[] = [];
    for (let i = 0; i < points.length; i++) {
      const from = points[i];
      const to = points[(i + 1) % points.length];
      if (from.y <= y !== to.y <= y) crossings.push(from.x + ((y - from.y) * (to.x - from.x)) / (to.y - from.y));
    }
    return crossings.sort((a, b) => a - b);
  };
}

function crossingsOf(shutter: Shutter, { toScreen, matrix: [a, b, c, d] }: ViewTransform): Crossings {
  if (shutter.shape === 'polygon') return polygonCrossings(shutter.points.map(toScreen));
  if (shutter.shape === 'rectangle') {
    const { left, top, right, bottom } = shutter;
    const corners = [left, right, right, left].map((x, i) => toScreen({ x, y: i < 2 ? top : bottom }));
    return polygonCrossings(corners);
  }
  const center = toScreen(shutter.center);
  const radiusX = Math.abs(a * shutter.radiusX + c * shutter.radiusY);
  const radiusY = Math.abs(b * shutter.radiusX + d * shutter.radiusY);
  return (y) => {
    const reach = radiusX * Math.sqrt(1 - ((y - center.y) / radiusY) ** 2);
    return reach >= 0 ? [center.x - reach, center.x + reach] : [];
  };
}

function maskedSpans({ x, y, width, height, pixels }: Overlay, { toImage }: ViewTransform, box: Box): Span[] {
  const spans: Span[] = [];
  for (let row = 0; row < box.height; row++) {
    const [start, next] = [0.5, 1.5].map((across) => toImage({ x: box.left + across, y: box.top + row + 0.5 }));
    for (let at = 0, from = 0; at <= box.width; at++) {
      const u = Math.floor(start.x + at * (next.x - start.x)) - x;
      const v = Math.floor(start.y + at * (next.y - start.y)) - y;
      if (at < box.width && u >= 0 && u < width && v >= 0 && v < height && pixels[v * width + u]) continue;
      if (from < at) spans.push([row, from, at]);
      from = at + 1;
    }
  }
  return spans;
}

/** The pixels whose centres lie outside any of the shutters, or under a bitmap one. PS3.3 C.7.6.11 and C.7.6.15. */
export function coveredSpans({ shutters = [], shutterMask }: Frame, transform: ViewTransform, box: Box): Span[] {
  const spans = shutterMask ? maskedSpans(shutterMask, transform, box) : [];
  for (const shutter of shutters) {
    const crossingsAt = crossingsOf(shutter, transform);
    for (let y = 0; y < box.height; y++) {
      const inner = crossingsAt(box.top + y + 0.5).map((x, i) => {
        const centre = x - box.left - 0.5;
        return clamp(i % 2 ? Math.floor(centre) + 1 : Math.ceil(centre), 0, box.width);
      });
      const edges = [0, ...inner, box.width];
      for (let i = 0; i < edges.length; i += 2) if (edges[i] < edges[i + 1]) spans.push([y, edges[i], edges[i + 1]]);
    }
  }
  return spans;
}
