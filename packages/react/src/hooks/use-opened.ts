import type { HttpOptions, Progress, StackInput } from '@roentgen/image';
import { useEffect, useState } from 'react';
import { toError } from '../engine/errors.ts';
import { useLatest } from './use-latest.ts';
import { useOpenOptions } from './use-open-options.ts';
import { useStableInput } from './use-stable-input.ts';

export interface Loading {
  status: 'empty' | 'loading' | 'ready' | 'error';
  error: Error | null;
}

type Open<Input, Value, Options, News> = (
  input: Input,
  options: Options & { signal: AbortSignal },
  onProgress: (progress: News) => void,
) => Promise<Value>;

/** Opens an input whenever it changes. What one input gave is never returned for another. */
export function useOpened<Input extends StackInput, Value, Options extends HttpOptions, News = Progress>(
  given: Input | null | undefined,
  options: Options | undefined,
  open: Open<Input, Value, Options, News>,
): Loading & { value: Value | null; progress: News | null } {
  const input = useStableInput(given);
  const optionsToOpen = useOpenOptions(input, options);
  const latest = useLatest(open);
  const [outcome, setOutcome] = useState<{ input: Input; value?: Value; error?: Error; progress?: News }>();

  useEffect(() => {
    setOutcome(undefined);
    if (!input) return;
    const controller = new AbortController();
    const report = (news: Omit<NonNullable<typeof outcome>, 'input'>): void => {
      if (!controller.signal.aborted) setOutcome({ input, ...news });
    };
    latest
      .current(input, { ...optionsToOpen(), signal: controller.signal }, (progress) => report({ progress }))
      .then(
        (value) => report({ value }),
        (error) => report({ error: toError(error) }),
      );
    return () => controller.abort();
  }, [input, latest, optionsToOpen]);

  const { value = null, error = null, progress = null } = outcome?.input === input ? outcome : {};
  return { status: !input ? 'empty' : error ? 'error' : value ? 'ready' : 'loading', value, error, progress };
}
