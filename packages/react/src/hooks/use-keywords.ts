import { hasAllKeywords, loadKeywords } from '@roentgen/core/internal';
import { useState } from 'react';
import { useBeforePaint } from './use-latest.ts';

/** Fetches the keywords that the app's bundle has left out, once they are `needed`. Tells whether all are there. */
export function useKeywords(needed: boolean): boolean {
  const [, setLoaded] = useState(false);
  useBeforePaint(() => {
    // The engine asks too, and reports a failure.
    if (needed)
      loadKeywords()?.then(
        () => setLoaded(true),
        () => {},
      );
  }, [needed]);
  return hasAllKeywords();
}
