import type { PointerEvent, ReactElement } from 'react';
import { useSelection, useStore } from '../hooks/use-store.ts';
import { CornerMarks, localPoint } from '../input/corner-marks.tsx';
import { useFullLabels } from '../labels.ts';
import { tracksOf } from '../store/tracks.ts';
import { theme } from '../theme.ts';
import { placeText } from './status-text.ts';

const MIN_THUMB = 24;

/** The place among the slices, which can be dragged. Keys and the wheel reach it through the viewport. */
export function FrameScrollbar(): ReactElement | null {
  const store = useStore();
  const labels = useFullLabels();
  const tracks = tracksOf(useSelection(({ frame, stack }) => ({ frame, stack })));
  const { at: index, count, frameAt } = tracks.slices;
  const loadedRuns = useSelection((state) => state.loadedRuns);
  if (count < 2) return null;

  function seek({ currentTarget, nativeEvent }: PointerEvent): void {
    const { clientWidth: width, clientHeight: height, children } = currentTarget;
    const { y } = localPoint(children[0], { width, height }, nativeEvent);
    const thumb = Math.max(MIN_THUMB, height / count);
    store.getState().update({ frame: frameAt(((y - thumb / 2) / (height - thumb)) * (count - 1)) });
  }

  const percent = (100 * index) / (count - 1);
  return (
    <div
      role="slider"
      tabIndex={-1}
      aria-label={labels.frame}
      aria-orientation="vertical"
      aria-valuemin={1}
      aria-valuemax={count}
      aria-valuenow={index + 1}
      aria-valuetext={placeText(tracks, labels)}
      onPointerDown={(event) => {
        if (event.button) return;
        event.preventDefault();
        event.currentTarget.focus({ preventScroll: true });
        if (event.isTrusted) event.currentTarget.setPointerCapture?.(event.pointerId);
        seek(event);
      }}
      onPointerMove={(event) => event.currentTarget.hasPointerCapture?.(event.pointerId) && seek(event)}
      style={{
        position: 'absolute',
        inset: '4px 0 4px auto',
        width: 16,
        cursor: 'default',
        touchAction: 'none',
        outline: 'none',
      }}
    >
      <CornerMarks />
      <div
        style={{
          position: 'absolute',
          inset: '0 5px',
          borderRadius: 3,
          background: theme.border,
          opacity: 0.5,
        }}
      />
      {loadedRuns?.map(([from, to]) => (
        <div
          key={from}
          data-loaded={`${from}-${to - 1}`}
          style={{
            position: 'absolute',
            left: 7,
            right: 7,
            top: `${(100 * from) / count}%`,
            height: `${(100 * (to - from)) / count}%`,
            background: theme.accent,
            opacity: 0.7,
          }}
        />
      ))}
      <div
        style={{
          position: 'absolute',
          left: 5,
          right: 5,
          top: `${percent}%`,
          height: `${100 / count}%`,
          minHeight: MIN_THUMB,
          transform: `translateY(${-percent}%)`,
          borderRadius: 3,
          background: theme.muted,
        }}
      />
    </div>
  );
}
