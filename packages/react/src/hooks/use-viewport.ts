// A store leads to datasets, which an app may ask for any keyword. The viewport's own overlays use use-store.ts.
import { includeKeywords } from '@roentgen/core/internal';
import type { ViewportState, ViewportStore } from '../store/types.ts';
import { useSelection, useStore } from './use-store.ts';

/** `store` if one is given, else that of the viewport that this component is a child of. */
export function useViewportStore(store?: ViewportStore): ViewportStore {
  includeKeywords();
  return useStore(store);
}

/** Selects from a viewport's store, and renders again only when the selection changes, compared one level deep. */
export function useViewport<T>(selector: (state: ViewportState) => T, store?: ViewportStore): T {
  return useSelection(selector, useViewportStore(store));
}
