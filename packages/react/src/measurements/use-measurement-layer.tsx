import type { ReactElement } from 'react';
import { useCode } from '../hooks/use-code.ts';
import { useSelection } from '../hooks/use-store.ts';
import { Failure } from '../overlays/failure.tsx';
import type { ViewportStore } from '../store/types.ts';
import { loadedMeasurements, loadMeasurements } from './lazy.ts';

/** Fetches and gives the measurement layer once there is a use for it. */
export function useMeasurementLayer(
  store: ViewportStore,
  { editable, drawing }: { editable: boolean; drawing: boolean },
): ReactElement | null {
  const needed = useSelection(
    ({ shown, draft, measurements }) => !!shown && (drawing || !!draft || measurements.length > 0),
    store,
  );
  const [code, error] = useCode(needed, loadMeasurements, loadedMeasurements);
  if (!needed) return null;
  return code ? <code.MeasurementLayer editable={editable} drawing={drawing} /> : <Failure error={error} />;
}
