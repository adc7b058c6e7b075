import type { Point } from '@roentgen/image';
import { type CanvasRenderer, createCanvasRenderer } from '@roentgen/render';
import { type KeyboardEvent, type ReactElement, useRef } from 'react';
import { useBeforePaint } from '../hooks/use-latest.ts';
import { useSelection, useStore } from '../hooks/use-store.ts';
import { useFullLabels } from '../labels.ts';
import type { Shown, ViewportState } from '../store/types.ts';
import { theme } from '../theme.ts';
import { clamp, lensCentre, lensSide, lensView } from './geometry.ts';
import { magnifierLabels } from './labels.ts';

const STEPS: Record<string, Point | undefined> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

function OpenLens({ shown, lens }: { shown: Shown; lens: NonNullable<ViewportState['lens']> }): ReactElement {
  const store = useStore();
  const labels = useFullLabels(magnifierLabels);
  const canvas = useRef<HTMLCanvasElement>(null);
  const renderer = useRef<CanvasRenderer>(undefined);
  const { size } = shown;
  const { keys, touch, at = { x: size.width / 2, y: size.height / 2 } } = lens;
  const side = lensSide(size);
  const pixels = Math.round(side * (globalThis.devicePixelRatio || 1));

  useBeforePaint(() => {
    if (!canvas.current) return;
    // It is small, and a page has few WebGL contexts to spare.
    const made = createCanvasRenderer(canvas.current, { backend: 'canvas' });
    renderer.current = made;
    return () => made.clear();
  }, []);
  useBeforePaint(() => {
    const view = lensView(shown, at);
    renderer.current?.draw(shown.frame, { ...shown, view, overlays: shown.overlayPlanes, pixelRatio: pixels / side });
  });
  useBeforePaint(() => {
    if (keys) canvas.current?.focus({ preventScroll: true });
  }, [keys]);

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    const [step, by] = [STEPS[event.key], event.shiftKey ? 40 : 8];
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    if (step) {
      const to = { x: clamp(at.x + by * step.x, 0, size.width), y: clamp(at.y + by * step.y, 0, size.height) };
      store.setState({ lens: { keys, at: to } });
    } else if (event.key === 'Enter' || event.key === 'Escape') {
      event.currentTarget.closest<HTMLElement>('[data-roentgen-viewport]')?.focus({ preventScroll: true });
    } else return;
    event.preventDefault();
  }

  const centre = lensCentre(at, size, touch);
  return (
    <canvas
      ref={canvas}
      data-lens=""
      role="img"
      aria-label={labels.magnifierHelp}
      tabIndex={keys ? -1 : undefined}
      width={pixels}
      height={pixels}
      onKeyDown={onKeyDown}
      onBlur={() => store.getState().lens?.keys && store.setState({ lens: undefined })}
      style={{
        position: 'absolute',
        left: centre.x - side / 2,
        top: centre.y - side / 2,
        width: side,
        height: side,
        borderRadius: '50%',
        outline: 'none',
        background: theme.background,
        boxShadow: `0 0 0 2px ${keys ? theme.accent : theme.text}, 0 0 6px 3px ${theme.halo}`,
        pointerEvents: 'none',
      }}
    />
  );
}

/** The picture with its layers, drawn again from the frame at a higher zoom. */
export function Lens(): ReactElement | null {
  const [shown, lens] = useSelection(({ shown, lens }) => [lens && shown, lens] as const);
  return lens && shown?.size.width && shown.size.height ? <OpenLens shown={shown} lens={lens} /> : null;
}
