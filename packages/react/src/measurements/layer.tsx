import type { Frame } from '@roentgen/image';
import { isOnFrame, type Measurement, type Size, type ViewTransform } from '@roentgen/render';
import { type KeyboardEvent, memo, type ReactElement, useId, useMemo, useRef, useState } from 'react';
import { useBeforePaint } from '../hooks/use-latest.ts';
import { useViewport, useViewportStore, useViewTransform } from '../hooks/use-viewport.ts';
import { useLabels } from '../labels.ts';
import { cover, theme } from '../theme.ts';
import { measurementLabels } from './labels.ts';
import { handlesOf, LINE_HEIGHT, pathOf, placeText, type TextPlace } from './shapes.ts';
import { measurementText } from './text.ts';
import { moved } from './tools.ts';

const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

interface ShapeProps {
  measurement: Measurement;
  frame: Frame;
  transform: ViewTransform;
  size: Size;
  selected: boolean;
  editable: boolean;
  helpId: string;
  onLabel(request: LabelRequest): void;
}

interface LabelRequest {
  id: string;
  place?: TextPlace;
}

const viewportOf = (element: Element): HTMLElement | null => element.closest('[data-roentgen-viewport]');

const Shape = /* @__PURE__ */ memo(function Shape(props: ShapeProps): ReactElement {
  const { measurement, frame, transform, size, selected, editable, helpId, onLabel } = props;
  const store = useViewportStore();
  const labels = useLabels(measurementLabels);
  const group = useRef<SVGGElement>(null);
  /** The handle that arrows move; the whole shape when undefined. */
  const [picked, pick] = useState<number>();
  const lines = useMemo(() => measurementText(frame, measurement, labels), [frame, measurement, labels]);
  const { id, type, points } = measurement;
  const onScreen = { type, points: points.map(transform.toScreen) };
  const path = pathOf(onScreen);
  const place = placeText(onScreen, lines, size);
  const color = selected ? theme.selected : theme.measurement;

  // Focus goes back to the viewport when its shape goes, so that undo and the other keys still work.
  useBeforePaint(() => {
    const element = group.current;
    return () => {
      if (element?.matches(':focus')) viewportOf(element)?.focus({ preventScroll: true });
    };
  }, []);

  function onKeyDown(event: KeyboardEvent): void {
    const arrow = ARROWS[event.key];
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    if (arrow) {
      const pixels = event.shiftKey ? 10 : 1;
      const [from, to] = [0, pixels].map((step) => transform.toImage({ x: arrow[0] * step, y: arrow[1] * step }));
      store.getState().saveMeasurement(moved(measurement, picked, { x: to.x - from.x, y: to.y - from.y }, frame));
    } else if (event.key === 'Enter') pick(picked === points.length - 1 ? undefined : (picked ?? -1) + 1);
    else if (event.key === 'F2') onLabel({ id, place });
    else {
      if (event.key === 'Escape') viewportOf(event.currentTarget)?.focus({ preventScroll: true });
      return;
    }
    event.preventDefault();
  }

  return (
    // biome-ignore lint/a11y/useSemanticElements: SVG has no button element
    <g
      ref={group}
      role="button"
      tabIndex={editable ? 0 : undefined}
      aria-label={`${labels[type]}: ${lines.join(', ')}`}
      aria-describedby={helpId}
      aria-disabled={!editable || undefined}
      data-measurement={id}
      data-selected={selected || undefined}
      onFocus={() => store.getState().select(id)}
      onBlur={() => pick(undefined)}
      onKeyDown={onKeyDown}
      fill="none"
      style={{ outline: 'none', cursor: 'move' }}
    >
      <path d={path} strokeWidth={3.5} opacity={0.6} style={{ stroke: theme.halo }} />
      <path d={path} strokeWidth={1.5} style={{ stroke: color }} />
      {editable && <path d={path} strokeWidth={12} pointerEvents="stroke" />}
      {place && (
        <text
          textAnchor={place.align}
          paintOrder="stroke"
          strokeWidth={3}
          strokeLinejoin="round"
          style={{ fill: color, stroke: theme.halo, whiteSpace: 'pre' }}
        >
          {lines.map((line, i) => (
            // biome-ignore lint/suspicious/noArrayIndexKey: a line is its place
            <tspan key={i} x={place.x} y={place.y + i * LINE_HEIGHT}>
              {line}
            </tspan>
          ))}
        </text>
      )}
      {editable &&
        handlesOf(onScreen).map(({ x, y }, i) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: a handle is its place
          <g key={i}>
            {selected && type !== 'probe' && (
              <circle cx={x} cy={y} r={picked === i ? 6 : 3.5} strokeWidth={1.5} style={{ stroke: color }} />
            )}
            {(selected || type !== 'ellipse') && (
              <circle cx={x} cy={y} r={10} data-handle={i} pointerEvents="all" style={{ cursor: 'crosshair' }} />
            )}
          </g>
        ))}
    </g>
  );
});

function LabelField({ id, place, onDone }: LabelRequest & { onDone(): void }): ReactElement | null {
  const store = useViewportStore();
  const labels = useLabels(measurementLabels);
  const measurement = useViewport(({ measurements }) => measurements.find((one) => one.id === id));
  if (!measurement) return null;
  const { label: before = '', ...rest } = measurement;
  return (
    <input
      // biome-ignore lint/a11y/noAutofocus: the reader has just asked for this field
      autoFocus
      aria-label={labels.measurementLabel}
      defaultValue={before}
      onKeyDown={({ key, currentTarget, nativeEvent }) => {
        if (nativeEvent.isComposing || (key !== 'Escape' && key !== 'Enter')) return;
        nativeEvent.preventDefault();
        if (key === 'Escape') currentTarget.value = before;
        viewportOf(currentTarget)?.focus({ preventScroll: true });
      }}
      onBlur={({ currentTarget }) => {
        const label = currentTarget.value.trim();
        if (label !== before) store.getState().saveMeasurement(label ? { ...rest, label } : rest);
        onDone();
      }}
      style={{
        position: 'absolute',
        left: `clamp(0px, ${(place?.x ?? 0) - (place?.align === 'end' ? 140 : 0)}px, 100% - 150px)`,
        top: Math.max(0, (place?.y ?? 0) - 2 * LINE_HEIGHT - 6),
        width: 140,
        font: 'inherit',
        color: theme.text,
        background: theme.surface,
        border: `1px solid ${theme.selected}`,
        userSelect: 'text',
      }}
    />
  );
}

/** The measurements of the frame on screen. */
export function MeasurementLayer({ editable }: { editable: boolean }): ReactElement | null {
  const [frame, index, size] = useViewport(({ shown }) => [shown?.frame, shown?.index, shown?.size] as const);
  const [measurements, draft, selectedId] = useViewport(
    (state) => [state.measurements, state.draft, state.selectedId] as const,
  );
  const transform = useViewTransform();
  const labels = useLabels(measurementLabels);
  const helpId = useId();
  const svg = useRef<SVGSVGElement>(null);
  const [labelling, setLabelling] = useState<LabelRequest>();

  // A measurement that has just been drawn or pressed takes the keys, if the viewport had them.
  useBeforePaint(() => {
    if (!selectedId || draft || !svg.current || !viewportOf(svg.current)?.matches(':focus')) return;
    svg.current.querySelector<SVGElement>('[data-selected]')?.focus({ preventScroll: true });
  }, [selectedId, draft, measurements]);

  if (!frame || !size || !transform) return null;
  const all = measurements.map((measurement) => (measurement.id === draft?.id ? draft : measurement));
  if (draft && !all.includes(draft)) all.push(draft);
  return (
    <>
      {/* biome-ignore lint/a11y/noSvgWithoutTitle: each shape in it has a name */}
      <svg ref={svg} style={{ ...cover, pointerEvents: 'none' }}>
        {all
          .filter((measurement) => isOnFrame(measurement, frame, index))
          .map((measurement) => (
            <Shape
              key={measurement.id}
              {...{ measurement, frame, transform, size, editable, helpId }}
              selected={measurement.id === selectedId || measurement.id === draft?.id}
              onLabel={setLabelling}
            />
          ))}
      </svg>
      <span id={helpId} hidden>
        {labels.measurementHelp}
      </span>
      {labelling && <LabelField key={labelling.id} {...labelling} onDone={() => setLabelling(undefined)} />}
    </>
  );
}
