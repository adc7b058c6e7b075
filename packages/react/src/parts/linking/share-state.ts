import type { ViewportState, ViewportStore } from '../../store/types.ts';

/** Copies some fields from whichever store changes them to the others, and at the start from the first. */
export function shareState(stores: readonly ViewportStore[], names: readonly (keyof ViewportState)[]): () => void {
  function spread(from: ViewportStore, changed: typeof names): void {
    for (const store of stores) {
      const behind = changed.filter((name) => store.getState()[name] !== from.getState()[name]);
      if (behind.length > 0) store.setState(Object.fromEntries(behind.map((name) => [name, from.getState()[name]])));
    }
  }
  spread(stores[0], names);
  const stops = stores.map((store) =>
    store.subscribe((state, before) => {
      const changed = names.filter((name) => state[name] !== before[name]);
      if (changed.length > 0) spread(store, changed);
    }),
  );
  return () => {
    for (const stop of stops) stop();
  };
}
