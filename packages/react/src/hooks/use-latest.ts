import { useEffect, useInsertionEffect, useLayoutEffect, useRef } from 'react';

/** React 18 warns of layout effects on the server. */
export const useBeforePaint: typeof useLayoutEffect = (effect, dependencies) =>
  (typeof document === 'undefined' ? useEffect : useLayoutEffect)(effect, dependencies);

/** The value from the last committed render, for code that outlives it. */
export function useLatest<T>(value: T): { readonly current: T } {
  const latest = useRef(value);
  useInsertionEffect(() => {
    latest.current = value;
  });
  return latest;
}
