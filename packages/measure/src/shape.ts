import type { Frame, Point } from '@roentgen/image';
import type { MeasurementResult, Quantity } from './result.ts';

/** Writes results in the app's language and number format. A `name` is a key of `Labels`, or else the text itself. */
export interface ShapeFormat {
  /** Such as 'Mean 40 HU'. Undefined for no quantity. */
  value(quantity: Quantity | undefined, name?: string): string | undefined;
  /** The same for a length or an area, with what its scale rests on: '12 mm (at detector)'. */
  size(quantity: Quantity | undefined, name?: string): string | undefined;
  label(name: string): string;
}

/**
 * All that a kind of measurement is. Each function gets as many points as `initialPoints` has: while a shape is being
 * drawn, those that are yet to be placed lie on the last one that is. With `minPoints`, it gets at least that many.
 */
export interface ShapeDefinition<Result extends MeasurementResult = MeasurementResult> {
  /** What readers call it. */
  name: string;
  /** An SVG path, stroked on a grid of 24 × 24. What follows a `|` is filled. */
  icon?: string;
  /** How many points it has, and where Enter puts them, in CSS pixels from the viewport's centre. */
  initialPoints: readonly Point[];
  /** Leaves the number of points open, from this many. The reader says which is the last, and can add and remove some. */
  minPoints?: number;
  /** With `minPoints`: the last point joins the first. */
  closed?: boolean;
  /** With `minPoints`: it is traced in one drag, and a dragged point takes its neighbours along. */
  freehand?: boolean;
  /** The field that the reader is asked for once it is drawn. */
  asks?: 'label' | 'knownLength';
  /** The points, brought within the shape's own rules as it is drawn and after a handle has moved. */
  constrain?(points: readonly Point[], frame: Frame): Point[];
  /** What `outline` and `hitArea` get in place of the points, where that depends on the frame. In image coordinates. */
  outlinePoints?(points: readonly Point[], frame: Frame): readonly Point[];
  /** The index of the point that the text goes by. By default, it goes by the whole shape. */
  textPoint?: number;
  /** The SVG path that the screen and `exportPng` stroke. The points are on the screen, in CSS pixels. */
  outline(points: readonly Point[]): string;
  /** A press hits the shape within 6 pixels of its outline, and inside this path on the screen. */
  hitArea?(points: readonly Point[]): string;
  /** What can be dragged, in image coordinates: by default, the points. */
  handles?(points: readonly Point[]): readonly Point[];
  /** The handles lie off the outline, and so take the pointer only once the shape is selected. */
  detachedHandles?: boolean;
  /** The points after a handle has moved, in image coordinates. By default, the point with that index moves. */
  moveHandle?(points: readonly Point[], handle: number, by: Point, frame: Frame): Point[];
  /** The points are in image coordinates. */
  results?(frame: Frame, points: readonly Point[]): Result;
  /** The lines beside the shape. Undefined ones are left out. */
  text?(result: Result, format: ShapeFormat): readonly (string | undefined)[];
}

/** Shapes by their `type`. An app's have a prefix of its own, as in 'acme:arrow', which no built-in one will have. */
export type Shapes = Readonly<Record<`${string}:${string}`, ShapeDefinition>>;
