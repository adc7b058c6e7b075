import type { LayerScale } from '@roentgen/objects';
import { type ReactElement, useMemo } from 'react';
import { useSelection } from '../hooks/use-store.ts';
import { formatQuantity, useFullLabels } from '../labels.ts';
import { Ramp } from '../overlays/ramp.tsx';
import type { LayerState } from '../store/types.ts';
import { overlayText } from '../theme.ts';

/** In CSS pixels. In a narrower viewport the bars would lie on the anatomy. */
const LEAST_WIDTH = 340;

function scaleOf({ layer, status, style }: LayerState): LayerScale | undefined {
  try {
    return status === 'ready' && style.visible && style.fill !== false ? layer?.scale?.(style) : undefined;
  } catch {
    // The layer's notice says what is wrong with its style.
    return undefined;
  }
}

/** A bar for each layer of values, on the side away from the image's own. */
export function LayerColorBars(): ReactElement | null {
  const labels = useFullLabels();
  const layers = useSelection(({ layers, shown }) =>
    shown && (shown.size.width || LEAST_WIDTH) >= LEAST_WIDTH ? layers : undefined,
  );
  const scales = useMemo(
    () =>
      layers?.flatMap((state) => {
        const scale = scaleOf(state);
        return scale ? { ...scale, id: state.id } : [];
      }),
    [layers],
  );
  if (!scales?.length) return null;
  return (
    <div style={{ ...overlayText, right: 40, top: '28%', bottom: '28%', display: 'flex', gap: 8 }}>
      {scales.map(({ id, unit, range, colors }) => {
        const [low, high] = range.map((value) =>
          formatQuantity({ value, unit: unit === 'SUV' ? labels.suv : unit }, labels),
        );
        return <Ramp key={id} data-layer-color-bar={id} {...{ low, high, colors }} style={{ justifyItems: 'end' }} />;
      })}
    </div>
  );
}
