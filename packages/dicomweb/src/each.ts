import { throwIfAborted } from '@roentgen/core/internal';

/** Leaves half of a server's six connections to the frames on screen. */
const AT_ONCE = 3;

/** Runs `work` on a few items at a time, and gives the results in order. The first failure aborts the rest. */
export async function mapFew<T, R>(
  items: readonly T[],
  outer: AbortSignal | undefined,
  work: (item: T, signal: AbortSignal, index: number) => Promise<R>,
): Promise<R[]> {
  throwIfAborted(outer);
  const controller = new AbortController();
  const abort = (): void => controller.abort(outer?.reason);
  outer?.addEventListener('abort', abort, { once: true });
  const results: R[] = [];
  let next = 0;
  async function run(): Promise<void> {
    for (let index = next++; index < items.length; index = next++) {
      throwIfAborted(controller.signal);
      results[index] = await work(items[index], controller.signal, index);
    }
  }
  try {
    await Promise.all(Array.from({ length: AT_ONCE }, run));
    return results;
  } catch (error) {
    controller.abort(error);
    throw error;
  } finally {
    outer?.removeEventListener('abort', abort);
  }
}
