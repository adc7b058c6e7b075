import type { Frame } from '@roentgen/image';
import { fieldOf } from '@roentgen/measure';
import type { ViewTransform } from '@roentgen/render';
import { type KeyboardEvent, memo, type ReactElement, useRef, useState } from 'react';
import { useBeforePaint } from '../hooks/use-latest.ts';
import { useStore } from '../hooks/use-store.ts';
import { textFor, useFullLabels } from '../labels.ts';
import { theme } from '../theme.ts';
import type { Drawing } from './drawing.ts';
import { awaitingFocus, changeable, viewportOf } from './edits.ts';
import { Handles } from './handles.tsx';
import type { LabelPlace } from './label-places.ts';
import { measurementLabels } from './labels.ts';
import { ARROWS, afterKey, type Picked } from './shape-keys.ts';
import { ASCENT, LINE_HEIGHT } from './text-box.ts';

interface ShapeProps extends Partial<LabelPlace> {
  drawing: Drawing;
  frame: Frame;
  transform: ViewTransform;
  selected: boolean;
  editable: boolean;
  /** It is not yet saved, so the pointer passes through it. */
  unfinished: boolean;
  /** A drag on its outline draws another. */
  drawnOver: boolean;
  helpId: string;
}

/** One measurement, which can be focused, and moved by keys. */
export const Shape = /* @__PURE__ */ memo(function Shape(props: ShapeProps): ReactElement {
  const { drawing, frame, transform, selected, editable, unfinished, drawnOver, helpId, left, top, align, leader } =
    props;
  const { id, measurement, shape, lines, text, outline, hitArea } = drawing;
  const store = useStore();
  const labels = useFullLabels(measurementLabels);
  const group = useRef<SVGGElement>(null);
  const [picked, pick] = useState<Picked>();
  const locked = fieldOf(measurement, 'locked');
  const color = drawing.color ?? (selected ? theme.selected : theme.measurement);
  const pressable = editable && !unfinished;
  const box =
    left === undefined || top === undefined ? undefined : { x: left, y: top, width: text.width, height: text.height };

  useBeforePaint(() => {
    if (unfinished || awaitingFocus.get(store) !== id) return;
    group.current?.focus({ preventScroll: true });
    queueMicrotask(() => awaitingFocus.delete(store));
  }, [store, id, unfinished]);

  useBeforePaint(() => {
    const element = group.current;
    // Focus goes back to the viewport when its shape goes, so that undo and the other keys still work.
    return () => {
      if (element?.matches(':focus') && awaitingFocus.get(store) !== id) {
        viewportOf(element)?.focus({ preventScroll: true });
      }
    };
  }, [store, id]);

  function onKeyDown(event: KeyboardEvent): void {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    if (event.key === 'Escape') viewportOf(event.currentTarget)?.focus({ preventScroll: true });
    const last = changeable(store, id);
    const label = box && outline ? { x: box.x + box.width / 2, y: box.y + box.height / 2 } : undefined;
    const after = last && afterKey(event, last, { drawing, picked, frame, transform, label });
    if (after) {
      if (after[0] !== last) store.getState().saveMeasurement(after[0]);
      pick(after[1]);
    }
    // On one that is locked, these must not scroll the stack or place another shape.
    if (after || event.key === 'Enter' || ARROWS[event.key]) event.preventDefault();
  }

  const x = box && box.x + (align === 'end' ? box.width : 0);
  const grip = (held: boolean) => (held && !locked ? { 'data-grip': true, style: { cursor: 'move' } } : undefined);
  return (
    // biome-ignore lint/a11y/useSemanticElements: SVG has no button element
    <g
      ref={group}
      role="button"
      tabIndex={pressable ? 0 : undefined}
      aria-label={`${textFor(shape.name, labels)}: ${[...lines, ...(locked ? [labels.locked] : [])].join(', ')}`}
      aria-describedby={locked ? undefined : helpId}
      aria-disabled={!editable || undefined}
      data-measurement={id}
      data-selected={selected || undefined}
      onFocus={() => store.getState().select(id)}
      onBlur={() => pick(undefined)}
      onKeyDown={onKeyDown}
      fill="none"
      strokeLinejoin="round"
      style={{ outline: 'none', cursor: drawnOver ? undefined : locked ? 'default' : 'move' }}
    >
      <path d={outline} strokeWidth={3.5} opacity={0.6} style={{ stroke: theme.halo }} />
      <path d={outline} strokeWidth={selected && drawing.color ? 2.5 : 1.5} style={{ stroke: color }} />
      {leader && <path data-leader d={leader} strokeDasharray="2 3" style={{ stroke: color }} />}
      {pressable && <path d={outline} strokeWidth={12} pointerEvents="stroke" />}
      {pressable && hitArea && <path d={hitArea} pointerEvents="fill" {...grip(selected)} />}
      {box && (
        <text
          textAnchor={align}
          paintOrder="stroke"
          strokeWidth={3}
          style={{ fill: color, stroke: theme.halo, whiteSpace: 'pre' }}
        >
          {text.rows.map((row, i) => (
            <tspan key={i} x={x} y={box.y + ASCENT + i * LINE_HEIGHT}>
              {row}
              {/* Keeps the lines apart when they are read as text, and takes no part in aligning them. */}
              {i < text.rows.length - 1 && <tspan x={x}> </tspan>}
            </tspan>
          ))}
        </text>
      )}
      {box && (picked === 'label' || (selected && !outline)) && (
        <rect
          x={box.x - 3}
          y={box.y - 1}
          width={box.width + 6}
          height={box.height + 2}
          rx={3}
          style={{ stroke: color }}
        />
      )}
      {box && pressable && (
        <rect {...box} pointerEvents="all" data-label={outline ? '' : undefined} {...grip(selected || !!outline)} />
      )}
      {editable && !locked && <Handles {...{ drawing, selected, picked, color, unfinished }} />}
    </g>
  );
});
