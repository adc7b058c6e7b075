import { useEffect, useState } from 'react';
import { toError } from '../engine/errors.ts';

/** Fetches some code once there is a use for it. Gives that code, or why it did not come. */
export function useCode<Code>(
  needed: boolean,
  load: () => Promise<Code>,
  loaded?: () => Code | undefined,
): [Code | undefined, Error | undefined] {
  const [code, setCode] = useState(loaded);
  const [error, setError] = useState<Error>();
  useEffect(() => {
    if (needed && !code) load().then(setCode, (thrown) => setError(toError(thrown)));
  }, [needed, code, load]);
  return [code, error];
}
