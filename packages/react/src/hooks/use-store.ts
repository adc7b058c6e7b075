import { type ViewTransform, viewTransform } from '@roentgen/render';
import { createContext, useContext, useMemo, useRef, useSyncExternalStore } from 'react';
import type { ViewportState, ViewportStore } from '../store/types.ts';

export const StoreContext = /* @__PURE__ */ createContext<ViewportStore | null>(null);

/** As `useViewportStore`, without all keywords. */
export function useStore(store?: ViewportStore): ViewportStore {
  const around = useContext(StoreContext);
  const found = store ?? around;
  if (!found) throw new Error('This needs a viewport: render it inside <DicomViewport>, or give it a store.');
  return found;
}

/** As `useViewport`, without all keywords. */
export function useSelection<T>(selector: (state: ViewportState) => T, store?: ViewportStore): T {
  const { subscribe, getState, getInitialState } = useStore(store);
  const last = useRef<{ state: ViewportState; selector: unknown; value: T }>(undefined);
  const select = (state: ViewportState): T => {
    const kept = last.current;
    if (kept?.state === state && kept.selector === selector) return kept.value;
    const next = selector(state);
    last.current = { state, selector, value: kept && isSame(kept.value, next) ? kept.value : next };
    return last.current.value;
  };
  return useSyncExternalStore(
    subscribe,
    () => select(getState()),
    () => select(getInitialState()),
  );
}

/**
 * Only plain objects and arrays are looked into: two errors or two stacks may have the same fields. zustand's `shallow`
 * would add its code for maps and iterables to the first download.
 */
function isSame(a: unknown, b: unknown): boolean {
  const prototype = a != null && Object.getPrototypeOf(a);
  if (!(Array.isArray(a) || prototype === Object.prototype) || b == null || prototype !== Object.getPrototypeOf(b)) {
    return Object.is(a, b);
  }
  const [first, second] = [a, b] as Record<string, unknown>[];
  const keys = Object.keys(first);
  return (
    keys.length === Object.keys(second).length &&
    keys.every((key) => key in second && Object.is(first[key], second[key]))
  );
}

/** Maps between the coordinates of the frame on screen and the viewport's CSS pixels. Null while nothing is shown. */
export function useViewTransform(store?: ViewportStore): ViewTransform | null {
  const [frame, size, view] = useSelection(({ shown }) => [shown?.frame, shown?.size, shown?.view] as const, store);
  return useMemo(
    () => (frame && size?.width && size.height ? viewTransform(frame, size, view) : null),
    [frame, size, view],
  );
}
