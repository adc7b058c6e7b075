import type { FrameStack, Series } from '@roentgen/image';
import { planeNameOf } from '@roentgen/image/internal';
import { calibratedFrame, colorOf, fieldOf, findShape, locate, type Place } from '@roentgen/measure';
import { type Measurement, measurementOnFrame } from '@roentgen/render';
import { type CSSProperties, memo, type ReactElement, useEffect, useMemo, useState } from 'react';
import { toError } from '../../engine/errors.ts';
import { useLatest } from '../../hooks/use-latest.ts';
import { useViewport } from '../../hooks/use-viewport.ts';
import { textFor } from '../../labels.ts';
import { measurementText } from '../../measurements/text.ts';
import { placeText } from '../../overlays/status-text.ts';
import { tracksOf } from '../../store/tracks.ts';
import type { ViewportStore } from '../../store/types.ts';
import { theme } from '../../theme.ts';
import { tint } from '../base/base-styles.ts';
import { Icon, PathIcon } from '../base/icons.tsx';
import { joinWithDots, seriesName, slabText } from '../base/text.ts';
import { type AllLabels, usePartLabels } from '../base/use-part-labels.ts';
import { RowControls } from './row-controls.tsx';

export const rowStyles = (): string => `
.roentgen-measured { display: flex; align-items: center; padding-inline-end: 8px; border-top: 1px solid ${tint(theme.border, 60)} }
@media (hover: hover) { .roentgen-measured:hover { background: ${tint(theme.text, 5)} } }
.roentgen-measured:has([aria-current=true]) { background: ${tint(theme.accent, 12)} }
.roentgen-measured > :first-child {
  display: grid; flex: 1; grid-template-columns: auto minmax(0, 1fr); gap: 1px 10px; min-width: 0; margin: 0; padding: 9px 12px;
  border: 0; background: none; color: inherit; font: inherit; text-align: start; cursor: pointer;
}
.roentgen-measured > :first-child > svg { grid-row: span 3; color: ${theme.measurement} }
.roentgen-measured[data-hidden] > :first-child { color: ${theme.muted} }
.roentgen-measured-controls { display: grid; grid-template-columns: auto auto; place-items: center }
.roentgen-measured-controls > input { width: 24px; height: 24px; padding: 4px; border: 0; background: none; cursor: pointer }
.roentgen-measured-controls > ::-webkit-color-swatch-wrapper { padding: 0 }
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
  reveal: { readonly current: ((measurement: Measurement, stack: FrameStack, frame: number) => void) | undefined };
}

export const Row = /* @__PURE__ */ memo(function Row({ measurement, store, stacks, reveal }: RowProps): ReactElement {
  const labels = usePartLabels();
  const { id, type, label } = measurement;
  const selected = useViewport(({ selectedId }) => selectedId === id, store);
  const shapes = useViewport((state) => state.shapes, store);
  const shape = findShape(type, shapes);
  const name = label || textFor(shape?.name ?? type, labels);
  const place = usePlace(measurement, store, stacks);
  const frame = useViewport(
    ({ measurements }) => place && calibratedFrame(place.frame, measurements, place.index),
    store,
  );
  const color = colorOf(measurement);
  const results = useMemo(() => {
    const placed = place && measurementOnFrame(measurement, place.frame, place.index);
    try {
      return placed && frame && type !== 'text'
        ? measurementText(frame, { ...placed, label: undefined }, labels, shapes)
        : [];
    } catch (thrown) {
      return [labels.errorMessage(toError(thrown))];
    }
  }, [place, frame, type, measurement, labels, shapes]);
  const { update, select } = store.getState();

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
    <li
      className="roentgen-measured"
      data-hidden={fieldOf(measurement, 'hidden') || undefined}
      style={color && ({ '--roentgen-measurement': `rgb(${color.join(' ')})` } as CSSProperties)}
    >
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
      <RowControls {...{ measurement, name, store }} />
    </li>
  );
});
