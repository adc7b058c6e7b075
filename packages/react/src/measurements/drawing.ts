// Where a measurement lies on the screen. The viewport and `exportPng` both draw from this.
import type { Frame, Point } from '@roentgen/image';
import { between, boundsOf, colorOf, completePoints, fieldOf, handlesOf } from '@roentgen/measure';
import type { Measurement, ShapeDefinition, ViewTransform } from '@roentgen/render';
import type { Labelled } from './label-places.ts';
import { LINE_HEIGHT, type TextBox, textBoxOf } from './text-box.ts';

export interface Drawing extends Labelled {
  measurement: Measurement;
  shape: ShapeDefinition;
  lines: readonly string[];
  text: TextBox;
  outline: string;
  hitArea?: string;
  handles: readonly Point[];
  /** The reader's choice, for CSS. */
  color?: string;
}

/** Enough of a long outline's points to find room beside it. */
const MAX_ANCHORS = 32;

/** Points on the outline, which text may go by and a leader may end at. */
function anchorsOf(shape: ShapeDefinition, points: readonly Point[], handles: readonly Point[]): readonly Point[] {
  if (shape.textPoint !== undefined) return [points[shape.textPoint]];
  const stride = Math.ceil(points.length / MAX_ANCHORS);
  if (shape.minPoints) return points.filter((_, i) => i % stride === 0);
  if (!shape.detachedHandles && handles.length <= points.length) return points;
  const { left, top, right, bottom } = boundsOf([...points, ...handles]);
  const { x, y } = between({ x: left, y: top }, { x: right, y: bottom });
  return [
    { x: left, y },
    { x: right, y },
    { x, y: top },
    { x, y: bottom },
  ];
}

export function drawingOf(
  measurement: Measurement,
  shape: ShapeDefinition,
  { lines, frame, transform }: { lines: readonly string[]; frame: Frame; transform: ViewTransform },
): Drawing {
  const complete = completePoints(shape, measurement.points);
  const points = (shape.outlinePoints?.(complete, frame) ?? complete).map(transform.toScreen);
  const handles = handlesOf(shape, complete).map(transform.toScreen);
  const [outline, text] = [shape.outline(points), textBoxOf(lines)];
  const [offset, color] = [fieldOf(measurement, 'labelOffset'), colorOf(measurement)];
  // With no outline, the words are the shape, and begin at its point.
  const pinned = outline
    ? offset && transform.toScreen({ x: complete[0].x + offset.x, y: complete[0].y + offset.y })
    : { x: points[0].x + text.width / 2, y: points[0].y + (text.height - LINE_HEIGHT) / 2 };
  return {
    id: measurement.id,
    ...{ measurement, shape, lines, text, outline, handles, pinned },
    hitArea: shape.hitArea?.(points),
    color: color && `rgb(${color.join(' ')})`,
    bounds: boundsOf([...points, ...handles]),
    anchors: outline ? anchorsOf(shape, points, handles) : [],
  };
}
