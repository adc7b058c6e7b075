import { distance } from '@roentgen/measure';
import { type ReactElement, useEffect, useRef } from 'react';
import { useSelection, useStore, useViewTransform } from '../hooks/use-store.ts';
import { useFullLabels } from '../labels.ts';
import { intendedState } from '../store/state.ts';
import type { ViewportStore } from '../store/types.ts';
import { cover, overlayText, theme } from '../theme.ts';
import { activeSegment, sizeOfBrush } from './brush.ts';
import { warmUp } from './edit.ts';
import { segmentingLabels } from './labels.ts';
import { aimOf } from './tools.ts';

const SIZE_STEPS: Record<string, number> = { '[': 0.8, ']': 1.25 };

/** The keys that only these tools have. Gives whether it took the key. */
function takeKey(store: ViewportStore, key: string): boolean {
  const { brush, segmenting, update } = intendedState(store);
  const outline = segmenting?.outline;
  if (Object.hasOwn(SIZE_STEPS, key)) {
    const size = Number((sizeOfBrush(brush) * SIZE_STEPS[key]).toPrecision(2));
    update({ brush: { ...brush, size: Math.max(0.1, Math.min(500, size)) } });
  } else if (key === 'Backspace' && outline?.length) store.setState({ segmenting: { outline: outline.slice(0, -1) } });
  else return false;
  return true;
}

interface OverlayProps {
  /** The keyboard has focus on the viewport, so the place where Enter acts is marked. */
  aiming: boolean;
  keys: boolean;
}

/** The brush's edge, the outline that is being drawn, and what a tool has to say. */
export function SegmentingOverlay({ aiming, keys }: OverlayProps): ReactElement {
  const store = useStore();
  const labels = useFullLabels(segmentingLabels);
  const transform = useViewTransform();
  const svg = useRef<SVGSVGElement>(null);
  const [tool, frame, size, { outline, busy, error } = {}] = useSelection(
    (state) => [state.tool, state.shown?.frame, sizeOfBrush(state.brush), state.segmenting] as const,
  );
  const aim = useSelection(({ shown, pointer }) => shown && (pointer || aiming) && aimOf(shown, pointer));
  const color = useSelection(({ brush, labelMap, tool }) => {
    const active = labelMap?.segments.find(({ number }) => number === activeSegment(brush, labelMap));
    return active && tool !== 'eraser' ? `rgb(${active.color.join()})` : theme.text;
  });

  useEffect(
    () =>
      store.subscribe((state, before) => {
        const { segmenting } = state;
        // An outline belongs to one frame. A region goes on growing while the reader looks at others.
        const isStale = state.tool !== before.tool || (state.shown?.index !== before.shown?.index && !segmenting?.busy);
        if (segmenting && isStale) store.setState({ segmenting: undefined });
      }),
    [store],
  );
  useEffect(() => {
    warmUp(store);
    return () => store.setState({ segmenting: undefined });
  }, [store]);

  useEffect(() => {
    const root = svg.current?.closest<HTMLElement>('[data-roentgen-viewport]');
    if (!root || !keys) return;
    function onKeyDown(event: KeyboardEvent): void {
      if (event.target !== root || event.metaKey || (event.ctrlKey && !event.altKey)) return;
      if (takeKey(store, event.key)) event.preventDefault();
    }
    root.addEventListener('keydown', onKeyDown);
    return () => root.removeEventListener('keydown', onKeyDown);
  }, [store, keys]);

  let path = '';
  if (transform && frame && outline?.length) {
    const corners = outline.map(transform.toScreen);
    const { x, y } = corners[0];
    path = `M${x - 3} ${y - 3}h6v6h-6zM${[...corners, ...(aim ? [aim] : [])].map((each) => `${each.x} ${each.y}`).join('L')}`;
  }
  if (transform && frame && aim && (tool === 'brush' || tool === 'eraser')) {
    const radius = distance(
      transform.toScreen({ x: 0, y: 0 }),
      transform.toScreen({ x: size / 2 / (frame.spacing?.x ?? 1), y: 0 }),
    );
    path += `M${aim.x - radius} ${aim.y}a${radius} ${radius} 0 0 0 ${2 * radius} 0a${radius} ${radius} 0 0 0 ${-2 * radius} 0`;
  }
  if (aim && aiming) path += `M${aim.x - 4} ${aim.y}h8m-4 -4v8`;

  const note = { ...overlayText, inset: '18% 16px auto', whiteSpace: 'normal', textAlign: 'center' } as const;
  return (
    <>
      <svg ref={svg} aria-hidden="true" data-segmenting={tool} fill="none" style={{ ...cover, pointerEvents: 'none' }}>
        <path d={path} strokeWidth={3} opacity={0.6} style={{ stroke: theme.halo }} />
        <path
          d={path}
          strokeWidth={1.25}
          strokeDasharray={tool === 'eraser' ? 4 : undefined}
          style={{ stroke: color }}
        />
      </svg>
      {busy && (
        <div role="status" style={note}>
          {labels.growing}
        </div>
      )}
      {error && (
        <div role="alert" style={{ ...note, color: theme.error }}>
          {labels.errorMessage(error)}
        </div>
      )}
    </>
  );
}
