import { frameCacheUsage } from '@roentgen/image';
import { createViewportStore, DicomViewport, type ViewportState } from '@roentgen/react';
import { createRoot } from 'react-dom/client';
import { host, nextFrame, offer, settings } from './viewer.ts';

const store = createViewportStore();
const root = createRoot(host);
const render = (file: File[] | null, layers?: File[]): void =>
  root.render(<DicomViewport file={file} layers={layers} store={store} style={{ height: '100%' }} />);

function painted(change: () => void): Promise<void> {
  return new Promise((resolve, reject) => {
    const stop = store.subscribe(({ shown, error }, before) => {
      if (error) reject(error);
      if (!shown || shown === before.shown) return;
      stop();
      resolve();
    });
    change();
  });
}

const update: (...settings: Parameters<ViewportState['update']>) => Promise<void> = (settings) =>
  painted(() => store.getState().update(settings));

render(null);
offer({
  async show(files) {
    const layers = settings.has('layer') ? files.splice(-1) : undefined;
    await painted(() => render(files, layers));
    while (layers && !host.querySelector('[data-state=ready]')) await nextFrame();
    // The first picture is drawn outside an animation frame, and is seen only in the next.
    await nextFrame();
  },
  setWindow: (center, width) => update({ windowLevel: { center, width } }),
  setView(zoom, x) {
    const { view, shown } = store.getState();
    const { width = 1, height = 1 } = shown?.frame ?? {};
    const fitted = host.clientWidth * Math.min(1, width / height);
    return update({ view: { ...view, zoom, pan: { x: x / zoom / fitted, y: 0 } } });
  },
  turn: () => update({ view: { ...store.getState().view, rotation: 90 } }),
  goTo: (frame) => update({ frame }),
  cache: frameCacheUsage,
});
