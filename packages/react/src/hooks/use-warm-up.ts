import { useEffect } from 'react';

/** A file that comes sooner than this was on its way already, and is not kept waiting. */
const EMPTY_MS = 200;

let isWarm = false;

/** Warms the page up once, if its first viewport stands empty and the browser has nothing else to do. */
export function useWarmUp(isEmpty: boolean): void {
  useEffect(() => {
    isWarm ||= !isEmpty;
    if (isWarm || !globalThis.requestIdleCallback) return;
    function start(): void {
      if (isWarm) return;
      isWarm = true;
      // Nothing depends on it.
      import('../engine/warm-up.ts').then(({ warmUp }) => warmUp()).catch(() => {});
    }
    const timer = setTimeout(() => requestIdleCallback(start), EMPTY_MS);
    return () => clearTimeout(timer);
  }, [isEmpty]);
}
