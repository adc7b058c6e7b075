import type { Measurement } from '@roentgen/render';
import { useMemo, useRef, useState } from 'react';
import { useBeforePaint } from '../../hooks/use-latest.ts';
import { useSettingProps } from '../../hooks/use-setting-props.ts';
import { createViewportStore } from '../../store/create-store.ts';
import { share } from '../../store/link.ts';
import type { MeasurementChange } from '../../store/measurement-change.ts';
import { createRequests } from '../../store/requests.ts';
import { withCompanions } from '../../store/state.ts';
import type { ViewportStore } from '../../store/types.ts';
import { createPlaneStores, PLANES, type PlaneName } from '../planes/planes.ts';

/** A store for each viewport that a viewer's layouts may have. */
export interface ViewerStores {
  /** Four, in reading order. */
  readonly panes: readonly ViewportStore[];
  readonly planes: Readonly<Record<PlaneName, ViewportStore>>;
}

/** Stores to give a `DicomViewer`, so that its viewports can be read and driven from outside. */
export function createViewerStores(): ViewerStores {
  return { panes: [0, 1, 2, 3].map(() => createViewportStore()), planes: createPlaneStores() };
}

export interface MeasurementProps {
  /** The measurements of all viewports. */
  measurements?: readonly Measurement[];
  defaultMeasurements?: readonly Measurement[];
  onMeasurementsChange?(measurements: Measurement[], change?: MeasurementChange): void;
}

/** The viewer's stores. They share one tool and brush, one list of measurements and its history. */
export function useViewerStores(
  given: ViewerStores | undefined,
  { measurements, defaultMeasurements, onMeasurementsChange }: MeasurementProps,
): ViewerStores {
  const [own] = useState(createViewerStores);
  const [requests] = useState(createRequests);
  const stores = given ?? own;
  const all = useMemo(() => [...stores.panes, ...PLANES.map((name) => stores.planes[name])], [stores]);
  const started = useRef<ViewerStores>(undefined);
  useBeforePaint(() => {
    if (defaultMeasurements && started.current !== stores) all[0].setState({ measurements: defaultMeasurements });
    started.current = stores;
    return share(all, withCompanions(['tool', 'brush', 'measurements']));
  }, [all]);

  // Each store reports a list as it takes it.
  const reported = useRef<unknown>(undefined);
  function reportOnce(list: Measurement[], change?: MeasurementChange): void {
    if (reported.current === list) return;
    reported.current = list;
    onMeasurementsChange?.([...list], change);
  }
  useSettingProps({ measurements, onMeasurementsChange: reportOnce }, all, { requests });
  return stores;
}
