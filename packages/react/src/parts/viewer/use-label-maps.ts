// The label map of each series of the viewer, in whichever pane or plane it is shown.
import type { Series, Study } from '@roentgen/image';
import type { LabelMap } from '@roentgen/objects';
import { useMemo, useState } from 'react';
import type { DicomViewportProps } from '../../dicom-viewport.tsx';
import { isSaved, markSaved } from '../saving/saved.ts';

export interface LabelMaps {
  all: readonly LabelMap[];
  propsFor(series: Series | undefined): Pick<DicomViewportProps, 'labelMap' | 'onLabelMapChange'>;
}

/** The same files, opened again, give other objects. They get their label map back. */
function keyOf(studies: readonly Study[], series: Series): unknown {
  const study = studies.find((each) => each.series.includes(series));
  return series.uid && series.plane?.(0)
    ? JSON.stringify([study?.patientId, study?.uid, series.id, series.frameCount])
    : series;
}

export function useLabelMaps(
  studies: readonly Study[],
  onChange: ((labelMap: LabelMap | null, series: Series) => void) | undefined,
): LabelMaps {
  const [maps, setMaps] = useState<ReadonlyMap<unknown, LabelMap>>(new Map());
  const open = new Set(
    maps.size > 0 ? studies.flatMap(({ series }) => series.map((each) => keyOf(studies, each))) : [],
  );
  // Work that is not saved outlives its series, so that opening other files does not drop it.
  const kept = [...maps].filter(([key, { revision }]) => open.has(key) || !(onChange || isSaved(revision)));
  if (kept.length < maps.size) setMaps(new Map(kept));
  const all = useMemo(() => [...maps.values()], [maps]);

  return {
    all,
    propsFor(series) {
      const key = series && keyOf(studies, series);
      return {
        labelMap: maps.get(key) ?? null,
        onLabelMapChange(labelMap) {
          if (!series) return;
          if (labelMap) markSaved([labelMap.revision]);
          setMaps(
            (old) =>
              new Map([...[...old].filter(([each]) => each !== key), ...(labelMap ? [[key, labelMap] as const] : [])]),
          );
          onChange?.(labelMap, series);
        },
      };
    },
  };
}
