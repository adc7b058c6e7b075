// Fills the cache with a stack, nearest frames first: decoded as far as they fit, and beyond that still compressed.
import { renew, watchCache, watcherShare } from './cache.ts';
import { pause } from './pace.ts';
import { bytesOfFrame, stackCaches } from './stack.ts';
import type { Frame, FrameStack } from './types.ts';

export interface Prefetch {
  /** Replaces the indices that are wanted, the most urgent first. */
  want(order: readonly number[]): void;
  /** Whether a frame can be shown with nothing read. */
  isLoaded(index: number): boolean;
  stop(): void;
}

/** Few enough that a visible frame waits behind little, and enough to fill a link or a pool. */
const AT_ONCE = 5;
/** The most of the room that compressed frames take, so that those around the reader are always decoded. */
const ENCODED_SHARE = 0.75;
/** After this many failures in a row the fault is not a frame's, and nothing more is tried until the reader moves. */
const MOST_FAILURES = 3;

/** How many of `count` frames to hold in `room`: in all, and of those, decoded. `encodedSize` is 0 if none is kept so. */
export function planRoom(
  count: number,
  room: number,
  frameSize: number,
  encodedSize: number,
): [held: number, decoded: number] {
  const encoded = encodedSize && Math.min(count, Math.floor((ENCODED_SHARE * room) / encodedSize));
  const decoded = Math.min(count, Math.floor((room - encoded * encodedSize) / frameSize));
  return [Math.max(encoded, decoded), decoded];
}

/** `sample` is any frame of the stack. `onChange` is called whenever `isLoaded` may be about to answer otherwise. */
export function startPrefetch(stack: FrameStack, sample: Frame, onChange: () => void): Prefetch | undefined {
  const cache = stackCaches.get(stack.frame);
  if (cache?.computed) return undefined;
  const controller = new AbortController();
  const { signal } = controller;
  const unwatch = watchCache(onChange);
  const running = new Set<number>();
  const broken = new Set<number>();
  /** In a stack of both kinds, the frames that can be kept only decoded. */
  const uncompressed = new Set<number>();
  /** For a stack of an app's own, whose cache cannot be seen: what it has given, of the frames still wanted. */
  let given = new Set<number>();
  let order: readonly number[] = [];
  /** The place in `order` up to which all has been tried. Going over it once keeps a full cache from churning. */
  let next = 0;
  let failures = 0;
  const { width, height } = sample.previewOf ?? sample;
  let frameSize = (bytesOfFrame(sample) * width * height) / (sample.width * sample.height);
  let encodedSize = 0;

  const isDecoded = (index: number): boolean => (cache ? cache.frames.has(cache.keyOf(index)) : given.has(index));
  const isEncoded = (index: number): boolean => !!cache?.encoded.has(cache.keyOf(index));

  function measureEncoded(): void {
    let sum = 0;
    for (const { entry } of cache?.encoded.values() ?? []) sum += entry.bytes;
    if (cache && sum) encodedSize = sum / cache.encoded.size;
  }

  const plan = (): [held: number, decoded: number] => planRoom(order.length, watcherShare(), frameSize, encodedSize);

  async function load(index: number, decode: boolean): Promise<void> {
    running.add(index);
    try {
      if (decode) {
        frameSize = Math.max(frameSize, bytesOfFrame(await stack.frame(index, { signal, priority: 'prefetch' })));
        if (!cache) given.add(index);
      } else if (!(await cache?.fetch(cache.keyOf(index), { signal, priority: () => 'prefetch' }))?.bytes) {
        uncompressed.add(index);
      }
      failures = 0;
    } catch {
      // A broken frame is reported when the reader gets to it.
      broken.add(index);
      failures++;
    }
    if (signal.aborted) return;
    // Sizes differ along a stack, and their mean is worth taking again now and then.
    if (!encodedSize || index % 16 === 0) measureEncoded();
    onChange();
    // Frames in memory load with no wait, and would otherwise hold the page until all were done.
    await pause();
    running.delete(index);
    advance();
  }

  function advance(): void {
    const [held, decoded] = plan();
    for (; next < held && running.size < AT_ONCE && failures < MOST_FAILURES && !signal.aborted; next++) {
      const index = order[next];
      const decode = next < decoded;
      const done = decode ? isDecoded(index) : isEncoded(index) || uncompressed.has(index);
      if (!(done || running.has(index) || broken.has(index))) void load(index, decode);
    }
  }

  return {
    want(wanted) {
      [order, next, failures] = [wanted, 0, 0];
      measureEncoded();
      const [held, decoded] = plan();
      // From the farthest to the nearest, which is then the order in which they would be evicted.
      for (let place = held - 1; cache && place >= 0; place--) {
        renew(cache.encoded, cache.keyOf(order[place]));
        if (place < decoded) renew(cache.frames, cache.keyOf(order[place]));
      }
      given = new Set(order.slice(0, decoded).filter((index) => given.has(index)));
      advance();
    },
    isLoaded: (index) => isDecoded(index) || isEncoded(index),
    stop() {
      controller.abort();
      unwatch();
    },
  };
}
