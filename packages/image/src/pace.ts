import { throwIfAborted } from '@roentgen/core/internal';

/** Lets a page paint and an abort arrive. */
export const pause = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));

/** Work on bytes in memory never waits, so it pauses this often. */
const PAUSE_AFTER_MS = 25;

/** Gives a function to await between the steps of long work. It pauses now and then, and throws once aborted. */
export function pacer(signal?: AbortSignal): () => Promise<void> {
  let lastPause = Date.now();
  return async () => {
    if (Date.now() - lastPause > PAUSE_AFTER_MS) {
      await pause();
      lastPause = Date.now();
    }
    throwIfAborted(signal);
  };
}

/** Runs `work` on up to `concurrency` items at once, and gives the results in order. `items` may grow meanwhile. */
export async function* inOrder<T, R>(
  items: readonly T[],
  work: (item: T) => Promise<R>,
  { concurrency, signal }: { concurrency: number; signal?: AbortSignal },
): AsyncGenerator<[item: T, result: R]> {
  const pending: Promise<R>[] = [];
  const pace = pacer(signal);
  for (let done = 0; done < items.length; done++) {
    while (pending.length < concurrency && done + pending.length < items.length) {
      const result = work(items[done + pending.length]);
      // A failure is thrown in its turn, or never if an earlier one ends the run.
      result.catch(() => {});
      pending.push(result);
    }
    const result = await (pending.shift() as Promise<R>);
    await pace();
    yield [items[done], result];
  }
}
