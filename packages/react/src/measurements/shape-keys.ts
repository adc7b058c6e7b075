// What keys do to the measurement that has focus.
import type { Frame, Point } from '@roentgen/image';
import { distance, handlesOf } from '@roentgen/measure';
import type { Measurement, ViewTransform } from '@roentgen/render';
import type { Drawing } from './drawing.ts';
import { hasVertices, moved, withLabelAt, withoutVertex, withVertex } from './edits.ts';

export const ARROWS: Record<string, [number, number] | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** What arrows move: a handle, the text, or when undefined the whole shape. */
export type Picked = number | 'label' | undefined;

/** A traced outline has a handle at only some of its points. */
export const handleStride = ({ shape, handles }: Drawing): number =>
  shape.freehand ? Math.ceil(handles.length / 12) : 1;

interface Context {
  drawing: Drawing;
  picked: Picked;
  frame: Frame;
  transform: ViewTransform;
  /** The middle of its text on the screen, if that can be moved by itself. */
  label?: Point;
}

/** The measurement and the pick after a key, or undefined if the key means nothing here. */
export function afterKey(
  { key, shiftKey }: { key: string; shiftKey: boolean },
  measurement: Measurement,
  { drawing, picked, frame, transform, label }: Context,
): [Measurement, Picked] | undefined {
  const { shape, handles } = drawing;
  const count = Math.min(measurement.points.length, shape.minPoints ? Number.POSITIVE_INFINITY : handles.length);
  const handle = typeof picked === 'number' && picked < count ? picked : undefined;
  const arrow = ARROWS[key];
  const removes = key === 'Delete' || key === 'Backspace';
  if (key === 'Enter') {
    const next = handle === undefined ? 0 : handle + handleStride(drawing);
    return [measurement, picked === 'label' ? undefined : next < count ? next : label && 'label'];
  }
  if (arrow) {
    const [dx, dy] = arrow.map((part) => part * (shiftKey ? 10 : 1));
    if (picked === 'label' && label) {
      return [withLabelAt(measurement, transform.toImage({ x: label.x + dx, y: label.y + dy })), picked];
    }
    const [from, to] = [transform.toImage({ x: 0, y: 0 }), transform.toImage({ x: dx, y: dy })];
    const by = { x: to.x - from.x, y: to.y - from.y };
    const next = moved(measurement, shape, { handle, by, frame });
    if (handle === undefined || !shape.constrain) return [next, handle];
    // The shape's rules may have put its points in another order.
    const { x, y } = handlesOf(shape, measurement.points)[handle];
    const gaps = handlesOf(shape, next.points).map((each) => distance(each, { x: x + by.x, y: y + by.y }));
    const least = Math.min(...gaps);
    return [next, gaps[handle] === least ? handle : gaps.indexOf(least)];
  }
  if (removes && picked === 'label') {
    const { labelOffset: _, ...rest } = measurement;
    return [rest, picked];
  }
  if (handle === undefined || !hasVertices(shape)) return undefined;
  if (removes) return [withoutVertex(measurement, shape, handle), Math.max(0, handle - 1)];
  if (key !== '+' && key !== 'Insert') return undefined;
  const edge = shape.closed ? handle : Math.min(handle, count - 2);
  return [withVertex(measurement, edge), edge + 1];
}
