import { afterEach, describe, expect, it, vi } from 'vitest';
import { clearFrameCache, frameCacheUsage, setFrameCacheBudget } from './index.ts';
import { cachedFrames } from './stack.ts';

const { budget } = frameCacheUsage();
afterEach(() => {
  vi.useRealTimers();
  clearFrameCache();
  setFrameCacheBudget(budget);
});

/** A stack of 100-byte frames that notes each load. */
function stackOf(frameCount, wait = async () => {}) {
  const loads = [];
  const requests = new Map();
  async function read(index, request) {
    loads.push(index);
    requests.set(index, request);
    await wait(index);
    return { decode: async () => ({ width: 100, height: 1, pixels: new Uint8Array(100) }) };
  }
  return { frameCount, frame: cachedFrames({ frameCount, read }), loads, requests };
}
const never = () => new Promise(() => {});
const nextTask = () => new Promise((resolve) => setTimeout(resolve, 5));

describe('the frame cache', () => {
  it('shares one budget between stacks and drops the least recently used', async () => {
    setFrameCacheBudget(250);
    const [a, b] = [stackOf(2), stackOf(1)];
    for (const [stack, index] of [
      [a, 0],
      [a, 1],
      [a, 0],
      [b, 0],
      [a, 0],
      [a, 1],
    ])
      await stack.frame(index);
    expect([a.loads, b.loads, frameCacheUsage().bytes]).toEqual([[0, 1, 1], [0], 200]);
    setFrameCacheBudget(0);
    expect(frameCacheUsage()).toEqual({ bytes: 0, budget: 0 });
    expect(() => setFrameCacheBudget(Number.NaN)).toThrow(/budget/);
  });

  it('keeps nothing when told not to, and lets go when idle', async () => {
    vi.useFakeTimers();
    const stack = stackOf(1);
    await stack.frame(0, { cache: false });
    expect(frameCacheUsage().bytes).toBe(0);
    await stack.frame(0);
    expect(frameCacheUsage().bytes).toBe(100);
    vi.advanceTimersByTime(120_000);
    expect(frameCacheUsage().bytes).toBe(0);
  });

  it('does not remember a failure', async () => {
    const stack = stackOf(1, vi.fn().mockRejectedValueOnce(new Error('once')));
    await expect(stack.frame(0)).rejects.toThrow('once');
    expect((await stack.frame(0)).width).toBe(100);
  });

  it('does not keep bytes that could not be decoded', async () => {
    const decode = vi
      .fn()
      .mockRejectedValueOnce(new Error('damaged'))
      .mockResolvedValue({ pixels: new Uint8Array(100) });
    const read = vi.fn(async () => ({ bytes: 10, decode }));
    const frame = cachedFrames({ frameCount: 1, read });
    await expect(frame(0)).rejects.toThrow('damaged');
    await frame(0);
    expect([read.mock.calls.length, frameCacheUsage().bytes]).toEqual([2, 110]);
  });

  it('shares a load at the highest priority, and drops it when nobody waits', async () => {
    const stack = stackOf(1, never);
    const [early, late] = [new AbortController(), new AbortController()];
    const first = stack.frame(0, { signal: early.signal, priority: 'prefetch' });
    const request = stack.requests.get(0);
    expect(request.priority()).toBe('prefetch');
    const second = stack.frame(0, { signal: late.signal });
    expect([stack.loads, request.priority()]).toEqual([[0], 'visible']);
    early.abort();
    await expect(first).rejects.toMatchObject({ name: 'AbortError' });
    await nextTask();
    expect(request.signal.aborted).toBe(false);
    late.abort();
    await expect(second).rejects.toMatchObject({ name: 'AbortError' });
    await nextTask();
    expect(request.signal.aborted).toBe(true);
  });
});
