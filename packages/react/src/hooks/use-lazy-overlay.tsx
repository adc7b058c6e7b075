import { type ReactElement, useEffect, useState } from 'react';
import { toError } from '../engine/errors.ts';
import type { Lazy } from '../lazy.ts';
import { Failure } from '../overlays/failure.tsx';

/** Fetches some code once it is needed, and gives what it draws over the image, or why it could not be fetched. */
export function useLazyOverlay<Code>(
  lazy: Lazy<Code>,
  needed: boolean,
  draw: (code: Code) => ReactElement,
): ReactElement | null {
  const [code, setCode] = useState(lazy.loaded);
  const [error, setError] = useState<Error>();
  useEffect(() => {
    if (needed && !code) lazy.load().then(setCode, (thrown) => setError(toError(thrown)));
  }, [lazy, needed, code]);

  if (!needed) return null;
  return code ? draw(code) : <Failure error={error} />;
}
