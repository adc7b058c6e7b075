import { untilAborted } from '@roentgen/core/internal';

export async function sleep(milliseconds: number, signal: AbortSignal | undefined): Promise<void> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const elapsed = new Promise((resolve) => {
    timer = setTimeout(resolve, milliseconds);
  });
  await untilAborted(elapsed, signal).finally(() => clearTimeout(timer));
}

/** Timers fire at once when given more than this. */
const LONGEST_TIMER = 2 ** 31 - 1;

/** Waits for `work`, and aborts `controller` if that takes too long. */
export function within<T>(
  milliseconds: number,
  work: Promise<T>,
  controller: AbortController,
  reason: () => Error,
): Promise<T> {
  const timer = setTimeout(() => controller.abort(reason()), Math.min(milliseconds, LONGEST_TIMER));
  return untilAborted(work, controller.signal).finally(() => clearTimeout(timer));
}
