import { DicomError } from '@roentgen/core';
import { throwIfAborted } from '@roentgen/core/internal';
import { shapeOf } from '@roentgen/measure';
import { measurementOnFrame, renderView, viewTransform } from '@roentgen/render';
import type { Labels } from './labels.ts';
import { drawingOf, LINE_HEIGHT } from './measurements/drawing.ts';
import { textOn } from './measurements/text.ts';
import { sizeOf } from './store/state.ts';
import type { ViewportStore } from './store/types.ts';

export interface ExportPngOptions {
  /** Pixels of the picture for each CSS pixel of the viewport. `devicePixelRatio` by default. */
  scale?: number;
  /** `false` leaves out the measurements. */
  measurements?: boolean;
  labels?: Partial<Labels>;
  signal?: AbortSignal;
}

/** The picture that a viewport shows, with its layers and measurements. Corner text, which names the patient, is left out. */
export async function exportPng(store: ViewportStore, options: ExportPngOptions = {}): Promise<Blob> {
  const { scale = globalThis.devicePixelRatio || 1, labels, signal } = options;
  const { shown, stack, measurements, shapes } = store.getState();
  throwIfAborted(signal);
  if (!shown || !stack) throw new DicomError('nothing-shown', 'The viewport shows no image to export.');
  const frame = shown.frame.previewOf ? await stack.frame(shown.index, { signal }) : shown.frame;
  const size = sizeOf(shown);
  const [width, height] = [Math.round(size.width * scale), Math.round(size.height * scale)];
  const { data } = renderView(frame, { ...shown, overlays: shown.overlayPlanes, pixelRatio: scale, width, height });

  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const failure = new DicomError('export-failed', `The browser could not make a PNG of ${width} × ${height}.`);
  const context = canvas.getContext('2d');
  if (!context) throw failure;
  context.putImageData(new ImageData(data, width), 0, 0);
  context.scale(scale, scale);
  Object.assign(context, { font: '12px system-ui, sans-serif', fillStyle: '#ffe45c', lineJoin: 'round' });

  const transform = viewTransform(frame, size, shown.view);
  for (const saved of options.measurements === false ? [] : measurements) {
    const measurement = measurementOnFrame(saved, frame, shown.index);
    if (!measurement) continue;
    const lines = textOn({ frame, layers: shown.layers }, measurement, labels, shapes);
    const { outline, textPlace: place } = drawingOf(shapeOf(measurement, shapes), measurement.points, {
      lines,
      transform,
      size,
    });
    const path = new Path2D(outline);
    Object.assign(context, { strokeStyle: '#000', lineWidth: 3, textAlign: place?.align ?? 'start' }).stroke(path);
    for (const [i, line] of lines.entries()) {
      if (!place) break;
      context.strokeText(line, place.x, place.y + i * LINE_HEIGHT);
      context.fillText(line, place.x, place.y + i * LINE_HEIGHT);
    }
    Object.assign(context, { strokeStyle: context.fillStyle, lineWidth: 1.5 }).stroke(path);
  }
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, 'image/png'));
  throwIfAborted(signal);
  if (!blob) throw failure;
  return blob;
}
