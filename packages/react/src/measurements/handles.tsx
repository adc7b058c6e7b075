import { between, distance } from '@roentgen/measure';
import type { ReactElement } from 'react';
import type { Drawing } from './drawing.ts';
import { hasVertices } from './edits.ts';
import { handleStride, type Picked } from './shape-keys.ts';

/** An edge shorter than this has no room for a handle between those at its ends. */
const LEAST_EDGE = 44;
/** An outline of more points would be nothing but handles, and could not be pressed to be moved. */
const MOST_UNSELECTED = 32;

interface HandlesProps {
  drawing: Drawing;
  selected: boolean;
  unfinished: boolean;
  picked: Picked;
  color: string;
}

/** What reshapes a measurement. A `data-grip` takes a press even from a tool that draws. */
export function Handles({ drawing, selected, unfinished, picked, color }: HandlesProps): ReactElement | null {
  const { shape, handles } = drawing;
  if (!selected && (shape.detachedHandles || handles.length > MOST_UNSELECTED)) return null;
  if (unfinished && shape.freehand) return null;
  const target = { r: 10, pointerEvents: unfinished ? 'none' : 'all', 'data-grip': selected || undefined };
  const edges = selected && !unfinished && hasVertices(shape) ? handles.slice(0, shape.closed ? undefined : -1) : [];
  const stride = handleStride(drawing);
  return (
    <g style={{ cursor: selected ? 'pointer' : 'crosshair' }}>
      {edges.map((from, i) => {
        const to = handles[(i + 1) % handles.length];
        const { x, y } = between(from, to);
        return distance(from, to) < LEAST_EDGE ? null : (
          <g key={i}>
            <circle cx={x} cy={y} r={2.5} style={{ fill: color }} />
            <circle cx={x} cy={y} {...target} r={8} data-edge-handle={i} style={{ cursor: 'copy' }} />
          </g>
        );
      })}
      {handles.map(({ x, y }, i) =>
        i % stride ? null : (
          <g key={i}>
            {selected && (
              <circle cx={x} cy={y} r={picked === i ? 6 : 3.5} strokeWidth={1.5} style={{ stroke: color }} />
            )}
            <circle cx={x} cy={y} {...target} data-handle={i} />
          </g>
        ),
      )}
    </g>
  );
}
