import type { Frame, Point } from '@roentgen/image';
import { completePoints, distance, findShape, keepInside, MAX_POINTS, takesCalibration } from '@roentgen/measure';
import { createMeasurement, type Measurement, type MeasurementType, type ShapeDefinition } from '@roentgen/render';
import type { Tool, ToolDrag, ToolEvent } from '../input/tool.ts';
import { intendedState, sizeOf, transformOf } from '../store/state.ts';
import type { ViewportStore } from '../store/types.ts';
import { awaitingFocus, clickPixels, commit, idAt } from './edits.ts';

/** A traced outline gets a point this often, in CSS pixels. */
const TRACE_STEP = 3;

/** Drafts that are drawn, and wait for their words or their length. Being saved only with those, they are one undo. */
export const awaitingAnswer: WeakSet<Measurement> = /* @__PURE__ */ new WeakSet();

/** Viewports where the press that is being handled has closed a field. It does not also begin a shape. */
export const justAnswered: WeakSet<ViewportStore> = /* @__PURE__ */ new WeakSet();

/** The points that a shape has once `points` are placed. */
export function drawnPoints(shape: ShapeDefinition, points: readonly Point[], frame: Frame): Point[] {
  const complete = completePoints(shape, points);
  return shape.constrain?.(complete, frame) ?? complete;
}

/** The draft, while its points are being placed. The last of them follows the pointer. */
function unfinished(store: ViewportStore): Measurement | undefined {
  const { draft, measurements } = intendedState(store);
  return draft && !awaitingAnswer.has(draft) && !measurements.some(({ id }) => id === draft.id) ? draft : undefined;
}

/** Takes back the last point that was placed of the shape that is being drawn, if one is. */
export function takeBackPoint(store: ViewportStore): boolean {
  const draft = unfinished(store);
  if (!draft) return false;
  const points = draft.points.filter((_, i) => i !== draft.points.length - 2);
  store.setState({ draft: draft.points.length > 2 ? { ...draft, points } : null });
  return true;
}

function drawing(type: MeasurementType, store: ViewportStore) {
  const { shown, shapes } = store.getState();
  const shape = findShape(type, shapes);
  if (!shape || !shown || (type === 'calibration' && !takesCalibration(shown.frame))) return undefined;
  const { frame } = shown;
  const { minPoints, initialPoints } = shape;
  const current = (): Measurement | undefined => {
    const draft = unfinished(store);
    return draft?.type === type ? draft : undefined;
  };
  const apart = (a: Point, b: Point): number => {
    const { toScreen } = transformOf(store.getState().shown ?? shown);
    return distance(toScreen(a), toScreen(b));
  };

  const finish = (draft: Measurement, points: readonly Point[]): void => {
    const done = { ...draft, points: drawnPoints(shape, points, frame) };
    if (shape.asks) {
      awaitingAnswer.add(done);
      store.setState({ draft: done });
    } else commit(store, done);
  };

  const follow = ({ image }: ToolEvent): void => {
    const draft = current();
    if (!draft) return;
    store.setState({ draft: { ...draft, points: [...draft.points.slice(0, -1), keepInside(shape, image, frame)] } });
  };

  /** Places the point that follows the pointer. With an open number of them, the first or the last again ends it. */
  const fix = (event: ToolEvent): void => {
    follow(event);
    const draft = current();
    if (!draft) return;
    const { points } = draft;
    const [placed, last, reach] = [points.slice(0, -1), points[points.length - 1], clickPixels(event.nativeEvent)];
    if (placed.length > 0 && apart(last, placed[placed.length - 1]) < reach) {
      if (minPoints && placed.length >= minPoints) finish(draft, placed);
    } else if (minPoints && placed.length >= Math.max(3, minPoints) && apart(last, placed[0]) < 2 * reach) {
      finish(draft, shape.closed ? placed : [...placed, placed[0]]);
    } else if (points.length === (minPoints ? MAX_POINTS : initialPoints.length)) finish(draft, points);
    else store.setState({ draft: { ...draft, points: [...points, last] } });
  };

  const trace = ({ image }: ToolEvent): void => {
    const [draft, point] = [current(), keepInside(shape, image, frame)];
    if (!draft || apart(point, draft.points[draft.points.length - 1]) < TRACE_STEP) return;
    const kept = draft.points.length < MAX_POINTS ? draft.points : draft.points.filter((_, i) => i % 2 === 0);
    store.setState({ draft: { ...draft, points: [...kept, point] } });
  };

  const endTrace = (event: ToolEvent): void => {
    trace(event);
    const draft = current();
    if (draft && draft.points.length >= (minPoints ?? 2)) finish(draft, draft.points);
    else store.setState({ draft: null });
  };

  return { shape, shown, current, finish, follow, fix, trace, endTrace };
}

/** Draws by a drag for each line, or by a click for each point. */
export function drawTool(type: MeasurementType): Tool {
  function start(event: ToolEvent): ToolDrag | undefined {
    const { store, image, frame, index, screen, nativeEvent } = event;
    const tool = drawing(type, store);
    if (tool?.shown.frame !== frame || justAnswered.has(store)) return undefined;
    const { shape, follow, fix } = tool;
    const point = keepInside(shape, image, frame);
    const lone = shape.initialPoints.length === 1;
    if (lone && distance(point, image) > 0) return undefined;
    const begun = tool.current();
    const under = !begun && idAt(nativeEvent.target);
    if (begun) follow(event);
    else
      store.setState({
        draft: createMeasurement(type, lone || shape.freehand ? [point] : [point, point], frame, index),
      });

    let dragged = false;
    return {
      move(moved) {
        if (!dragged && distance(moved.screen, screen) >= clickPixels(nativeEvent)) {
          dragged = true;
          // With two points or more to go, a drag is a whole line, which begins at the press.
          if (begun && !shape.minPoints && begun.points.length < shape.initialPoints.length) fix(event);
        }
        (shape.freehand ? tool.trace : follow)(moved);
      },
      end(ended) {
        if (under && !dragged) store.setState({ draft: null, selectedId: under });
        else (shape.freehand ? tool.endTrace : fix)(ended);
      },
      // A second finger, as for zooming in between two points, does not lose those that are placed.
      cancel: () =>
        store.setState({ draft: begun && nativeEvent.pointerType === 'touch' && tool.current() ? begun : null }),
    };
  }

  return {
    start,
    hover: (event) => drawing(type, event.store)?.follow(event),
    activate(store) {
      const tool = drawing(type, store);
      if (!tool) return;
      const { shape, shown } = tool;
      const draft = tool.current();
      if (draft) {
        if (shape.minPoints && draft.points.length > shape.minPoints) tool.finish(draft, draft.points.slice(0, -1));
        return;
      }
      const { width, height } = sizeOf(shown);
      const place = ({ x, y }: Point): Point => transformOf(shown).toImage({ x: width / 2 + x, y: height / 2 + y });
      const points = shape.initialPoints.map((offset) => keepInside(shape, place(offset), shown.frame));
      const measurement = createMeasurement(type, points, shown.frame, shown.index);
      awaitingFocus.set(store, measurement.id);
      tool.finish(measurement, points);
    },
  };
}
