import type { ReactElement } from 'react';
import { useLazyOverlay } from '../hooks/use-lazy-overlay.tsx';
import { useSelection } from '../hooks/use-store.ts';
import type { ViewportStore } from '../store/types.ts';
import { measuringCode } from './lazy.ts';

/** Fetches and gives the measurement layer once there is a use for it. */
export function useMeasurementLayer(
  store: ViewportStore,
  { editable, drawing }: { editable: boolean; drawing: boolean },
): ReactElement | null {
  const needed = useSelection(
    ({ shown, draft, measurements }) => !!shown && (drawing || !!draft || measurements.length > 0),
    store,
  );
  return useLazyOverlay(measuringCode, needed, (code) => <code.MeasurementLayer {...{ editable, drawing }} />);
}
