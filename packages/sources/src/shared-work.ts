import { throwIfAborted } from '@roentgen/core/internal';

export type Priority = 'visible' | 'prefetch';

/** Given to work that several callers may be waiting for. */
export interface Demand {
  /** Aborts once nobody is waiting. */
  signal: AbortSignal;
  /** The highest priority among those waiting now. */
  priority(): Priority;
}

interface Caller {
  signal?: AbortSignal;
  priority?: () => Priority;
}

interface Job<T> {
  result: Promise<T>;
  callers: Set<Pick<Demand, 'priority'>>;
  controller: AbortController;
}

export type SharedWork<T> = (key: string, caller: Caller, work: (demand: Demand) => Promise<T>) => Promise<T>;

const priorities = new WeakMap<AbortSignal, () => Priority>();

/** The priority of the work that a signal belongs to, for code that is handed only the signal, as a `ByteSource` is. */
export const priorityOf = (signal: AbortSignal | undefined): Priority =>
  (signal && priorities.get(signal)?.()) ?? 'visible';

/** Callers that ask for one key at the same time share one run of the work. */
export function sharedWork<T>(): SharedWork<T> {
  const jobs = new Map<string, Job<T>>();

  function forget(key: string, job: Job<T>): void {
    if (jobs.get(key) === job) jobs.delete(key);
  }

  function start(key: string, first: Pick<Demand, 'priority'>, work: (demand: Demand) => Promise<T>): Job<T> {
    const callers = new Set([first]);
    const controller = new AbortController();
    const priority = (): Priority => ([...callers].some((c) => c.priority() === 'visible') ? 'visible' : 'prefetch');
    priorities.set(controller.signal, priority);
    const result = work({ signal: controller.signal, priority }).finally(() => forget(key, job));
    const job: Job<T> = { result, callers, controller };
    jobs.set(key, job);
    return job;
  }

  return (key, { signal, priority = () => priorityOf(signal) }, work) =>
    new Promise((resolve, reject) => {
      throwIfAborted(signal);
      const caller = { priority };
      const job = jobs.get(key) ?? start(key, caller, work);
      job.callers.add(caller);
      const leave = (): void => {
        reject(signal?.reason);
        job.callers.delete(caller);
        // A viewport that scrolls drops its requests and at once asks for most of them again.
        queueMicrotask(() => {
          if (job.callers.size > 0) return;
          forget(key, job);
          job.controller.abort(signal?.reason);
        });
      };
      signal?.addEventListener('abort', leave, { once: true });
      job.result.finally(() => signal?.removeEventListener('abort', leave)).then(resolve, reject);
    });
}
