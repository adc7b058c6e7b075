import type { Point } from '@roentgen/image';
import { extentOf } from './extent.ts';
import { contentsOf, regionText } from './region.ts';
import type { ShapeDefinition } from './shape.ts';
import type { Region } from './statistics.ts';

interface Box extends Pick<ShapeDefinition, 'name' | 'icon' | 'outline' | 'detachedHandles'> {
  /** How much of its box it fills. */
  share: number;
  /** Its width as a part of the box's, at a height from −1 at the top to 1 at the bottom. */
  widthAt(height: number): number;
}

/** What a shape covers of the box between two corners. */
export function boxRegion([a, b]: readonly Point[], widthAt: Box['widthAt']): Region {
  const [centerX, centerY] = [(a.x + b.x) / 2, (a.y + b.y) / 2];
  const [radiusX, radiusY] = [Math.abs(b.x - a.x) / 2, Math.abs(b.y - a.y) / 2];
  function crossingsAt(y: number): number[] {
    const reach = radiusX * widthAt((y - centerY) / radiusY);
    return [centerX - reach, centerX + reach];
  }
  return { top: centerY - radiusY, bottom: centerY + radiusY, crossingsAt };
}

/** A shape whose points are opposite corners of its box. The other two corners can be dragged as well. */
export const boxShape = ({ share, widthAt, ...own }: Box): ShapeDefinition => ({
  ...own,
  initialPoints: [
    { x: -30, y: -30 },
    { x: 30, y: 30 },
  ],
  handles: ([a, b]) => [a, b, { x: a.x, y: b.y }, { x: b.x, y: a.y }],
  moveHandle(points, handle, by) {
    const [ofX, ofY] = [handle % 2, handle < 2 ? handle : 3 - handle];
    return points.map(({ x, y }, i): Point => ({ x: i === ofX ? x + by.x : x, y: i === ofY ? y + by.y : y }));
  },
  results(frame, [a, b]) {
    return {
      ...extentOf(frame, [a, b], (width, height, unit) => ({
        area: { value: width * height * share, unit: `${unit}²` },
      })),
      ...contentsOf(frame, boxRegion([a, b], widthAt)),
    };
  },
  text: regionText,
});
