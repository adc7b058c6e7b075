import type { Frame } from '@roentgen/image';
import { movePoints, type Shapes, shapeOf } from '@roentgen/measure';
import type { FrameLayers, Measurement, Size, ViewTransform } from '@roentgen/render';
import { type KeyboardEvent, memo, type ReactElement, useMemo, useRef, useState } from 'react';
import { useBeforePaint } from '../hooks/use-latest.ts';
import { useStore } from '../hooks/use-store.ts';
import { textFor, useFullLabels } from '../labels.ts';
import { theme } from '../theme.ts';
import { drawingOf, LINE_HEIGHT } from './drawing.ts';
import { viewportOf } from './label-field.tsx';
import { measurementLabels } from './labels.ts';
import { textOn } from './text.ts';
import { awaitingFocus, newest } from './tools.ts';

const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

interface ShapeProps {
  measurement: Measurement;
  shapes: Shapes | undefined;
  frame: Frame;
  layers: FrameLayers | undefined;
  transform: ViewTransform;
  size: Size;
  selected: boolean;
  editable: boolean;
  helpId: string;
}

/** One measurement, which can be focused, and moved by keys. */
export const Shape = /* @__PURE__ */ memo(function Shape(props: ShapeProps): ReactElement {
  const { measurement, shapes, frame, layers, transform, size, selected, editable, helpId } = props;
  const store = useStore();
  const labels = useFullLabels(measurementLabels);
  const group = useRef<SVGGElement>(null);
  /** The handle that arrows move; the whole shape when undefined. */
  const [picked, pick] = useState<number>();
  const shape = shapeOf(measurement, shapes);
  const lines = useMemo(
    () => textOn({ frame, layers }, measurement, labels, shapes),
    [frame, layers, measurement, labels, shapes],
  );
  const { id, points } = measurement;
  const { outline: path, hitArea, handles, textPlace: place } = drawingOf(shape, points, { lines, transform, size });
  const color = selected ? theme.selected : theme.measurement;

  useBeforePaint(() => {
    const element = group.current;
    if (awaitingFocus.get(store) === id) {
      element?.focus({ preventScroll: true });
      queueMicrotask(() => awaitingFocus.delete(store));
    }
    // Focus goes back to the viewport when its shape goes, so that undo and the other keys still work.
    return () => {
      if (element?.matches(':focus')) viewportOf(element)?.focus({ preventScroll: true });
    };
  }, [store, id]);

  function onKeyDown(event: KeyboardEvent): void {
    const arrow = ARROWS[event.key];
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    if (arrow) {
      const pixels = event.shiftKey ? 10 : 1;
      const [from, to] = [0, pixels].map((step) => transform.toImage({ x: arrow[0] * step, y: arrow[1] * step }));
      const [last, by] = [newest(store, id), { x: to.x - from.x, y: to.y - from.y }];
      if (last)
        store
          .getState()
          .saveMeasurement({ ...last, points: movePoints(shape, last.points, { handle: picked, by, frame }) });
    } else if (event.key === 'Enter') {
      const next = (picked ?? -1) + 1;
      pick(next < Math.min(points.length, handles.length) ? next : undefined);
    } else {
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
      aria-label={`${textFor(shape.name, labels)}: ${lines.join(', ')}`}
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
      {editable && hitArea && <path d={hitArea} pointerEvents="fill" />}
      {place && (
        <text
          textAnchor={place.align}
          paintOrder="stroke"
          strokeWidth={3}
          strokeLinejoin="round"
          style={{ fill: color, stroke: theme.halo, whiteSpace: 'pre' }}
        >
          {lines.map((line, i) => (
            <tspan key={i} x={place.x} y={place.y + i * LINE_HEIGHT}>
              {line}
              {/* Keeps the lines apart when they are read as text, and takes no part in aligning them. */}
              {i < lines.length - 1 && <tspan x={place.x}> </tspan>}
            </tspan>
          ))}
        </text>
      )}
      {editable &&
        handles.map(({ x, y }, i) => (
          <g key={i}>
            {selected && (
              <circle cx={x} cy={y} r={picked === i ? 6 : 3.5} strokeWidth={1.5} style={{ stroke: color }} />
            )}
            {(selected || !shape.detachedHandles) && (
              <circle cx={x} cy={y} r={10} data-handle={i} pointerEvents="all" style={{ cursor: 'crosshair' }} />
            )}
          </g>
        ))}
    </g>
  );
});
