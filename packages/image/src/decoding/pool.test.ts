import type { Attempt, Outcome } from '@roentgen/codecs/internal';
import { DicomError } from '@roentgen/core';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { DecodePool } from './pool.ts';
import type { DecodeRequest } from './request.ts';
import type { Runner } from './runner.ts';

const settle = (): Promise<unknown> => vi.advanceTimersByTimeAsync(0);

/** A pool whose workers finish only when told to. Jobs and their results are just names. */
function setUp(size: number, brokenStarters = 0) {
  const started: string[] = [];
  const running = new Map<string, { finish(): void; fail(error: Error): void }>();
  const runner = (): Runner => ({
    close: vi.fn(),
    run: (job) =>
      new Promise((resolve, fail) => {
        started.push(String(job));
        running.set(String(job), { finish: () => resolve(job as unknown as Outcome), fail });
      }),
  });
  const workers: Runner[] = [];
  const starters = [0, 1].map((index) =>
    vi.fn(async () => {
      if (index < brokenStarters) throw new Error('forbidden');
      return workers[workers.push(runner()) - 1];
    }),
  );
  const pool = new DecodePool({ size, idleMs: 1000, starters, fallback: runner() });
  return {
    pool,
    started,
    workers,
    starters,
    ask: (name: string, request: DecodeRequest = {}): Promise<unknown> =>
      pool.decode(Promise.resolve(name as unknown as Attempt), request).catch((error: unknown) => error),
    async end(name: string, error?: Error): Promise<void> {
      await settle();
      if (error) running.get(name)?.fail(error);
      else running.get(name)?.finish();
      await settle();
    },
  };
}

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

describe('DecodePool', () => {
  it('starts workers on demand, up to its size', async () => {
    const { ask, end, started, workers } = setUp(2);
    const first = ask('a');
    await settle();
    expect(workers).toHaveLength(1);
    for (const name of 'bcd') ask(name);
    await settle();
    expect(started).toEqual(['a', 'b']);
    await end('a');
    expect(await first).toBe('a');
    expect(started).toEqual(['a', 'b', 'c']);
    expect(workers).toHaveLength(2);
  });

  it('serves visible frames first, even one that became visible while it waited', async () => {
    const { ask, end, started } = setUp(1);
    let promoted = false;
    ask('a');
    ask('b', { priority: () => 'prefetch' });
    ask('c', { priority: () => (promoted ? 'visible' : 'prefetch') });
    ask('d');
    await end('a');
    promoted = true;
    await end('d');
    await end('c');
    expect(started).toEqual(['a', 'd', 'c', 'b']);
  });

  it('drops aborted requests, and answers them at once', async () => {
    const { ask, end, started } = setUp(1);
    const controller = new AbortController();
    const results = ['running', 'waiting'].map((name) => ask(name, { signal: controller.signal }));
    ask('wanted');
    await settle();
    controller.abort('gone');
    expect(await Promise.all([...results, ask('late', { signal: controller.signal })])).toEqual([
      'gone',
      'gone',
      'gone',
    ]);
    await end('running');
    expect(started).toEqual(['running', 'wanted']);
  });

  it('does not let a codec that is slow or fails to load hold up other frames', async () => {
    const { pool, ask, started } = setUp(1);
    pool.decode(new Promise(() => {}), {});
    await expect(pool.decode(Promise.reject(new Error('offline')), {})).rejects.toThrow('offline');
    ask('a');
    await settle();
    expect(started).toEqual(['a']);
  });

  it('keeps a worker that refused a frame', async () => {
    const { ask, end, workers } = setUp(1);
    const refusal = new DicomError('decode-failed', 'bad');
    const results = [ask('a'), ask('b')];
    await end('a', refusal);
    await end('b');
    expect(await Promise.all(results)).toEqual([refusal, 'b']);
    expect(workers).toHaveLength(1);
  });

  it('replaces a crashed worker, and gives up on a frame that crashes two', async () => {
    const { ask, end, workers } = setUp(1);
    const unlucky = ask('a');
    await end('a', new Error('crash'));
    await end('a');
    expect(await unlucky).toBe('a');
    expect(workers[0].close).toHaveBeenCalled();

    const poisonous = ask('b');
    await end('b', new Error('crash'));
    await end('b', new Error('crash'));
    expect(await poisonous).toMatchObject({ code: 'worker-crashed' });
    const next = ask('c');
    await end('c');
    expect(await next).toBe('c');
  });

  it.each([
    [1, ['a', 'b', 'c']],
    [2, ['a']],
  ])('tries each of %i forbidden kinds of worker once, then goes on', async (broken, expected) => {
    const { ask, end, started, starters } = setUp(3, broken);
    const results = ['a', 'b', 'c'].map((name) => ask(name));
    await settle();
    expect(started).toEqual(expected);
    for (const name of 'abc') await end(name);
    expect(await Promise.all(results)).toEqual(['a', 'b', 'c']);
    for (const starter of starters.slice(0, broken)) expect(starter).toHaveBeenCalledTimes(1);
  });

  it('lets its workers go when idle, and starts again', async () => {
    const { ask, end, workers } = setUp(2);
    ask('a');
    await vi.advanceTimersByTimeAsync(5000);
    await end('a');
    await vi.advanceTimersByTimeAsync(999);
    expect(workers[0].close).not.toHaveBeenCalled();
    await vi.advanceTimersByTimeAsync(1);
    expect(workers[0].close).toHaveBeenCalled();
    expect(vi.getTimerCount()).toBe(0);
    const later = ask('b');
    await end('b');
    expect(await later).toBe('b');
  });
});

describe('warming', () => {
  beforeEach(() => vi.useFakeTimers());
  afterEach(() => vi.useRealTimers());

  it('starts one worker, which takes the first frame and stops when idle', async () => {
    const { pool, workers, ask, end } = setUp(4);
    await Promise.all([pool.warm(), pool.warm()]);
    void ask('a');
    await end('a');
    expect(workers).toHaveLength(1);
    await vi.advanceTimersByTimeAsync(1000);
    expect(workers[0].close).toHaveBeenCalled();
  });

  it('ends even if no worker can be started', async () => {
    const { pool, starters } = setUp(4, 2);
    await pool.warm();
    expect(starters.map((starter) => starter.mock.calls.length)).toEqual([1, 1]);
  });
});
