import type { LabelMap } from '@roentgen/objects';
import type { Measurement } from '@roentgen/render';
import { useEffect } from 'react';
import { useLatest } from '../../hooks/use-latest.ts';
import type { ViewportStore } from '../../store/types.ts';
import { isSaved, onSaved } from '../saving/saved.ts';

interface Work {
  /** The store whose measurements count, and those that it began with. */
  store: ViewportStore | undefined;
  initial: readonly Measurement[] | undefined;
  labelMaps: readonly LabelMap[];
}

/** Has the browser ask before the page is left with work that is not saved. */
export function useUnsavedWarning(work: Work): void {
  const latest = useLatest(work);
  const { store, labelMaps } = work;
  useEffect(() => {
    function warn(event: BeforeUnloadEvent): void {
      event.preventDefault();
      // Older browsers ask only for this.
      event.returnValue = true;
    }
    // The listener is there only while it is needed, since it keeps a page out of some browsers' back-forward cache.
    function check(): void {
      const initial = new Set(latest.current.initial?.map((each) => JSON.stringify(each)));
      const isUnsaved =
        store?.getState().measurements.some((each) => !isSaved(each) && !initial.has(JSON.stringify(each))) ||
        labelMaps.some(({ revision, segments }) => segments.length > 0 && !isSaved(revision));
      if (isUnsaved) addEventListener('beforeunload', warn);
      else removeEventListener('beforeunload', warn);
    }
    const stops = [
      onSaved(check),
      store?.subscribe((state, before) => state.measurements === before.measurements || check()),
      ...labelMaps.map((labelMap) => labelMap.subscribe(({ finished }) => finished && check())),
    ];
    check();
    return () => {
      for (const stop of stops) stop?.();
      removeEventListener('beforeunload', warn);
    };
  }, [store, labelMaps, latest]);
}
