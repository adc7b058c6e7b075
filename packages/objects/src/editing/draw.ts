// The tools that the reader draws with: a brush, and the inside of an outline.
import { DicomError } from '@roentgen/core';
import type { Frame, Point } from '@roentgen/image';
import type { Span, Step } from '@roentgen/measure';
import { fillPolygons } from '../geometry/polygons.ts';
import { sweepBrush } from './brush.ts';
import { checkEdit, ink, type Labels, marksOf } from './ink.ts';
import { laySpans } from './lay-spans.ts';
import { depthsShown, surfaceOf } from './surface.ts';
import type { EditOptions, LabelMapSegment, Stroke, StrokeOptions } from './types.ts';

export function checkPoints(points: readonly Point[]): void {
  if (points.every(({ x, y }) => Number.isFinite(x + y))) return;
  throw new DicomError('invalid-argument', 'A point needs a finite x and y.');
}

export function startStroke(labels: Labels, frame: Frame, options: StrokeOptions): Stroke {
  if (!(options.size > 0 && Number.isFinite(options.size))) {
    throw new DicomError('invalid-argument', `A brush's size is above 0, not ${options.size}.`);
  }
  checkEdit(labels, options);
  const surface = surfaceOf(labels.grid, frame, options);
  const waiting: Point[] = [];
  const stop = new AbortController();
  const abort = (): void => stop.abort(options.signal?.reason);
  let last: Point | undefined;
  let step: Step<LabelMapSegment> | undefined;
  let painting: Promise<void> | undefined;
  let failure: { error: unknown } | undefined;
  let isOver = false;
  if (options.signal?.aborted) abort();
  options.signal?.addEventListener('abort', abort);

  /** Points that come while values are being read are painted together. */
  async function paint(): Promise<void> {
    try {
      const points = waiting.splice(0);
      checkPoints(points);
      const marks = marksOf((take) => {
        for (const point of points) {
          sweepBrush(labels.grid, surface, last, point, options, take);
          last = point;
        }
      });
      step = (await ink(labels, marks, { ...options, signal: stop.signal, joins: step, finished: false })) ?? step;
    } catch (error) {
      failure = { error };
    }
  }

  async function close(): Promise<void> {
    isOver = true;
    while (painting) await painting;
    options.signal?.removeEventListener('abort', abort);
    // Half a stroke would pass for all that the brush found.
    if (step && (failure || stop.signal.aborted)) labels.store.cancel(step);
    else if (step) labels.store.finish(step);
    step = undefined;
  }

  function add(...points: Point[]): void {
    if (isOver || failure) return;
    waiting.push(...points);
    resume();
  }

  function resume(): void {
    painting ??= paint().then(() => {
      painting = undefined;
      if (waiting.length > 0 && !failure) resume();
    });
  }

  return {
    add,
    async end() {
      await close();
      if (failure) throw failure.error;
    },
    cancel() {
      stop.abort();
      void close();
    },
  };
}

export async function fillOutline(
  labels: Labels,
  frame: Frame,
  outline: readonly Point[],
  options: EditOptions,
): Promise<void> {
  checkEdit(labels, options);
  checkPoints(outline);
  const { target, sheet, own, slices } = surfaceOf(labels.grid, frame, options);
  const spans: Span[] = [];
  const polygon = outline.flatMap(({ x, y }) => [x, y]);
  fillPolygons([polygon], target.width, target.height, (y, from, to) => spans.push([y, from, to]));
  const marks = marksOf((take) =>
    laySpans(labels.grid, own ? [own] : slices, { sheet, spans }, (slice) => depthsShown(slice, sheet.axes[2]), take),
  );
  await ink(labels, marks, options);
}
