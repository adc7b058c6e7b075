import { DicomError } from '@roentgen/core';
import type { FrameStack, Series } from '@roentgen/image';
import { planeNameOf } from '@roentgen/image/internal';
import { findShape, locate, type Place } from '@roentgen/measure';
import { type Measurement, measurementOnFrame, parseMeasurements } from '@roentgen/render';
import { memo, type ReactElement, useEffect, useMemo, useState } from 'react';
import { toError } from '../../engine/errors.ts';
import { useLatest } from '../../hooks/use-latest.ts';
import { useViewport, useViewportStore } from '../../hooks/use-viewport.ts';
import { textFor } from '../../labels.ts';
import { measurementText } from '../../measurements/text.ts';
import { placeText } from '../../overlays/status-text.ts';
import { intendedState } from '../../store/state.ts';
import { tracksOf } from '../../store/tracks.ts';
import type { ViewportStore } from '../../store/types.ts';
import { theme } from '../../theme.ts';
import { withRef } from '../../with-ref.ts';
import { tint } from '../base/base-styles.ts';
import { ToolbarButton } from '../base/button.tsx';
import { download } from '../base/download.ts';
import { Icon, PathIcon } from '../base/icons.tsx';
import { Part, type RootProps } from '../base/part.tsx';
import { joinWithDots, seriesName, slabText } from '../base/text.ts';
import { type AllLabels, usePartLabels } from '../base/use-part-labels.ts';
import { FileButton } from '../files/file-button.tsx';

export interface MeasurementListProps extends RootProps<'children'> {
  /** The viewport whose measurements are listed. A child of a viewport needs none. */
  store?: ViewportStore;
  /** Other stacks that the measurements may be on. */
  stacks?: readonly FrameStack[];
  /** Called when one is picked, in place of scrolling the viewport to it. */
  onReveal?(measurement: Measurement, stack: FrameStack, frame: number): void;
}

const MAX_FILE_BYTES = 16 * 2 ** 20;
const PAGE = 100;

const styles = (): string => `
:where(.roentgen-measurement-list) { display: flex; flex-direction: column; min-height: 0; background: ${theme.surface} }
.roentgen-measurement-list > ul { overflow: auto }
.roentgen-measurement-list > .roentgen-error { margin: 0; padding: 0 12px 8px }
.roentgen-measurement-actions { display: flex; gap: 6px; padding: 8px 10px }
.roentgen-measurement-actions > :last-child { margin-inline-start: auto }
.roentgen-measured { display: flex; align-items: center; padding-inline-end: 8px; border-top: 1px solid ${tint(theme.border, 60)} }
@media (hover: hover) { .roentgen-measured:hover { background: ${tint(theme.text, 5)} } }
.roentgen-measured:has([aria-current=true]) { background: ${tint(theme.accent, 12)} }
.roentgen-measured > :first-child {
  display: grid; flex: 1; grid-template-columns: auto minmax(0, 1fr); gap: 1px 10px; min-width: 0; margin: 0; padding: 9px 12px;
  border: 0; background: none; color: inherit; font: inherit; text-align: start; cursor: pointer;
}
.roentgen-measured > :first-child > svg { grid-row: span 3; color: ${theme.measurement} }
.roentgen-measured b { font-weight: 600 }
.roentgen-results { display: flex; flex-wrap: wrap; gap: 0 12px; font-variant-numeric: tabular-nums }
`;

/** Where a measurement's frame is: undefined while that is being found out, and null if it is in none of the stacks. */
function usePlace(
  measurement: Measurement,
  store: ViewportStore,
  stacks: readonly FrameStack[],
): Place | null | undefined {
  const [found, setFound] = useState<{ stacks: typeof stacks; anchor: string; place: Place | null }>();
  const latest = useLatest({ measurement, store });
  const anchor = JSON.stringify([
    measurement.instanceUid,
    measurement.frame,
    measurement.plane,
    measurement.tile,
    measurement.cut,
  ]);
  const place = found?.anchor === anchor ? found.place : undefined;
  const known = !!place && stacks.includes(place.stack);
  useEffect(() => {
    if (known) return;
    const { measurement, store } = latest.current;
    const { shown, stack } = store.getState();
    if (shown && stack && !shown.frame.previewOf && measurementOnFrame(measurement, shown.frame, shown.index)) {
      return setFound({ stacks, anchor, place: { stack, index: shown.index, frame: shown.frame } });
    }
    const controller = new AbortController();
    void locate(measurement, stacks, controller.signal).then((located) => {
      if (!controller.signal.aborted) setFound({ stacks, anchor, place: located ?? null });
    });
    return () => controller.abort();
  }, [anchor, stacks, known, latest]);
  return known ? place : found?.stacks === stacks && place === null ? null : undefined;
}

/** The reformatted plane that a measurement is on, with what must be chosen to see it again. */
function cutText({ instanceUid, plane, cut }: Measurement, labels: AllLabels): string | undefined {
  if (instanceUid || !plane) return undefined;
  const repeat = cut?.repeat;
  return joinWithDots(
    labels[planeNameOf(plane)],
    cut?.slab && slabText(cut.slab, labels),
    repeat !== undefined && labels.repeatNumber(repeat + 1),
  );
}

interface RowProps {
  measurement: Measurement;
  store: ViewportStore;
  stacks: readonly FrameStack[];
  reveal: { readonly current: MeasurementListProps['onReveal'] };
}

const Row = /* @__PURE__ */ memo(function Row({ measurement, store, stacks, reveal }: RowProps): ReactElement {
  const labels = usePartLabels();
  const { id, type, label } = measurement;
  const selected = useViewport(({ selectedId }) => selectedId === id, store);
  const shapes = useViewport((state) => state.shapes, store);
  const shape = findShape(type, shapes);
  const name = label || textFor(shape?.name ?? type, labels);
  const place = usePlace(measurement, store, stacks);
  const results = useMemo(() => {
    const placed = place && measurementOnFrame(measurement, place.frame, place.index);
    try {
      return placed ? measurementText(place.frame, { ...placed, label: undefined }, labels, shapes) : [];
    } catch (thrown) {
      return [labels.errorMessage(toError(thrown))];
    }
  }, [place, measurement, labels, shapes]);
  const { update, select, deleteMeasurement } = store.getState();

  function show(): void {
    if (!place) return;
    if (!reveal.current && place.stack === store.getState().stack) update({ frame: place.index, playing: false });
    select(id);
    reveal.current?.(measurement, place.stack, place.index);
  }

  const cut = cutText(measurement, labels);
  const elsewhere = cut ? labels.planeElsewhere(cut) : labels.measurementElsewhere;
  function where({ stack, index }: Place): string {
    const tracks = tracksOf({ stack, frame: index });
    return joinWithDots(
      'uid' in stack ? seriesName(stack as Series, labels) : cut,
      tracks.repeat && labels.repeatName(tracks.repeat.label),
      stack.frameCount > 1 && placeText(tracks, labels),
    );
  }
  return (
    <li className="roentgen-measured">
      <button type="button" aria-current={selected} aria-disabled={!place || undefined} onClick={show}>
        {shape?.icon ? <PathIcon path={shape.icon} /> : <Icon name="measurements" />}
        <b className="roentgen-line">{name}</b>
        <span className="roentgen-results">
          {results.map((result) => (
            <span key={result}>{result} </span>
          ))}
        </span>
        <span className="roentgen-line roentgen-muted">
          {place ? where(place) : place === null ? elsewhere : labels.loading}
        </span>
      </button>
      <ToolbarButton
        label={labels.deleteMeasurement(name)}
        onClick={({ currentTarget }) => {
          // Focus would otherwise fall back to the top of the page.
          currentTarget.closest('ul')?.focus();
          deleteMeasurement(id);
        }}
      >
        <Icon name="remove" size={18} />
      </ToolbarButton>
    </li>
  );
});

/** One array for as long as it holds the same stacks, so that they can be written inline. */
function useStacks(all: (FrameStack | null)[]): readonly FrameStack[] {
  const next = [...new Set(all)].filter((stack) => stack !== null);
  const [kept, keep] = useState(next);
  const members = new Set(kept);
  if (next.length === kept.length && next.every((stack) => members.has(stack))) return kept;
  keep(next);
  return next;
}

/** A viewport's measurements with their results, to go to, delete, save as JSON and load again. */
export const MeasurementList = /* @__PURE__ */ withRef(function MeasurementList({
  store: given,
  stacks = [],
  onReveal,
  ...rest
}: MeasurementListProps): ReactElement {
  const store = useViewportStore(given);
  const labels = usePartLabels();
  const [measurements, stack] = useViewport((state) => [state.measurements, state.stack] as const, store);
  const searched = useStacks([stack, ...stacks]);
  const reveal = useLatest(onReveal);
  const [error, setError] = useState<Error>();
  const [limit, setLimit] = useState(PAGE);

  async function load(files: File[]): Promise<void> {
    try {
      const loaded: Measurement[][] = [];
      for (const file of files) {
        if (file.size > MAX_FILE_BYTES) {
          throw new DicomError('invalid-measurement', `${file.name} is too large to be a list of measurements.`);
        }
        loaded.push(parseMeasurements(await file.text()));
      }
      const all = [...intendedState(store).measurements, ...loaded.flat()];
      store.getState().update({ measurements: [...new Map(all.map((each) => [each.id, each])).values()] });
      setError(undefined);
    } catch (thrown) {
      setError(toError(thrown));
    }
  }

  const save = (): void =>
    download(new Blob([JSON.stringify(measurements, null, 2)], { type: 'application/json' }), 'measurements.json');
  const none = measurements.length === 0;
  return (
    <Part
      role="group"
      aria-label={labels.measurements}
      data-roentgen-control=""
      {...rest}
      name="measurement-list"
      styles={styles}
    >
      <div className="roentgen-measurement-actions">
        <ToolbarButton label={labels.saveMeasurements} disabled={none} onClick={save} />
        <FileButton label={labels.loadMeasurements} accept=".json,application/json" onFiles={load} />
        <ToolbarButton
          label={labels.clearMeasurements}
          disabled={none}
          onClick={() => store.getState().update({ measurements: [] })}
        />
      </div>
      {error && (
        <p role="alert" className="roentgen-error">
          {labels.errorMessage(error)}
        </p>
      )}
      {none && <p className="roentgen-note">{labels.noMeasurements}</p>}
      <ul className="roentgen-list" tabIndex={-1}>
        {measurements.slice(0, limit).map((measurement) => (
          <Row key={measurement.id} stacks={searched} {...{ measurement, store, reveal }} />
        ))}
      </ul>
      {measurements.length > limit && <ToolbarButton label={labels.showMore} onClick={() => setLimit(limit * 4)} />}
    </Part>
  );
});
