// All that `exportPng` draws over the picture.
import type { Frame } from '@roentgen/image';
import { calibratedFrame, fieldOf, shapeOf } from '@roentgen/measure';
import { measurementOnFrame, viewTransform } from '@roentgen/render';
import { viewportLabels } from '../labels.ts';
import { drawingOf } from '../measurements/drawing.ts';
import { placeLabels, type Spots, spotsOf } from '../measurements/label-places.ts';
import { textOn } from '../measurements/text.ts';
import { ASCENT, LINE_HEIGHT } from '../measurements/text-box.ts';
import { sizeOf } from '../store/state.ts';
import type { ViewportStore } from '../store/types.ts';
import type { ExportPngOptions } from './options.ts';
import { drawCornerText, drawOrientation, drawScaleBar, type Sheet } from './overlays.ts';
import { stroke, write } from './pen.ts';

function drawMeasurements({ context, state, frame, size, labels }: Sheet, spots: Spots): void {
  const { measurements, shapes, shown } = state;
  const transform = viewTransform(frame, size, shown.view);
  const drawings = measurements
    .flatMap((saved) => (fieldOf(saved, 'hidden') ? [] : (measurementOnFrame(saved, frame, shown.index) ?? [])))
    .map((measurement) => {
      const lines = textOn({ frame, layers: shown.layers }, measurement, labels, shapes);
      return drawingOf(measurement, shapeOf(measurement, shapes), { lines, frame, transform });
    });
  const places = placeLabels(drawings, size, spots);
  for (const { id, outline, text, color = '#ffe45c' } of drawings) {
    stroke(context, outline, color, 1.5);
    const place = places.get(id);
    if (!place) continue;
    const { left, top, align, leader = '' } = place;
    context.setLineDash([2, 3]);
    stroke(context, leader, color, 1);
    context.setLineDash([]);
    for (const [i, row] of text.rows.entries()) {
      const at = { x: align === 'end' ? left + text.width : left, y: top + ASCENT + i * LINE_HEIGHT };
      write(context, row, at, { color, align });
    }
  }
}

/** `state` is the store's as it was when the picture was asked for. */
export function annotate(
  context: CanvasRenderingContext2D,
  { store, state, frame }: { store: ViewportStore; state: Sheet['state']; frame: Frame },
  options: ExportPngOptions,
): void {
  const { shown, measurements } = state;
  const labels = { ...viewportLabels, ...options.labels };
  const sheet = {
    context,
    state,
    labels,
    frame: calibratedFrame(frame, measurements, shown.index),
    size: sizeOf(shown),
  };
  if (options.cornerText) drawCornerText(sheet);
  if (options.orientationLetters !== false) drawOrientation(sheet, options.cornerText);
  if (options.scaleBar !== false) drawScaleBar(sheet);
  if (options.measurements !== false) drawMeasurements(sheet, new Map(spotsOf(store)));
}
