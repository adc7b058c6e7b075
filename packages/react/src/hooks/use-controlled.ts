import { useMemo, useState } from 'react';
import { createRequests } from '../store/requests.ts';
import { useBeforePaint, useLatest } from './use-latest.ts';

interface ControlledOptions {
  /** What the value belongs to. When that changes, it goes back to `initial`. */
  scope?: unknown;
  /** By identity when absent. */
  equals?(a: unknown, b: unknown): boolean;
}

/**
 * State that a prop controls when it is given, and that is kept here when it is not. The last function gives what the
 * next change builds on, which is ahead of the prop while a parent is late.
 */
export function useControlled<Value, Next extends Value = Value>(
  given: Value | undefined,
  initial: Value,
  onChange?: (value: Next) => void,
  { scope, equals = Object.is }: ControlledOptions = {},
): [value: Value, set: (value: Next) => void, intended: () => Value] {
  // With a scope, `initial` is followed until the first change, since it may not be known at once.
  const [own, setOwn] = useState(scope === undefined ? { scope: scope as unknown, value: initial } : undefined);
  const value = given !== undefined ? given : own && own.scope === scope ? own.value : initial;
  const latest = useLatest({ value, onChange });
  const control = useMemo(() => {
    const requests = createRequests((_, a, b) => equals(a, b));
    let seen: Value | undefined;
    return {
      see(now: Value): void {
        if (!equals(now, seen)) requests.answer('', now);
        seen = now;
      },
      set(next: Next): void {
        requests.add('', next);
        setOwn({ scope, value: next });
        latest.current.onChange?.(next);
      },
      intended: (): Value => (requests.latest('') as Value | undefined) ?? latest.current.value,
    };
  }, [scope, equals, latest]);
  useBeforePaint(() => control.see(value));
  return [value, control.set, control.intended];
}
