import type { Point } from '@roentgen/image';
import type { Measurement, Size } from '@roentgen/render';

type Shape = Pick<Measurement, 'type' | 'points'>;

export const LINE_HEIGHT = 16;
/** A generous guess, which only decides where text is put. */
const LETTER_WIDTH = 7;
const GAP = 10;

const isBox = ({ type }: Shape): boolean => type === 'ellipse' || type === 'rectangle';

/** The points that can be dragged: a box has its other two corners too. */
export function handlesOf(shape: Shape): Point[] {
  const [a, b] = shape.points;
  return isBox(shape) ? [a, b, { x: a.x, y: b.y }, { x: b.x, y: a.y }] : shape.points;
}

/** The points after one handle, or with none the whole shape, has moved. */
export function movePoints({ points }: Shape, handle: number | undefined, by: Point): Point[] {
  const other = handle !== undefined && handle >= points.length;
  return points.map(({ x, y }, i) => ({
    x: handle === undefined || i === (other ? handle - 2 : handle) ? x + by.x : x,
    y: handle === undefined || i === (other ? 3 - handle : handle) ? y + by.y : y,
  }));
}

/** The SVG path of a shape whose points are on the screen. */
export function pathOf({ type, points }: Shape): string {
  const [a, b = a] = points;
  // A ring, since the arm of a cross would read as a minus sign before the value.
  if (type === 'probe') return `M${a.x - 4} ${a.y}a4 4 0 0 0 8 0a4 4 0 0 0-8 0`;
  if (type === 'rectangle') return `M${a.x} ${a.y}H${b.x}V${b.y}H${a.x}Z`;
  if (type === 'ellipse') {
    const arc = `A${Math.abs(b.x - a.x) / 2} ${Math.abs(b.y - a.y) / 2} 0 0 0`;
    const middle = (a.y + b.y) / 2;
    return `M${a.x} ${middle}${arc} ${b.x} ${middle}${arc} ${a.x} ${middle}`;
  }
  const line = `M${points.map(({ x, y }) => `${x} ${y}`).join('L')}`;
  const length = Math.hypot(b.x - a.x, b.y - a.y);
  if (type === 'angle' || !length) return line;
  const [dx, dy] = [(4 * (a.y - b.y)) / length, (4 * (b.x - a.x)) / length];
  return line + points.map(({ x, y }) => `M${x - dx} ${y - dy}l${2 * dx} ${2 * dy}`).join('');
}

export interface TextPlace extends Point {
  align: 'start' | 'end';
}

/** The first baseline of a shape's text: beside it, on the side that has room. Undefined if the shape is off screen. */
export function placeText(shape: Shape, lines: string[], size: Size): TextPlace | undefined {
  const byX = [...shape.points].sort((a, b) => a.x - b.x);
  const [left, right] = [byX[0], byX[byX.length - 1]];
  const ys = byX.map(({ y }) => y);
  if (right.x < 0 || left.x > size.width || Math.max(...ys) < 0 || Math.min(...ys) > size.height) return undefined;
  const width = LETTER_WIDTH * Math.max(0, ...lines.map((line) => line.length));
  const onRight = right.x + GAP + width <= size.width || left.x - GAP - width < 0;
  const middle = isBox(shape) ? (left.y + right.y) / 2 : (onRight ? right : left).y;
  const height = lines.length * LINE_HEIGHT;
  return {
    x: onRight ? Math.max(0, Math.min(right.x + GAP, size.width - width)) : left.x - GAP,
    y: Math.max(0, Math.min(middle - height / 2, size.height - height)) + LINE_HEIGHT - 4,
    align: onRight ? 'start' : 'end',
  };
}
