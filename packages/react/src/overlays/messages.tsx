import { type CSSProperties, type ReactElement, useEffect, useState } from 'react';
import { useSelection, useStore } from '../hooks/use-store.ts';
import { useFullLabels } from '../labels.ts';
import { clampFrame } from '../store/state.ts';
import type { ViewportState } from '../store/types.ts';
import { cover, overlayText, theme, visuallyHidden } from '../theme.ts';
import { spokenText } from './status-text.ts';

const centred: CSSProperties = {
  ...cover,
  display: 'grid',
  placeContent: 'center',
  gap: 6,
  padding: 24,
  boxSizing: 'border-box',
  textAlign: 'center',
  overflowWrap: 'anywhere',
  fontSize: '1.1em',
  color: theme.muted,
};

const overPicture: CSSProperties = { ...overlayText, top: 30, left: '50%', transform: 'translateX(-50%)' };

/** A wait too short to notice shows nothing. */
export function appearLate(element: HTMLElement | null): void {
  element?.animate?.({ opacity: [0, 1] }, { delay: 250, duration: 150, fill: 'backwards' });
}

/** Says why there is no picture, or that the one asked for is yet to come. */
export function StateMessage({ status }: Pick<ViewportState, 'status'>): ReactElement | null {
  const labels = useFullLabels();
  const [error, progress, early] = useSelection((state) => [state.error, state.progress, state.early] as const);
  const staleIndex = useSelection(({ shown, frame, stack }) =>
    shown && shown.index !== clampFrame(frame, stack) ? shown.index : undefined,
  );
  if (status === 'error' && error) {
    return (
      <div key="error" role="alert" style={{ ...centred, userSelect: 'text' }}>
        <strong style={{ color: theme.error }}>{labels.errorTitle}</strong>
        <span style={{ maxWidth: '52ch' }}>{labels.errorMessage(error)}</span>
      </div>
    );
  }
  if (status === 'empty') return <div style={centred}>{labels.empty}</div>;
  if (status === 'loading') {
    return (
      <div key="loading" ref={appearLate} style={early ? overPicture : centred}>
        {progress && progress.total > 1 ? labels.loadingFiles(progress.done, progress.total) : labels.loading}
      </div>
    );
  }
  if (staleIndex === undefined) return null;
  return (
    <div key={staleIndex} ref={appearLate} style={overPicture}>
      {labels.loading}
    </div>
  );
}

/** Tells a screen reader what has changed, once it has stopped changing. Only the viewport with focus speaks. */
export function Announcer({ focused }: { focused: boolean }): ReactElement {
  const store = useStore();
  const labels = useFullLabels();
  const [text, setText] = useState('');
  useEffect(() => {
    if (!focused) return;
    let timer: ReturnType<typeof setTimeout> | undefined;
    let last = spokenText(store.getState(), labels);
    const unsubscribe = store.subscribe((state) => {
      const next = spokenText(state, labels);
      if (next === last) return;
      last = next;
      clearTimeout(timer);
      timer = setTimeout(setText, 400, next);
    });
    return () => {
      unsubscribe();
      clearTimeout(timer);
    };
  }, [store, labels, focused]);
  return (
    <div role="status" style={visuallyHidden}>
      {text}
    </div>
  );
}
