import { loadKeywords } from '@roentgen/core/internal';
import type { Frame, FrameStack, OpenOptions, StackInput } from '@roentgen/image';
import { readStack } from '@roentgen/image/internal';
import { type Backend, createCanvasRenderer, type FrameLayers, type Size } from '@roentgen/render';
import { layerCode } from '../layers/lazy.ts';
import type { Layering, LayerProps } from '../layers/types.ts';
import { settingNames } from '../store/settings.ts';
import { clampFrame, NO_PICTURE, withCompanions } from '../store/state.ts';
import type { Shown, ViewportState, ViewportStore } from '../store/types.ts';
import { fileVoi, windowHolder } from '../store/windows.ts';
import { watchSize } from './canvas-size.ts';
import { runCine } from './cine.ts';
import { toError } from './errors.ts';
import { type FrameLoader, frameLoader } from './frame-loader.ts';

export interface EngineOptions extends LayerProps {
  /** `strict` and `limits` are read when `file` changes. Each request uses the newest `headers` and other network options. */
  openOptions?: Omit<OpenOptions, 'signal'>;
  /** Shows a reduced-resolution preview first, where the file's compression makes that quicker. */
  progressive?: boolean;
  /**
   * Once the reader moves, the whole stack is loaded around them, as far as the cache holds it. A number is the most
   * frames to load besides the one shown, and `false` loads none.
   */
  prefetch?: boolean | number;
  /** `false` hides the file's overlay planes. */
  overlayPlanes?: boolean;
  /** `false` shows what the file's display shutters cover. */
  shutters?: boolean;
  /** Read when `file` changes. 'auto', the default, moves large viewports to WebGL2 where a real GPU runs it. */
  backend?: Backend;
  /** Called once for each `file`, when its first frame is on screen. */
  onLoad?(stack: FrameStack): void;
  /** Called when a file cannot be opened, or a frame or a layer cannot be shown. */
  onError?(error: Error): void;
}

export interface Engine {
  redraw(): void;
  /** Follows the `layers` prop. */
  updateLayers(): void;
  stop(): void;
}

/** The props through which an app's code is given datasets, and may ask them for any keyword. */
export const SEE_DATASETS = ['onLoad', 'tools', 'shapes', 'bindings'] as const;

/** Runs `task` in the next animation frame; jsdom may have none. Gives the function that cancels it. */
function nextFrame(task: () => void): () => void {
  if (typeof requestAnimationFrame === 'function') {
    const request = requestAnimationFrame(task);
    return () => cancelAnimationFrame(request);
  }
  const timer = setTimeout(task);
  return () => clearTimeout(timer);
}

/** Shows one input on a canvas as a store says, until stopped. Nothing of it is left on screen or in the store then. */
export function startEngine(
  input: StackInput,
  openOptions: OpenOptions,
  canvas: HTMLCanvasElement,
  store: ViewportStore,
  options: () => EngineOptions & Partial<Record<(typeof SEE_DATASETS)[number], unknown>>,
): Engine {
  const opening = new AbortController();
  const { signal } = opening;
  const renderer = createCanvasRenderer(canvas, { backend: options().backend });
  const painted = withCompanions(settingNames((setting) => setting.painted));
  let heldWindow = windowHolder();
  let loader: FrameLoader | undefined;
  /** With no index, it is a picture to look at until the viewport is ready. */
  let loaded: { frame: Frame; index?: number; layers?: FrameLayers } | undefined;
  let layering: Layering | undefined;
  /** Settles once the code for layers has come, or has failed to. */
  let layersAsked: Promise<void> | undefined;
  let size: Size = { width: 0, height: 0 };
  let cancelPaint: (() => void) | undefined;
  let announced = false;

  function fail(thrown: unknown): void {
    if (signal.aborted) return;
    const error = toError(thrown);
    const repeated = store.getState().error?.message === error.message;
    if (loaded?.index === undefined) loaded = undefined;
    renderer.clear();
    store.setState({ status: 'error', error, early: false, shown: null, progress: null, draft: null });
    if (!repeated) options().onError?.(error);
  }

  function paint(onlyLayers?: boolean): void {
    cancelPaint?.();
    cancelPaint = undefined;
    if (!loaded) return;
    const { frame, index, layers } = loaded;
    const state = store.getState();
    const { view, invert, colorMap, sampling, stack } = state;
    // A frame that was already on its way when the reader began to draw is not wanted.
    if (state.draft && index !== state.shown?.index && index !== clampFrame(state.frame, stack)) return;
    const { overlayPlanes = true, shutters = true } = options();
    let shown: Omit<Shown, 'index'>;
    try {
      const voi =
        state.windowLevel ??
        fileVoi(frame, state.fileVoiIndex) ??
        (index === undefined ? windowHolder() : heldWindow)(frame);
      shown = { frame, voi, view, invert, colorMap, sampling, size, overlayPlanes, shutters, layers };
      renderer.draw(frame, {
        ...shown,
        onlyLayers,
        overlays: overlayPlanes,
        pixelRatio: size.width ? canvas.width / size.width : 1,
      });
    } catch (error) {
      if (index !== undefined) fail(error);
      return;
    }
    if (index === undefined) {
      store.setState({ early: true });
      return;
    }
    store.setState({
      status: 'ready',
      error: null,
      early: false,
      shown: { ...shown, index },
      ...(state.shown?.index !== index && { draft: null }),
    });
    if (announced || signal.aborted) return;
    announced = true;
    options().onLoad?.(stack as FrameStack);
  }

  function redraw(): void {
    if (loaded) cancelPaint ??= nextFrame(() => paint());
  }

  function request({ frame, stack, playing }: ViewportState): void {
    const previewSize =
      options().progressive && !playing ? Math.ceil(Math.max(size.width, size.height) / 2) : undefined;
    loader?.want(clampFrame(frame, stack), { looping: playing, previewSize, prefetch: options().prefetch });
  }

  function showEarly(frame: Frame): void {
    if (signal.aborted || store.getState().status !== 'loading') return;
    loaded = { frame };
    paint();
  }

  const keywords = (): Promise<void> | undefined =>
    SEE_DATASETS.some((name) => options()[name]) ? loadKeywords() : undefined;

  /** Counts the frames and failures that have come, so that one which waited does not replace a newer. */
  let arrivals = 0;

  function show(frame: Frame, index: number, layers?: FrameLayers): void {
    const arrival = ++arrivals;
    const missing = !announced && keywords();
    if (missing) {
      showEarly(frame);
      missing.then(() => arrival === arrivals && !signal.aborted && show(frame, index, layers), fail);
      return;
    }
    loaded = { frame, index, layers };
    // The first picture does not wait for an animation frame, which a background tab never has.
    if (announced) redraw();
    else paint();
  }

  function repaint(frame: Frame, layers?: FrameLayers): void {
    if (loaded?.frame !== frame) return;
    const onlyLayers = !cancelPaint && !!loaded.layers && loaded.layers === store.getState().shown?.layers;
    loaded.layers = layers;
    // As for the first picture, `ready` must not wait for an animation frame.
    paint(onlyLayers);
  }

  function updateLayers(): void {
    const { layers, layerGrid } = options();
    if (layerGrid !== store.getState().layerGrid) store.setState({ layerGrid });
    layering?.update();
    if (layersAsked || !(layers?.some(Boolean) || store.getState().labelMap)) return;
    store.setState({ layersPending: true });
    layersAsked = layerCode
      .load()
      .then((code) => {
        if (!signal.aborted) layering = code.startLayering(store, options, openOptions, signal, repaint);
      })
      .catch((thrown) => {
        if (signal.aborted) return;
        const error = toError(thrown);
        store.setState({ layersPending: false, layers: [{ id: '', name: '', status: 'error', error, style: {} }] });
        options().onError?.(error);
      });
  }

  function opened(stack: FrameStack): void {
    if (signal.aborted) return;
    loader = frameLoader(stack, {
      layersOn(frame, index, request) {
        if (layersAsked) showEarly(frame);
        return layersAsked?.then(() => layering?.on(frame, index, request));
      },
      loaded: show,
      loadedRuns: (loadedRuns) => store.setState({ loadedRuns }),
      failed(error) {
        arrivals++;
        loaded = undefined;
        fail(error);
      },
    });
    store.setState({ stack, progress: null });
  }

  store.setState({ ...NO_PICTURE, status: 'loading', selectedId: null });
  const stops = [
    store.subscribe((state, before) => {
      request(store.getState());
      if (state.resetCount !== before.resetCount) heldWindow = windowHolder();
      if (painted.some((name) => state[name] !== before[name])) redraw();
      if (state.labelMap !== before.labelMap) updateLayers();
      if (state.tool !== before.tool && state.draft) store.setState({ draft: null });
    }),
    watchSize(canvas, (css, pixels) => {
      if (css === size && canvas.width === pixels.width && canvas.height === pixels.height) return;
      size = css;
      Object.assign(canvas, pixels);
      // Resizing blanks a canvas, so this cannot wait.
      paint();
    }),
    runCine(store),
  ];
  const onProgress = (progress: ViewportState['progress']): void => {
    if (!signal.aborted && !loader) store.setState({ progress });
  };
  const onFirstPicture = (frame: Frame): void => void (loaded || showEarly(frame));
  // StrictMode stops its first engine at once, and that one need not have asked a server for anything.
  Promise.resolve()
    .then(() => readStack(input, { ...openOptions, signal, onProgress, onFirstPicture }))
    .then(opened, fail);

  return {
    redraw,
    updateLayers,
    stop() {
      opening.abort();
      for (const stop of stops) stop();
      cancelPaint?.();
      loader?.stop();
      loaded = undefined;
      renderer.clear();
      store.setState({ ...NO_PICTURE, selectedId: null });
    },
  };
}
