import type { FrameStack, Series, Slab } from '@roentgen/image';
import type { Measurement } from '@roentgen/render';
import { type ReactElement, useRef, useState } from 'react';
import { useControlled } from '../../hooks/use-controlled.ts';
import { useBeforePaint } from '../../hooks/use-latest.ts';
import { StoreContext } from '../../hooks/use-store.ts';
import { LabelsProvider } from '../../labels.ts';
import { DefaultOverlays } from '../../overlays/default-overlays.tsx';
import { withRef } from '../../with-ref.ts';
import { Part } from '../base/part.tsx';
import { seriesName } from '../base/text.ts';
import { usePartLabels } from '../base/use-part-labels.ts';
import { linkViewports } from '../linking/link-viewports.ts';
import { ReferenceLines } from '../linking/reference-lines.tsx';
import { PLANES, type PlaneName } from '../planes/planes.ts';
import { ThreePlaneView } from '../planes/three-plane-view.tsx';
import type { OfferListProps } from '../series/offer-list.tsx';
import { SeriesList } from '../series/series-list.tsx';
import { CineControls } from '../toolbar/cine-controls.tsx';
import { Bars } from './bars.tsx';
import { EarlyPicture } from './early-picture.tsx';
import { NothingOpen } from './nothing-open.tsx';
import { Pane } from './pane.tsx';
import { Panel, usePanels } from './panel.tsx';
import type { DicomViewerProps } from './props.ts';
import { Shortcuts, useHelpKey } from './shortcuts.tsx';
import { useViewerStores } from './stores.ts';
import { viewerStyles } from './styles.ts';
import { useContents } from './use-contents.ts';
import { useLabelMaps } from './use-label-maps.ts';
import { useListing } from './use-listing.ts';
import { usePaneLayers } from './use-pane-layers.ts';
import { usePaneRepeat, usePanes } from './use-panes.ts';
import { usePlaneSettings } from './use-plane-settings.ts';
import { useReveal } from './use-reveal.ts';
import { useUnsavedWarning } from './use-unsaved-warning.ts';

const NO_LABEL_MAPS: readonly never[] = [];

const GIVES_FOCUS_BACK =
  '.roentgen-bars > * > button:not([data-panel],[aria-haspopup]),.roentgen-bars [role=menuitemradio],.roentgen-cine button,.roentgen-segmenting > [role=toolbar] button,.roentgen-series-list button';

const Viewer = /* @__PURE__ */ withRef(function Viewer(props: DicomViewerProps): ReactElement {
  // biome-ignore format: the names that are not passed on to the element
  const {
    files, openOptions, studies: givenStudies, skipped: givenSkipped, progress: givenProgress, error: givenError,
    layout: givenLayout, defaultLayout = 'single', onLayoutChange, measurements, defaultMeasurements,
    onMeasurementsChange, startFrame, toolbarItems, overlays = <DefaultOverlays />, bindings, tools, autoFocus, children,
    actions, panels: ownPanels, stores: givenStores, series: givenSeries, onSeriesChange, onFrameChange, shapes,
    prefetch, startLayers, archive, onLabelMapChange, warnUnsaved, ...rest
  } = props;
  const labels = usePartLabels();
  const desk = useRef<HTMLDivElement>(null);
  const read = useListing(files, openOptions);
  const { studies, series, offers, skipped } = useContents(read, {
    studies: givenStudies,
    skipped: givenSkipped,
    series: givenSeries,
  });
  const progress = read.progress ?? givenProgress;
  const error = read.error ?? givenError;

  const stores = useViewerStores(givenStores, { measurements, defaultMeasurements, onMeasurementsChange });
  const [layout, setLayout] = useControlled(givenLayout, defaultLayout, onLayoutChange);
  const [plane, setPlane] = useState<PlaneName>('axial');
  const inPlanes = layout === 'planes';
  /** A series that the reader picked before its listing was done. */
  const [awaited, setAwaited] = useState<Series | null>(null);
  const { active, wanted, visible, placed, select } = usePanes(stores.panes, {
    open: series,
    series: givenSeries,
    layout,
    startFrame,
    onSeriesChange,
    onFrameChange,
  });
  const store = inPlanes ? stores.planes[plane] : stores.panes[active];
  const [repeat, setRepeat] = usePaneRepeat(stores.panes[active], inPlanes ? placed[active] : undefined);
  const layers = usePaneLayers(offers, startLayers);
  const labelMaps = useLabelMaps(studies, onLabelMapChange);
  useUnsavedWarning({
    store: (warnUnsaved ?? !(measurements || onMeasurementsChange)) ? stores.panes[0] : undefined,
    initial: defaultMeasurements,
    labelMaps: (warnUnsaved ?? !onLabelMapChange) ? labelMaps.all : NO_LABEL_MAPS,
  });
  const current = placed[active];
  const [linked, setLinked] = useState(false);
  const [slab, setSlab] = useState<Slab | null>(null);
  const [openPanel, setPanel] = useState<string | null>(null);
  const [dragged, setDragged] = useState<Series | null>(null);
  const [help, setHelp] = useState(false);
  useHelpKey(desk, () => setHelp(true));

  useBeforePaint(() => {
    if (linked) return linkViewports([...new Set([stores.panes[active], ...stores.panes])]);
  }, [linked, stores]);

  usePlaneSettings(stores, stores.panes[active], current, inPlanes);

  const focusViewport = (): void =>
    desk.current
      ?.querySelector<HTMLElement>(
        `${inPlanes ? `[data-plane=${plane}]` : `[data-pane="${wanted}"]`} > [data-roentgen-viewport]`,
      )
      ?.focus({ preventScroll: true, focusVisible: false } as FocusOptions);
  const hasSeries = series.length > 0;
  useBeforePaint(() => {
    if (hasSeries && autoFocus && !desk.current?.ownerDocument.querySelector('dialog[open]')) focusViewport();
  }, [hasSeries]);

  useBeforePaint(() => {
    if (!awaited || read.found.some((study) => study.series.includes(awaited))) return;
    const whole = series.find(({ id }) => id === awaited.id);
    if (whole) select(wanted, whole);
    setAwaited(null);
  }, [awaited, read.found]);

  const reveal = useReveal();
  function revealMeasurement({ id }: Measurement, stack: FrameStack, frame: number): void {
    const cut = PLANES.find((name) => stores.planes[name].getState().stack === stack);
    if (cut) {
      setPlane(cut);
      reveal(stores.planes[cut], stack, frame, id);
      return;
    }
    const at = [active, ...visible].find((index) => placed[index] === stack) ?? active;
    if (inPlanes) setLayout('single');
    select(at, stack as Series);
    reveal(stores.panes[at], stack, frame, id);
  }

  const countProblems = (): number =>
    studies.flatMap((study) => study.series).reduce((sum, { warnings }) => sum + warnings.length, skipped.length);
  const offered: OfferListProps | undefined =
    offers.fitting.size === 0
      ? undefined
      : {
          label: labels.layersFor(seriesName(current ?? {}, labels)),
          offers: (current && offers.fitting.get(current)) ?? [],
          layers: layers.on(active, current),
          onChange: (next) => current && layers.choose(active, current, next),
        };
  const panels = usePanels(
    {
      store,
      planes: stores.planes,
      studies,
      series,
      skipped,
      countProblems,
      offered,
      archive,
      onReveal: revealMeasurement,
    },
    ownPanels,
  );
  const panel = panels.find(({ id }) => id === openPanel);

  const pane = (at: number): ReactElement => (
    <Pane
      key={at}
      aria-label={visible.length > 1 ? labels.viewportNumber(at + 1) : labels.viewport}
      file={placed[at]}
      layers={layers.inputs(at, placed[at])}
      {...labelMaps.propsFor(placed[at])}
      store={stores.panes[at]}
      index={at}
      active={at === active}
      {...{ dragged, bindings, tools, shapes, prefetch }}
      onActivate={() => select(at)}
      onPlace={(dropped) => select(at, dropped)}
    >
      {at !== active && <ReferenceLines stores={[store]} />}
      {overlays}
    </Pane>
  );

  return (
    <Part {...rest} name="viewer" styles={viewerStyles} fills data-layout={layout} aria-busy={!!progress}>
      {/* biome-ignore lint/a11y/noStaticElementInteractions lint/a11y/useKeyWithClickEvents: only for the pointer */}
      <div
        ref={desk}
        className="roentgen-desk"
        data-panel={panel?.id}
        // After a click on a tool or a series, the reader's next key is meant for the image.
        onClick={({ detail, target }) => detail > 0 && (target as Element).closest(GIVES_FOCUS_BACK) && focusViewport()}
      >
        <Bars
          items={toolbarItems}
          {...{ store, layout, setLayout, linked, setLinked, slab, setSlab, panels, panel, setPanel }}
          onHelp={() => setHelp(true)}
        >
          <span className="roentgen-actions">
            <StoreContext.Provider value={store}>{actions}</StoreContext.Provider>
          </span>
        </Bars>
        {(hasSeries || read.found.length > 0) && (
          <SeriesList
            studies={[...read.found, ...studies]}
            value={awaited ?? current ?? null}
            onValueChange={(picked) => {
              const isOpen = series.includes(picked);
              setAwaited(isOpen ? null : picked);
              if (isOpen) select(wanted, picked);
            }}
            layers={offered?.layers}
            onLayersChange={(next, under) => layers.choose(wanted, under, next)}
            onSeriesDrag={inPlanes ? undefined : setDragged}
          />
        )}
        <div className="roentgen-stage">
          {!hasSeries ? (
            <NothingOpen {...{ progress, error, skipped }}>{children}</NothingOpen>
          ) : inPlanes ? (
            <ThreePlaneView
              file={current}
              layers={layers.inputs(active, current)}
              {...labelMaps.propsFor(current)}
              stores={stores.planes}
              data-active={plane}
              onPlaneFocus={setPlane}
              repeat={repeat}
              onRepeatChange={setRepeat}
              {...{ slab, bindings, tools, shapes }}
            >
              {overlays}
            </ThreePlaneView>
          ) : (
            <div className="roentgen-panes" data-layout={layout}>
              {visible.map(pane)}
            </div>
          )}
          {read.picture && (
            <EarlyPicture frame={read.picture} store={store} outdated={hasSeries && (inPlanes || !!read.progress)} />
          )}
          {hasSeries && progress && <progress aria-label={labels.loading} value={progress.done} max={progress.total} />}
          {hasSeries && error && (
            <p role="alert" className="roentgen-error">
              {labels.errorMessage(error)}
            </p>
          )}
        </div>
        {hasSeries && <CineControls store={store} />}
        {panel && (
          <Panel
            key={panel.id}
            {...{ panel, store }}
            onClose={() => {
              desk.current?.querySelector<HTMLElement>('button[data-panel][aria-pressed=true]')?.focus();
              setPanel(null);
            }}
          />
        )}
        {help && <Shortcuts onClose={() => setHelp(false)} />}
      </div>
    </Part>
  );
});

/** A whole viewer: series list, toolbar, one, two or four viewports or three planes, cine, layers, segments, measurements and tags. */
export const DicomViewer = /* @__PURE__ */ withRef(function DicomViewer({
  labels,
  ...props
}: DicomViewerProps): ReactElement {
  return (
    <LabelsProvider labels={labels}>
      <Viewer {...props} />
    </LabelsProvider>
  );
});
