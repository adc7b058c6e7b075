import { TransferSyntax, write } from '@roentgen/core';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { clearFrameCache, frameCacheUsage, openStack, setFrameCacheBudget, transcode } from './index.ts';
import { planRoom, startPrefetch } from './prefetch.ts';
import { cachedFrames } from './stack.ts';
import { bytesOf, sliceOf } from './testing/files.ts';

const { budget } = frameCacheUsage();
const started = [];
afterEach(() => {
  for (const prefetch of started.splice(0)) prefetch.stop();
  vi.useRealTimers();
  clearFrameCache();
  setFrameCacheBudget(budget);
});

const frameOf = (index) => ({ width: 100, height: 1, pixels: new Uint8Array(100).fill(index) });
const range = (from, to) => Array.from({ length: to - from }, (_, i) => from + i);

/** Frames of 100 bytes, each from `sizeOf` compressed bytes, or from none worth keeping. */
function remoteStack(frameCount, sizeOf, fails = () => false) {
  const [reads, decodes, priorities] = [[], [], new Set()];
  async function read(index, { priority }) {
    reads.push(index);
    priorities.add(priority());
    if (fails(index)) throw new Error('broken');
    const decode = async () => {
      decodes.push(index);
      return frameOf(index);
    };
    return { bytes: sizeOf(index), decode };
  }
  return { frameCount, frame: cachedFrames({ frameCount, read }), reads, decodes, priorities };
}

function start(stack, sample = frameOf(0)) {
  const prefetch = startPrefetch(stack, sample, () => {});
  started.push(prefetch);
  return prefetch;
}

it.each([
  // All fits decoded.
  [10, 2000, 100, 20, [10, 10]],
  // 50 × 10 compressed leaves 500 for 5 decoded.
  [50, 1000, 100, 10, [50, 5]],
  // Compressed frames stop at three quarters of the room.
  [500, 1000, 100, 10, [75, 2]],
  [500, 1000, 100, 0, [10, 10]],
  [500, 0, 100, 10, [0, 0]],
])('plans %i frames in %i bytes, of %i and %i each', (count, room, frameSize, encodedSize, expected) => {
  expect(planRoom(count, room, frameSize, encodedSize)).toEqual(expected);
});

describe('prefetching', () => {
  beforeEach(() => vi.useFakeTimers());
  const settle = () => vi.advanceTimersByTimeAsync(5000);

  it('loads each frame once, in the order given and at low priority', async () => {
    const stack = remoteStack(30, () => undefined);
    const order = range(0, 30).reverse();
    start(stack).want(order);
    await settle();
    expect([stack.reads, stack.decodes, [...stack.priorities]]).toEqual([order, order, ['prefetch']]);
  });

  it('keeps compressed what does not fit decoded, so that no jump reads again', async () => {
    setFrameCacheBudget(2000);
    const stack = remoteStack(100, () => 10);
    await stack.frame(0);
    const prefetch = start(stack);
    prefetch.want(range(0, 100));
    await settle();
    // Of nine tenths of 2,000 bytes, 1,000 are compressed frames.
    expect(stack.decodes).toEqual(range(0, 8));
    for (const at of [90, 40, 70, 10, 55]) {
      expect((await stack.frame(at)).pixels[0]).toBe(at);
      prefetch.want([...range(at, 100), ...range(0, at)]);
      await settle();
      expect(frameCacheUsage().bytes).toBeLessThanOrEqual(2000);
    }
    expect(stack.reads).toEqual(range(0, 100));
    expect(range(0, 100).every(prefetch.isLoaded)).toBe(true);
  });

  it('holds the nearest of a stack that does not fit, and then rests', async () => {
    setFrameCacheBudget(1000);
    const stack = remoteStack(100, () => undefined);
    const prefetch = start(stack);
    prefetch.want(range(0, 100));
    await settle();
    prefetch.want(range(5, 100));
    await settle();
    expect(stack.reads).toEqual(range(0, 14));
    expect(range(5, 14).every(prefetch.isLoaded)).toBe(true);
    expect(prefetch.isLoaded(0)).toBe(false);
  });

  it('shares the budget between stacks', async () => {
    setFrameCacheBudget(2000);
    const stacks = [0, 1].map(() => remoteStack(100, () => undefined));
    for (const prefetch of stacks.map((stack) => start(stack))) prefetch.want(range(0, 100));
    await settle();
    expect(stacks.map(({ reads }) => reads)).toEqual([range(0, 9), range(0, 9)]);
  });

  it('does not fetch again and again what it cannot keep compressed', async () => {
    setFrameCacheBudget(2000);
    const stack = remoteStack(50, (index) => (index === 40 ? undefined : 10));
    await stack.frame(0);
    const prefetch = start(stack);
    for (let i = 0; i < 3; i++) {
      prefetch.want(range(0, 50));
      await settle();
    }
    expect(stack.reads).toEqual(range(0, 50));
  });

  it('passes over a broken frame, and leaves alone a server that fails every time', async () => {
    const [one, all] = [(index) => index === 3, () => true].map((fails) => remoteStack(100, () => 10, fails));
    const prefetches = [one, all].map((stack) => start(stack));
    for (const prefetch of prefetches) prefetch.want(range(0, 100));
    await settle();
    prefetches[0].want(range(0, 100));
    await settle();
    expect(one.reads).toEqual(range(0, 100));
    expect(all.reads.length).toBeLessThan(8);
  });

  it('keeps the cache through a long pause, and lets it go once stopped', async () => {
    const stack = remoteStack(1000, () => undefined);
    const prefetch = start(stack);
    prefetch.want(range(0, 5));
    await vi.advanceTimersByTimeAsync(600_000);
    expect(frameCacheUsage().bytes).toBe(500);
    prefetch.want(range(0, 1000));
    prefetch.stop();
    await vi.advanceTimersByTimeAsync(600_000);
    expect([stack.reads.length, frameCacheUsage().bytes]).toEqual([10, 0]);
  });

  it('leaves out frames that are computed', () => {
    const frame = cachedFrames({ frameCount: 9, read: vi.fn(), computed: true });
    expect(startPrefetch({ frameCount: 9, frame }, frameOf(0), () => {})).toBeUndefined();
  });
});

describe('the bytes of a frame', () => {
  const compressed = (id) => transcode(bytesOf(sliceOf(id, id)), TransferSyntax.RLE);
  const remote = (bytes) => ({ size: bytes.length, read: async (at, length) => bytes.slice(at, at + length) });

  it.each([1, 2])('are kept if compressed and not at hand, in a stack of %i', async (count) => {
    const cachedFor = async (files) => {
      clearFrameCache();
      await (await openStack(files)).frame(0);
      return frameCacheUsage().bytes;
    };
    const packed = await Promise.all(range(0, count).map(compressed));
    const plain = range(0, count).map((id) => write(sliceOf(id, id)));
    // A slice is two samples of two bytes.
    expect([await cachedFor(packed), await cachedFor(plain.map(remote))]).toEqual([4, 4]);
    expect(await cachedFor(packed.map(remote))).toBeGreaterThan(4 + 64);
  });
});
