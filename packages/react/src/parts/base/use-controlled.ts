import { useCallback, useState } from 'react';
import { useLatest } from '../../hooks/use-latest.ts';

/** State that a prop controls when it is given, and that is kept here when it is not. */
export function useControlled<Value, Set extends Value = Value>(
  value: Value | undefined,
  initial: Value,
  onChange?: (value: Set) => void,
): [Value, (value: Set) => void] {
  const [own, setOwn] = useState(initial);
  const latest = useLatest(onChange);
  const change = useCallback(
    (next: Set) => {
      setOwn(next);
      latest.current?.(next);
    },
    [latest],
  );
  return [value === undefined ? own : value, change];
}
