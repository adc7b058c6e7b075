import type { Point } from '@roentgen/image';
import { distance, findShape, keepInside, movePoints, shapeOf } from '@roentgen/measure';
import {
  createMeasurement,
  type Measurement,
  type MeasurementType,
  measurementOnFrame,
  viewTransform,
} from '@roentgen/render';
import type { Tool, ToolEvent } from '../input/tool.ts';
import { intendedState, sizeOf } from '../store/state.ts';
import type { ViewportStore } from '../store/types.ts';

/** A pointer that has gone less far than this has clicked. */
const CLICK_PIXELS = 4;

/**
 * A shape made by keyboard takes focus, so that arrows can place it. One drawn by hand does not: the reader's next
 * arrow is meant for the stack, and must not change the measurement.
 */
export const awaitingFocus: WeakMap<ViewportStore, string> = /* @__PURE__ */ new WeakMap();

/** A measurement as the next edit must find it: with the edits that a late parent has yet to answer. */
export function newest(store: ViewportStore, id: string | null | undefined): Measurement | undefined {
  const { measurements, shown } = intendedState(store);
  const saved = measurements.find((measurement) => measurement.id === id);
  return saved && shown ? measurementOnFrame(saved, shown.frame, shown.index) : undefined;
}

function commit(store: ViewportStore, measurement: Measurement): void {
  store.getState().saveMeasurement(measurement);
  store.setState({ draft: null, selectedId: measurement.id });
}

/** Draws by a drag, or by a click for each point. The draft's last point follows the pointer until it is fixed. */
export function drawTool(type: MeasurementType): Tool {
  const shapeIn = (store: ViewportStore) => findShape(type, store.getState().shapes);

  function follow({ store, image, frame }: ToolEvent): void {
    const [{ draft }, shape] = [store.getState(), shapeIn(store)];
    if (draft?.type !== type || !shape) return;
    store.setState({ draft: { ...draft, points: [...draft.points.slice(0, -1), keepInside(shape, image, frame)] } });
  }

  function fix(event: ToolEvent): void {
    follow(event);
    const { store } = event;
    const { draft, shown } = store.getState();
    if (!draft || !shown) return;
    const { points } = draft;
    const [last, before] = points.map(viewTransform(shown.frame, sizeOf(shown), shown.view).toScreen).reverse();
    if (before && distance(last, before) < CLICK_PIXELS) return;
    if (points.length === shapeIn(store)?.initialPoints.length) commit(store, draft);
    else store.setState({ draft: { ...draft, points: [...points, points[points.length - 1]] } });
  }

  return {
    start(event) {
      const { store, image, frame, index } = event;
      const [{ draft, shown }, shape] = [store.getState(), shapeIn(store)];
      if (!shape || shown?.frame !== frame) return;
      const point = keepInside(shape, image, frame);
      const lone = shape.initialPoints.length === 1;
      if (lone && distance(point, image) > 0) return;
      if (draft) follow(event);
      else store.setState({ draft: createMeasurement(type, lone ? [point] : [point, point], frame, index) });
      return { move: follow, end: fix, cancel: () => store.setState({ draft: null }) };
    },
    hover: follow,
    activate(store) {
      const [{ shown }, shape] = [store.getState(), shapeIn(store)];
      if (!shown || !shape) return;
      const { frame, view, index } = shown;
      const size = sizeOf(shown);
      const { toImage } = viewTransform(frame, size, view);
      const place = ({ x, y }: Point): Point => toImage({ x: size.width / 2 + x, y: size.height / 2 + y });
      const points = shape.initialPoints.map((offset) => keepInside(shape, place(offset), frame));
      const measurement = createMeasurement(type, points, frame, index);
      awaitingFocus.set(store, measurement.id);
      commit(store, measurement);
    },
  };
}

/** Selects the measurement under the pointer, and drags it or one of its handles. */
export const editTool: Tool = {
  start({ store, image: from, screen: origin, frame, nativeEvent }) {
    const target = nativeEvent.target as Element;
    const id = target.closest('[data-measurement]')?.getAttribute('data-measurement');
    const handle = target.hasAttribute('data-handle') ? Number(target.getAttribute('data-handle')) : undefined;
    const original = newest(store, id);
    if (!original) return;
    const shape = shapeOf(original, store.getState().shapes);
    store.setState({ selectedId: original.id, draft: original });
    let dragged = false;
    return {
      move({ image, screen }) {
        dragged ||= distance(screen, origin) >= CLICK_PIXELS / 2;
        // The draft goes when the frame changes under the drag.
        if (!dragged || !store.getState().draft) return;
        const by = { x: image.x - from.x, y: image.y - from.y };
        store.setState({ draft: { ...original, points: movePoints(shape, original.points, { handle, by, frame }) } });
      },
      end() {
        const { draft } = store.getState();
        if (draft && dragged) commit(store, draft);
        else store.setState({ draft: null });
      },
      cancel: () => store.setState({ draft: null }),
    };
  },
};
