import type { Point } from '@roentgen/image';
import { clamp } from '../tone/modality.ts';
import { type FrameShape, fullSize, type Size, type View, viewTransform } from './transform.ts';

const MIN_ZOOM = 0.1;
const MAX_ZOOM = 256;

export interface ViewMove {
  /** Multiplies the zoom, which stays from 0.1 to 256. */
  scale?: number;
  /** The screen point that is held; the centre when absent. */
  from?: Point;
  /** Where what was at `from` ends up; `from` when absent. */
  to?: Point;
}

/** The view after a pan, a zoom about a point, or both at once as in a pinch. */
export function moveView(frame: FrameShape, size: Size, view: View, move: ViewMove): View {
  const { scale = 1, from = { x: size.width / 2, y: size.height / 2 }, to = from } = move;
  const zoomed = {
    ...view,
    zoom: clamp(view.zoom * scale, Math.min(MIN_ZOOM, view.zoom), Math.max(MAX_ZOOM, view.zoom)),
  };
  const held = viewTransform(frame, size, view).toImage(from);
  const under = viewTransform(frame, size, zoomed).toImage(to);
  const { width, height } = fullSize(frame);
  return {
    ...zoomed,
    pan: { x: view.pan.x + (under.x - held.x) / width, y: view.pan.y + (under.y - held.y) / height },
  };
}

/** The view turned clockwise as seen on the screen, whichever way it is flipped. */
export function rotateView(view: View, degrees: number): View {
  const turn = view.flipHorizontal === view.flipVertical ? degrees : -degrees;
  return { ...view, rotation: (((view.rotation + turn) % 360) + 360) % 360 };
}
