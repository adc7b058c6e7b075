import type { StackInput } from '@roentgen/image';
import {
  type ForwardedRef,
  forwardRef,
  type HTMLAttributes,
  type ReactElement,
  type ReactNode,
  type SyntheticEvent,
  useEffect,
  useId,
  useImperativeHandle,
  useRef,
  useState,
} from 'react';
import { type Engine, type EngineOptions, SEE_DATASETS, startEngine } from './engine/engine.ts';
import { useDefaultSize } from './hooks/use-default-size.ts';
import { useKeywords } from './hooks/use-keywords.ts';
import { useBeforePaint, useLatest } from './hooks/use-latest.ts';
import { useLazyOverlay } from './hooks/use-lazy-overlay.tsx';
import { useOpenOptions } from './hooks/use-open-options.ts';
import { useOwnStore } from './hooks/use-own-store.ts';
import { useStableInput } from './hooks/use-stable-input.ts';
import { StoreContext, useSelection } from './hooks/use-store.ts';
import { useWarmUp } from './hooks/use-warm-up.ts';
import { bindingOf } from './input/bindings.ts';
import { type InputController, type InputOptions, inputController, plainTool, toolNamed } from './input/controller.ts';
import { CornerMarks } from './input/corner-marks.tsx';
import { type Labels, LabelsProvider, useFullLabels } from './labels.ts';
import { layerCode } from './layers/lazy.ts';
import { Magnifier } from './magnifier/magnifier.tsx';
import { useMeasurementLayer } from './measurements/use-measurement-layer.tsx';
import { DefaultOverlays } from './overlays/default-overlays.tsx';
import { Failure } from './overlays/failure.tsx';
import { Announcer, StateMessage } from './overlays/messages.tsx';
import { isSegmenting, segmentingCode } from './segmenting/lazy.ts';
import { sameData } from './store/same-data.ts';
import { type SettingProps, withoutSettings } from './store/setting-props.ts';
import { internalsOf } from './store/state.ts';
import type { ViewportStore } from './store/types.ts';
import { cover, theme } from './theme.ts';

export interface DicomViewportProps
  extends SettingProps,
    EngineOptions,
    InputOptions,
    Omit<HTMLAttributes<HTMLDivElement>, 'onLoad' | 'onError'> {
  /** A File, bytes or a URL; several of them, or a zip; or a stack that is already open, such as a series. */
  file?: StackInput | null;
  /** From `createViewportStore`, to read and drive the viewport from outside. Viewports that share one move together. */
  store?: ViewportStore;
  /** Keeps the frame, window, view and inversion when `file` changes. */
  keepSettings?: boolean;
  /** Replaces texts, as `LabelsProvider` does. */
  labels?: Partial<Labels>;
  /** Shown over the image in place of `<DefaultOverlays />`. `null` shows nothing. */
  children?: ReactNode;
}

const DEFAULT_OVERLAYS = /* @__PURE__ */ <DefaultOverlays />;

const INPUT_EVENTS = {
  onPointerDown: 'down',
  onPointerMove: 'move',
  onPointerUp: 'up',
  onPointerCancel: 'cancel',
  onPointerLeave: 'leave',
  onKeyDown: 'key',
  onContextMenu: 'menu',
} as const;

function Viewport(props: DicomViewportProps & { rootRef: ForwardedRef<HTMLDivElement> }): ReactElement {
  // biome-ignore format: the names that are not passed on to the element
  const {
    file, store: givenStore, keepSettings, children = DEFAULT_OVERLAYS, style, rootRef, bindings, tools, shapes,
    openOptions, progressive, prefetch, overlayPlanes, shutters, layers, layerGrid, backend, onLoad, onError, ...rest
  } = withoutSettings(props);
  const root = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const engine = useRef<Engine>(undefined);
  const controller = useRef<InputController>(undefined);
  const latest = useLatest(props);
  const input = useStableInput(file);
  const optionsToOpen = useOpenOptions(input, openOptions);
  const lastInput = useRef(input);
  const { store, group, joined } = useOwnStore(props, givenStore);
  const hasKeywords = useKeywords(SEE_DATASETS.some((name) => props[name]));
  const labels = useFullLabels();
  useWarmUp(!input);
  const helpId = useId();
  const [focus, setFocus] = useState<'none' | 'within' | 'visible'>('none');
  const defaultSize = useDefaultSize(root, props.className, style);
  useImperativeHandle(rootRef, () => root.current as HTMLDivElement, []);

  useBeforePaint(() => {
    if (!joined.current) return;
    const replaced = lastInput.current && lastInput.current !== input;
    if (replaced && !latest.current.keepSettings) internalsOf(store).resetForNewFile();
    // A viewport that joins a group takes the preset that the others are on.
    else if (input && (replaced || group.members.length === 1)) store.setState({ fileVoiIndex: 0 });
    if (input) lastInput.current = input;
    if (!input || !canvas.current) return;
    const started = startEngine(input, optionsToOpen(), canvas.current, store, () => latest.current);
    engine.current = started;
    return () => {
      engine.current = undefined;
      started.stop();
    };
  }, [input, store]);

  // After the engine's effect, so that the engine has stopped by then.
  useBeforePaint(() => group.handOver, [store, group]);

  useBeforePaint(() => {
    const known = store.getState().shapes;
    const all = { ...known, ...shapes };
    if (shapes && hasKeywords && !sameData(all, known)) store.setState({ shapes: all });
  }, [store, shapes, hasKeywords]);

  useBeforePaint(() => engine.current?.updateLayers(), [layers, layerGrid, input, store]);

  useEffect(() => engine.current?.redraw(), [overlayPlanes, shutters, prefetch]);

  useBeforePaint(() => {
    const element = root.current;
    const marks = canvas.current?.nextElementSibling;
    if (!element || !marks) return;
    const started = inputController(element, marks, store, () => latest.current);
    controller.current = started;
    // React's own wheel listener is passive, and could not keep the page from scrolling.
    element.addEventListener('wheel', started.wheel, { passive: false });
    return () => {
      element.removeEventListener('wheel', started.wheel);
      started.stop();
    };
  }, [store]);

  const [stored, index, tool] = useSelection((state) => [state.status, state.shown?.index, state.tool] as const, store);
  // The server, and the first render, know only whether there is a file.
  const status = !input ? 'empty' : stored === 'empty' ? 'loading' : stored;
  const [layersPending, layerError, LayerNotices] = useSelection(
    (state) => [state.layersPending, state.layers?.[0]?.error, state.layers && layerCode.loaded?.LayerNotices] as const,
    store,
  );
  const busy = status === 'loading' || (status === 'ready' && layersPending);
  const segments = isSegmenting(tool) && !tools?.[tool];
  const measurements = useMeasurementLayer(store, {
    // A brush must be able to paint under a measurement's text.
    editable: bindings !== false && !segments,
    drawing: !plainTool(tool, { tools }),
  });
  const segmenting = useLazyOverlay(segmentingCode, status === 'ready' && segments, (code) => (
    <code.SegmentingOverlay aiming={focus === 'visible'} keys={!!bindingOf(bindings, 'keys')} />
  ));
  const left = bindingOf(bindings, 'left');
  const cursor =
    left && status === 'ready' ? toolNamed(left === 'active' ? tool : left, props, store)?.cursor : undefined;
  const takesTouch = status === 'ready' && (bindingOf(bindings, 'touch') || bindingOf(bindings, 'pinch'));

  const handlers = Object.entries(INPUT_EVENTS).map(([prop, method]) => [
    prop,
    (event: SyntheticEvent) => {
      (props[prop as keyof typeof INPUT_EVENTS] as ((event: SyntheticEvent) => void) | undefined)?.(event);
      controller.current?.[method](event.nativeEvent as PointerEvent & KeyboardEvent);
    },
  ]);

  return (
    <div
      role="application"
      aria-label={labels.viewport}
      aria-describedby={bindings === false ? undefined : helpId}
      aria-busy={busy}
      tabIndex={bindings === false ? undefined : 0}
      {...rest}
      {...Object.fromEntries(handlers)}
      ref={root}
      data-roentgen-viewport=""
      data-state={busy ? 'loading' : status}
      data-frame={index}
      onFocus={(event) => {
        props.onFocus?.(event);
        setFocus(event.target === event.currentTarget && event.target.matches(':focus-visible') ? 'visible' : 'within');
      }}
      onBlur={(event) => {
        props.onBlur?.(event);
        setFocus('none');
      }}
      style={{
        ...defaultSize,
        display: rest.hidden ? 'none' : 'grid',
        gridTemplate: 'minmax(0, 1fr) / minmax(0, 1fr)',
        boxSizing: 'border-box',
        overflow: 'hidden',
        outline: 'none',
        touchAction: takesTouch ? 'none' : undefined,
        cursor,
        ...style,
      }}
    >
      <div
        style={{
          position: 'relative',
          isolation: 'isolate',
          overflow: 'hidden',
          direction: 'ltr',
          background: theme.background,
          color: theme.text,
          font: theme.font,
          userSelect: 'none',
          WebkitUserSelect: 'none',
        }}
      >
        {/* The size that the viewport takes where its container gives it none. */}
        <div style={{ width: 512, height: 'min(512px, 100vw)' }} />
        <canvas ref={canvas} width={0} height={0} style={cover} />
        <CornerMarks />
        <StoreContext.Provider value={store}>
          <StateMessage status={status} />
          {children}
          {measurements}
          {segmenting}
          <Magnifier />
          {LayerNotices ? <LayerNotices /> : <Failure error={layerError} />}
          <Announcer focused={focus !== 'none'} />
        </StoreContext.Provider>
        <span id={helpId} hidden>
          {labels.keyboardHelp}
        </span>
        {focus === 'visible' && (
          <div
            data-focus-ring
            style={{
              ...cover,
              pointerEvents: 'none',
              boxShadow: `inset 0 0 0 2px ${theme.accent}`,
              outline: '2px solid transparent',
              outlineOffset: -2,
            }}
          />
        )}
      </div>
    </div>
  );
}

/** Shows a DICOM file, series or plane, and lets the reader scroll, window, zoom and measure it. */
export const DicomViewport = /* @__PURE__ */ forwardRef<HTMLDivElement, DicomViewportProps>(function DicomViewport(
  { labels, ...props },
  ref,
) {
  return (
    <LabelsProvider labels={labels}>
      <Viewport {...props} rootRef={ref} />
    </LabelsProvider>
  );
});
