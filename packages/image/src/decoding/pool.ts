import type { Attempt, Outcome } from '@roentgen/codecs/internal';
import { DicomError } from '@roentgen/core';
import { throwIfAborted } from '@roentgen/core/internal';
import type { DecodeRequest } from './request.ts';
import type { Runner } from './runner.ts';

export interface PoolOptions {
  size: number;
  idleMs: number;
  /** Ways to start a worker, best first. One that fails is not tried again. */
  starters: (() => Promise<Runner>)[];
  /** Used, alone, when no worker can be started. */
  fallback: Runner;
}

interface Task extends DecodeRequest {
  /** Absent while its codec loads. */
  job?: Attempt;
  crashes: number;
  resolve(frame: Outcome): void;
  reject(reason: unknown): void;
}

/** Gives waiting frames to a bounded number of workers, which start on demand and stop when idle. */
export class DecodePool {
  readonly #options: PoolOptions;
  #starters: PoolOptions['starters'];
  readonly #waiting = new Set<Task>();
  readonly #idle: Runner[] = [];
  readonly #starting = new Set<Promise<void>>();
  #busy = 0;
  /** Whether a worker has ever started. Until then they are tried one at a time, to fail once and start sooner. */
  #proven = false;
  #idleTimer?: ReturnType<typeof setTimeout>;

  constructor(options: PoolOptions) {
    this.#options = options;
    this.#starters = options.starters;
  }

  decode(job: Promise<Attempt>, request: DecodeRequest): Promise<Outcome> {
    const { signal } = request;
    return new Promise((resolve, reject) => {
      throwIfAborted(signal);
      const settle =
        <Value>(finish: (value: Value) => void) =>
        (value: Value): void => {
          signal?.removeEventListener('abort', abort);
          finish(value);
          if (this.#waiting.delete(task)) this.#schedule();
        };
      const task: Task = { ...request, crashes: 0, resolve: settle(resolve), reject: settle(reject) };
      const abort = (): void => task.reject(signal?.reason);
      signal?.addEventListener('abort', abort);
      this.#waiting.add(task);
      // The worker starts while the codec loads.
      this.#schedule();
      job.then((ready) => {
        task.job = ready;
        this.#schedule();
      }, task.reject);
    });
  }

  /** Resolves once there is a worker, or the fallback. It stops when idle, as any other does. */
  async warm(): Promise<void> {
    while (this.#idle.length + this.#busy === 0) await ([...this.#starting][0] ?? this.#start());
  }

  #schedule(): void {
    while (this.#idle.length > 0) {
      const task = this.#next();
      if (!task?.job) break;
      void this.#run(task, task.job, this.#idle.pop() as Runner);
    }
    const size = this.#proven && this.#starters.length > 0 ? this.#options.size : 1;
    const spare = (): number => this.#idle.length + this.#starting.size;
    while (spare() < this.#waiting.size && spare() + this.#busy < size) void this.#start();

    clearTimeout(this.#idleTimer);
    if (this.#busy + this.#waiting.size === 0 && this.#idle.length > 0) {
      this.#idleTimer = setTimeout(() => {
        for (const runner of this.#idle.splice(0)) runner.close();
      }, this.#options.idleMs);
    }
  }

  /** The oldest visible frame that can start, or else the oldest prefetch. */
  #next(): Task | undefined {
    let prefetch: Task | undefined;
    for (const task of this.#waiting) {
      if (!task.job) continue;
      if (task.priority?.() !== 'prefetch') return task;
      prefetch ??= task;
    }
    return prefetch;
  }

  #start(): Promise<void> {
    const [starter] = this.#starters;
    const starting = (async () => (starter ? starter() : this.#options.fallback))()
      .then(
        (runner) => {
          this.#idle.push(runner);
          this.#proven = true;
        },
        () => {
          this.#starters = this.#starters.filter((other) => other !== starter);
          this.#proven = false;
        },
      )
      .then(() => {
        this.#starting.delete(starting);
        this.#schedule();
      });
    this.#starting.add(starting);
    return starting;
  }

  async #run(task: Task, job: Attempt, runner: Runner): Promise<void> {
    this.#waiting.delete(task);
    this.#busy++;
    try {
      task.resolve(await runner.run(job));
      this.#idle.push(runner);
    } catch (error) {
      if (error instanceof DicomError) {
        task.reject(error);
        this.#idle.push(runner);
      } else {
        runner.close();
        this.#retry(task, error);
      }
    }
    this.#busy--;
    this.#schedule();
  }

  /** One crash may be bad luck. A frame that takes down a second worker is the cause. */
  #retry(task: Task, cause: unknown): void {
    if (++task.crashes > 1) {
      task.reject(new DicomError('worker-crashed', `The frame crashed two decode workers: ${cause}`, { cause }));
    } else if (!task.signal?.aborted) this.#waiting.add(task);
  }
}
