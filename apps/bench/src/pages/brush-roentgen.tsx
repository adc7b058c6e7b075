import { createViewportStore, DicomViewport, ThreePlaneView, type ViewportStore } from '@roentgen/react';
import { createRoot } from 'react-dom/client';
import { offerPainter } from './painter.ts';
import { host, nextFrame, settings } from './viewer.ts';

const [axial, coronal, sagittal] = [0, 1, 2].map(() => createViewportStore());
const stores = settings.has('planes') ? [axial, coronal, sagittal] : [axial];

async function until(isDone: () => unknown): Promise<void> {
  while (!isDone()) await nextFrame();
}

const repainted = (store: ViewportStore): Promise<void> =>
  new Promise((resolve) => {
    const stop = store.subscribe(({ shown, layers }, before) => {
      if (layers?.[0]?.status !== 'ready' || shown?.layers === before.shown?.layers) return;
      stop();
      resolve();
    });
  });

offerPainter({
  async show(files) {
    createRoot(host).render(
      stores.length > 1 ? (
        <ThreePlaneView file={files} stores={{ axial, coronal, sagittal }} />
      ) : (
        <DicomViewport file={files} store={axial} defaultFrame={files.length >> 1} style={{ height: '100%' }} />
      ),
    );
    await until(() => host.querySelectorAll('[data-state=ready]').length === stores.length);
  },
  async choose({ size, sphere, range }) {
    axial.getState().update({ tool: 'brush', brush: { size, sphere, range } });
    await until(() => host.querySelector('[data-segmenting]'));
    // A hand needs this long to get from the toolbar to the image.
    await new Promise((resolve) => setTimeout(resolve, 500));
  },
  async send(type, target, at) {
    const painted = type === 'up' ? [nextFrame()] : stores.map(repainted);
    target.dispatchEvent(new PointerEvent(`pointer${type}`, { ...at, pointerType: 'mouse' }));
    await Promise.all(painted);
  },
  count: () => axial.getState().labelMap?.voxels.reduce((count, label) => count + label, 0) ?? 0,
});
