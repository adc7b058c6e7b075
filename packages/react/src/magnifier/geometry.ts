// Where the lens lies, and what it shows.
import type { Point } from '@roentgen/image';
import { type Size, type View, type ViewTransform, viewTransform } from '@roentgen/render';
import type { Shown } from '../store/types.ts';

const POWER = 3;
/** From the point under a finger to the rim of the lens. */
const FINGER = 40;

export const clamp = (value: number, least: number, most: number): number => Math.max(least, Math.min(most, value));

export const lensSide = ({ width, height }: Size): number => Math.round(clamp(Math.min(width, height) * 0.4, 64, 240));

/** The middle of the lens: on the point, or else above the finger, and beside it where there is no room above. */
export function lensCentre(at: Point, size: Size, touch?: boolean): Point {
  if (!touch) return at;
  const radius = lensSide(size) / 2;
  const reach = radius + FINGER;
  const y = Math.max(radius, at.y - reach);
  const aside = Math.sqrt(Math.max(0, reach ** 2 - (at.y - y) ** 2));
  return { x: clamp(at.x + (at.x > size.width / 2 ? -aside : aside), radius, size.width - radius), y };
}

const scaleOf = ({ matrix: [a, b] }: ViewTransform): number => Math.hypot(a, b);

/** The view that puts a point of the screen in the middle of the lens, enlarged until no pixel of the frame is lost. */
export function lensView({ frame, size, view }: Pick<Shown, 'frame' | 'size' | 'view'>, at: Point): View {
  const [screen, side] = [viewTransform(frame, size, view), lensSide(size)];
  const [a, b, c, d] = screen.matrix;
  const power = Math.max(POWER, 1 / Math.min(Math.hypot(a, b), Math.hypot(c, d)));
  const fitted = viewTransform(frame, { width: side, height: side }, { ...view, zoom: 1 });
  const [{ x, y }, { width, height }] = [screen.toImage(at), frame.previewOf ?? frame];
  return {
    ...view,
    zoom: (power * scaleOf(screen)) / scaleOf(fitted),
    pan: { x: 0.5 - x / width, y: 0.5 - y / height },
  };
}
