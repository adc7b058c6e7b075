import type { Point } from '@roentgen/image';
import { dragWindow, moveView, type ViewMove } from '@roentgen/render';
import { magnifier } from '../magnifier/tool.ts';
import { intendedState, sizeOf } from '../store/state.ts';
import { tracksOf } from '../store/tracks.ts';
import type { ViewportStore } from '../store/types.ts';
import type { Tool, ToolDrag } from './tool.ts';

export const viewTools: Record<string, Tool> = {
  window: {
    start({ screen: from, frame, store }) {
      const { shown, windowLevel, update } = intendedState(store);
      const voi = windowLevel ?? shown?.voi;
      let moved = false;
      return {
        move({ screen }) {
          const drag = { x: screen.x - from.x, y: screen.y - from.y };
          // A click that only gives focus must not replace the file's VOI LUT with a window.
          moved ||= Math.hypot(drag.x, drag.y) > 2;
          if (voi && moved) update({ windowLevel: dragWindow(frame, voi, drag) });
        },
        cancel: () => update({ windowLevel }),
      };
    },
  },
  pan: {
    cursor: 'grab',
    start: ({ screen: from, store }) => viewDrag(store, (to) => ({ from, to })),
  },
  zoom: {
    cursor: 'zoom-in',
    start: ({ screen: from, store }) => viewDrag(store, (to) => ({ from, scale: 2 ** ((from.y - to.y) / 150) })),
  },
  magnifier,
  scroll: {
    cursor: 'ns-resize',
    start({ screen: from, store }) {
      const { shown, update } = store.getState();
      const { count, at, frameAt } = tracksOf(intendedState(store)).slices;
      const pixelsPerFrame = Math.max(2, Math.min(24, (shown?.size.height ?? 0) / (count || 1)));
      return {
        move: ({ screen }) => update({ frame: frameAt(at + Math.trunc((screen.y - from.y) / pixelsPerFrame)) }),
      };
    },
  },
};

/** Each step is worked out from where the drag began, so none is lost while a controlled `view` catches up. */
function viewDrag(store: ViewportStore, moveTo: (to: Point) => ViewMove): ToolDrag {
  const { view, shown, update } = intendedState(store);
  return {
    move({ screen }) {
      if (shown) update({ view: moveView(shown.frame, sizeOf(shown), view, moveTo(screen)) });
    },
  };
}
