// Where a measurement and its text lie on the screen. The viewport and `exportPng` both draw from this.
import type { Point } from '@roentgen/image';
import { completePoints, handlesOf } from '@roentgen/measure';
import type { ShapeDefinition, Size, ViewTransform } from '@roentgen/render';

export const LINE_HEIGHT = 16;
/** A generous guess, which only decides where text is put. */
const LETTER_WIDTH = 7;
const GAP = 10;

interface TextPlace extends Point {
  align: 'start' | 'end';
}

export interface Drawing {
  outline: string;
  hitArea?: string;
  handles: readonly Point[];
  /** The first baseline. Undefined if the shape is off screen. */
  textPlace?: TextPlace;
}

/** Beside the points, on the side that has room. */
function placeText(points: readonly Point[], lines: readonly string[], size: Size): TextPlace | undefined {
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  const [left, right] = [Math.min(...xs), Math.max(...xs)];
  if (right < 0 || left > size.width || Math.max(...ys) < 0 || Math.min(...ys) > size.height) return undefined;
  const width = LETTER_WIDTH * Math.max(0, ...lines.map((line) => line.length));
  const onRight = right + GAP + width <= size.width || left - GAP - width < 0;
  const side = ys.filter((_, i) => xs[i] === (onRight ? right : left));
  const middle = (Math.min(...side) + Math.max(...side)) / 2;
  const height = lines.length * LINE_HEIGHT;
  return {
    x: onRight ? Math.max(0, Math.min(right + GAP, size.width - width)) : left - GAP,
    y: Math.max(0, Math.min(middle - height / 2, size.height - height)) + LINE_HEIGHT - 4,
    align: onRight ? 'start' : 'end',
  };
}

export function drawingOf(
  shape: ShapeDefinition,
  imagePoints: readonly Point[],
  { lines, transform, size }: { lines: readonly string[]; transform: ViewTransform; size: Size },
): Drawing {
  const complete = completePoints(shape, imagePoints);
  const points = complete.map(transform.toScreen);
  const handles = handlesOf(shape, complete).map(transform.toScreen);
  return {
    outline: shape.outline(points),
    hitArea: shape.hitArea?.(points),
    handles,
    textPlace: placeText([...points, ...handles], lines, size),
  };
}
