import type { Frame } from '@roentgen/image';
import { createCanvasRenderer } from '@roentgen/render';
import { type ReactElement, useRef, useState } from 'react';
import { watchSize } from '../../engine/canvas-size.ts';
import { useBeforePaint } from '../../hooks/use-latest.ts';
import { useViewport } from '../../hooks/use-viewport.ts';
import type { ViewportStore } from '../../store/types.ts';

interface EarlyPictureProps {
  frame: Frame;
  store: ViewportStore;
  /** Something else has taken the stage. */
  outdated: boolean;
}

/** Covers the stage with the first image of a listing, until the viewport of `store` has something to show. */
export function EarlyPicture({ frame, store, outdated }: EarlyPictureProps): ReactElement | null {
  const canvas = useRef<HTMLCanvasElement>(null);
  const settled = useViewport(({ status }) => status === 'ready' || status === 'error', store);
  const [replaced, setReplaced] = useState<Frame>();
  if ((settled || outdated) && replaced !== frame) setReplaced(frame);
  const shown = replaced !== frame;

  useBeforePaint(() => {
    const element = canvas.current;
    if (!element) return;
    const renderer = createCanvasRenderer(element, { backend: 'canvas' });
    return watchSize(element, (_, pixels) => {
      if (element.width === pixels.width && element.height === pixels.height) return;
      Object.assign(element, pixels);
      try {
        renderer.draw(frame);
      } catch {
        // A viewport says what is wrong with it, if the reader comes to it.
      }
    });
  }, [frame, shown]);

  return shown ? <canvas ref={canvas} className="roentgen-early" width={0} height={0} /> : null;
}
