import { cache, Enums, init, RenderingEngine, setUseCPURendering, type Types } from '@cornerstonejs/core';
import { init as initLoader, wadouri } from '@cornerstonejs/dicom-image-loader';
import { host, offer, settings } from './viewer.ts';

// For a stack it gets as many workers as Roentgen starts, which is more than its default.
const workers = Math.max(2, Math.min(navigator.hardwareConcurrency - 1, 6));
init();
initLoader(settings.has('stack') ? { maxWebWorkers: workers } : {});
if (settings.has('cpu')) setUseCPURendering(true);
const engine = new RenderingEngine('engine');
engine.enableElement({ viewportId: 'viewport', type: Enums.ViewportType.STACK, element: host });
const viewport = engine.getViewport('viewport') as Types.IStackViewport;

function rendered(): Promise<void> {
  return new Promise((resolve) => {
    host.addEventListener(Enums.Events.IMAGE_RENDERED, () => resolve(), { once: true });
    viewport.render();
  });
}

let fittedScale = 1;
let turned = false;

offer({
  async show(files) {
    await viewport.setStack(files.map((file) => wadouri.fileManager.add(file)));
    await rendered();
    fittedScale = viewport.getCamera().parallelScale ?? 1;
    if (files.length === 1) return;
    const tools = await import('@cornerstonejs/tools');
    tools.init();
    tools.utilities.stackContextPrefetch.enable(host);
  },
  setWindow(center, width) {
    viewport.setProperties({ voiRange: { lower: center - width / 2, upper: center + width / 2 } });
    return rendered();
  },
  setView(zoom, x) {
    // As its zoom and pan tools do. `setZoom` and `setPan` do not work on the CPU path.
    const { parallelScale, focalPoint = [0, 0, 0], position = [0, 0, 0] } = viewport.getCamera();
    if (parallelScale !== fittedScale / zoom) viewport.setCamera({ parallelScale: fittedScale / zoom });
    const { dimensions, origin, spacing } = viewport.getImageData();
    const middle = origin[0] + ((dimensions[0] - 1) / 2) * spacing[0];
    const [right, down] = turned ? [0, x] : [x, 0];
    const shift = middle - viewport.canvasToWorld([host.clientWidth / 2 + right, host.clientHeight / 2 + down])[0];
    const moved = ([first, ...rest]: Types.Point3): Types.Point3 => [first + shift, ...rest];
    viewport.setCamera({ focalPoint: moved(focalPoint), position: moved(position) });
    return rendered();
  },
  turn() {
    turned = true;
    viewport.setViewPresentation({ rotation: 90 });
    return rendered();
  },
  async goTo(index) {
    await viewport.setImageIdIndex(index);
    await rendered();
  },
  cache: () => ({ bytes: cache.getCacheSize(), budget: cache.getMaxCacheSize() }),
});
