import { calibratedFrame, colorBar, isColor, orientationLetters, scaleBar } from '@roentgen/render';
import { type CSSProperties, type ReactElement, useMemo } from 'react';
import { useSelection } from '../hooks/use-store.ts';
import { formatQuantity, scaleNote, useFullLabels } from '../labels.ts';
import { layerCode } from '../layers/lazy.ts';
import { overlayText, theme } from '../theme.ts';
import { Ramp } from './ramp.tsx';

const EDGES: Record<'left' | 'right' | 'top' | 'bottom', CSSProperties> = {
  left: { left: 10, top: '50%', transform: 'translateY(-50%)' },
  right: { right: 18, top: '50%', transform: 'translateY(-50%)' },
  top: { top: 6, left: '50%', transform: 'translateX(-50%)' },
  bottom: { bottom: 6, left: '50%', transform: 'translateX(-50%)' },
};

/** The side of the patient at each edge. The letters follow turns and flips. */
export function OrientationLetters(): ReactElement | null {
  const labels = useFullLabels();
  const letters = useSelection(({ shown }) => shown && orientationLetters(shown.frame, shown.view));
  if (!letters) return null;
  return (
    <>
      {(Object.keys(EDGES) as (keyof typeof EDGES)[]).map((edge) => (
        <div
          key={edge}
          data-edge={edge}
          style={{ ...overlayText, ...EDGES[edge], fontSize: '1.15em', fontWeight: 600 }}
        >
          {labels.orientation(letters[edge])}
        </div>
      ))}
    </>
  );
}

/** A bar of a round length. Absent where the frame has no one scale. */
export function ScaleBar(): ReactElement | null {
  const labels = useFullLabels();
  const bar = useSelection(({ shown, measurements }) => {
    const frame = shown && calibratedFrame(shown.frame, measurements, shown.index);
    const found = frame && scaleBar(frame, shown.size, shown.view);
    return found && { ...found, note: scaleNote(frame.spacingSource, labels) };
  });
  if (!bar) return null;
  return (
    <div style={{ ...overlayText, ...EDGES.bottom, bottom: 28, display: 'grid', justifyItems: 'center' }}>
      {formatQuantity({ value: bar.mm, unit: 'mm' }, labels) + (bar.note ? ` (${bar.note})` : '')}
      <div
        data-scale-bar={bar.mm}
        style={{
          width: bar.length,
          height: 5,
          boxSizing: 'border-box',
          border: '1px solid',
          borderTop: 0,
          filter: `drop-shadow(0 0 1px ${theme.halo})`,
        }}
      />
    </div>
  );
}

export interface ColorBarProps {
  /** Shows it in grey too, and not only under a colour map. */
  always?: boolean;
}

/** The colours from one end of the window to the other, with their values; and the same for each layer of values. */
export function ColorBar({ always }: ColorBarProps): ReactElement | null {
  const labels = useFullLabels();
  const tone = useSelection(({ shown }) => {
    if (!shown || isColor(shown.frame) || (shown.colorMap === 'gray' && !always)) return null;
    return { frame: shown.frame, voi: shown.voi, invert: shown.invert, colorMap: shown.colorMap };
  });
  const LayerBars = useSelection(({ layers }) => layers && layerCode.loaded?.LayerColorBars);
  const bar = useMemo(() => tone && colorBar(tone.frame, tone), [tone]);
  const text = (value: number): string =>
    formatQuantity({ value, unit: (!tone?.frame.windowsStoredValues && tone?.frame.unit) || '' }, labels);
  return (
    <>
      {bar && (
        <Ramp
          data-color-bar
          low={text(bar.min)}
          high={text(bar.max)}
          colors={bar.colors}
          style={{ ...overlayText, left: 36, top: '28%', bottom: '28%' }}
        />
      )}
      {LayerBars && <LayerBars />}
    </>
  );
}
