import { DicomError } from '@roentgen/core';
import { throwIfAborted } from '@roentgen/core/internal';
import { renderView } from '@roentgen/render';
import type { ExportPngOptions } from './export/options.ts';
import { sizeOf } from './store/state.ts';
import type { ViewportStore } from './store/types.ts';

export type { ExportPngOptions };

/** The picture that a viewport shows, with its layers, measurements, orientation letters and scale bar. */
export async function exportPng(store: ViewportStore, options: ExportPngOptions = {}): Promise<Blob> {
  const { scale = globalThis.devicePixelRatio || 1, signal } = options;
  const state = store.getState();
  const { shown, stack } = state;
  throwIfAborted(signal);
  if (!shown || !stack) throw new DicomError('nothing-shown', 'The viewport shows no image to export.');
  const frame = shown.frame.previewOf ? await stack.frame(shown.index, { signal }) : shown.frame;
  const { annotate } = await import('./export/annotate.ts');
  const size = sizeOf(shown);
  const [width, height] = [Math.round(size.width * scale), Math.round(size.height * scale)];
  const { data } = renderView(frame, { ...shown, overlays: shown.overlayPlanes, pixelRatio: scale, width, height });

  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const failure = new DicomError('export-failed', `The browser could not make a PNG of ${width} × ${height}.`);
  const context = canvas.getContext('2d');
  if (!context) throw failure;
  context.putImageData(new ImageData(data, width), 0, 0);
  context.scale(scale, scale);
  annotate(context, { store, state: { ...state, shown }, frame }, options);
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, 'image/png'));
  throwIfAborted(signal);
  if (!blob) throw failure;
  return blob;
}
