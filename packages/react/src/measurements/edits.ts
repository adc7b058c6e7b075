// What the pointer and the keys both do to a measurement.
import type { Frame, Point } from '@roentgen/image';
import { between, fieldOf, MAX_POINTS, movePoints } from '@roentgen/measure';
import { type Measurement, measurementOnFrame, type ShapeDefinition } from '@roentgen/render';
import { intendedState } from '../store/state.ts';
import type { ViewportStore } from '../store/types.ts';

/** A pointer that has gone less far than this has clicked. A finger is less steady, and lands less exactly. */
export const clickPixels = ({ pointerType }: PointerEvent): number => (pointerType === 'touch' ? 10 : 4);

/**
 * A shape made by keyboard takes focus, so that arrows can place it. One drawn by hand does not: the reader's next
 * arrow is meant for the stack, and must not change the measurement.
 */
export const awaitingFocus: WeakMap<ViewportStore, string> = /* @__PURE__ */ new WeakMap();

export const viewportOf = (element: Element): HTMLElement | null => element.closest('[data-roentgen-viewport]');

export const idAt = (target: EventTarget | null): string | null | undefined =>
  (target as Element).closest('[data-measurement]')?.getAttribute('data-measurement');

/** The number in an attribute of the element that was pressed. */
export function numberAt(target: EventTarget | null, name: string): number | undefined {
  const text = (target as Element).getAttribute(name);
  return text === null ? undefined : Number(text);
}

/** A measurement as the next edit must find it: with the edits that a late parent has yet to answer. */
export function newest(store: ViewportStore, id: string | null | undefined): Measurement | undefined {
  const { measurements, shown } = intendedState(store);
  const saved = measurements.find((measurement) => measurement.id === id);
  return saved && shown ? measurementOnFrame(saved, shown.frame, shown.index) : undefined;
}

/** The same, if the reader may change it: it can be seen, and is not locked. */
export function changeable(store: ViewportStore, id: string | null | undefined): Measurement | undefined {
  const found = newest(store, id);
  return found && !fieldOf(found, 'locked') && !fieldOf(found, 'hidden') ? found : undefined;
}

export function commit(store: ViewportStore, measurement: Measurement): void {
  store.getState().saveMeasurement(measurement);
  store.setState({ draft: null, selectedId: measurement.id });
}

/** With the middle of its text at a point of the image. */
export const withLabelAt = (measurement: Measurement, { x, y }: Point): Measurement => ({
  ...measurement,
  labelOffset: { x: x - measurement.points[0].x, y: y - measurement.points[0].y },
});

/** With other points. Text that the reader has placed stays where it is, though the first point may not. */
function reshaped(measurement: Measurement, points: Point[]): Measurement {
  const [offset, [{ x, y }]] = [fieldOf(measurement, 'labelOffset'), measurement.points];
  const changed = { ...measurement, points };
  return offset ? withLabelAt(changed, { x: x + offset.x, y: y + offset.y }) : changed;
}

export function moved(
  measurement: Measurement,
  shape: ShapeDefinition,
  move: { handle?: number; by: Point; frame: Frame },
): Measurement {
  const points = movePoints(shape, measurement.points, move);
  return move.handle === undefined ? { ...measurement, points } : reshaped(measurement, points);
}

/** Whether the reader adds and removes its points one at a time. */
export const hasVertices = ({ minPoints, freehand }: ShapeDefinition): boolean => !!minPoints && !freehand;

/** With a new point in the middle of the edge that leaves the one at `after`. */
export function withVertex(measurement: Measurement, after: number): Measurement {
  const points = [...measurement.points];
  if (points.length >= MAX_POINTS) return measurement;
  points.splice(after + 1, 0, between(points[after], points[(after + 1) % points.length]));
  return reshaped(measurement, points);
}

/** Less one point, if it can spare one. */
export function withoutVertex(
  measurement: Measurement,
  { minPoints = 0 }: ShapeDefinition,
  index: number,
): Measurement {
  const points = measurement.points.filter((_, i) => i !== index);
  return points.length < minPoints ? measurement : reshaped(measurement, points);
}
