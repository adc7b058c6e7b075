import { type Frame, type FrameStack, frameCacheUsage } from '@roentgen/image';
import type { FrameLayers } from '@roentgen/render';
import type { ViewportState } from '../store/types.ts';
import type { BackgroundLoader } from './background-loader.ts';
import { type Heading, headingOf } from './heading.ts';

export interface FrameLoader {
  /** Asks for a frame. With `looping`, reading ahead goes round from the last frame to the first. */
  want(index: number, options: { looping: boolean; previewSize?: number; prefetch?: boolean | number }): void;
  stop(): void;
}

interface Listener {
  /** A frame waits for its layers, so that the two are painted together. */
  layersOn(frame: Frame, index: number, signal: AbortSignal): Promise<FrameLayers | undefined> | undefined;
  loaded(frame: Frame, index: number, layers?: FrameLayers): void;
  failed(error: unknown): void;
  loadedRuns(runs: ViewportState['loadedRuns']): void;
}

const AHEAD = 8;
const BEHIND = 2;

/** Loads the frames that a viewport asks for, never an older one after a newer, and reads ahead of them. */
export function frameLoader(stack: FrameStack, listener: Listener): FrameLoader {
  /** In the order they were made. */
  let requests: AbortController[] = [];
  const prefetches = new Map<number, AbortController>();
  let wanted = -1;
  /** The frame that was wanted before, which tells the way that the reader is going. */
  let previous = -1;
  let looping = false;
  /** The most frames to load besides the one that is wanted. */
  let limit = 0;
  let background: Promise<BackgroundLoader | undefined> | undefined;
  let sample: Frame | undefined;
  let stopped = false;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function loadRest(frame: Frame, heading: Heading): void {
    background ??= import('./background-loader.ts')
      .then((chunk) => (stopped ? undefined : chunk.backgroundLoader(stack, frame, listener.loadedRuns)))
      // Frames go on loading as they are reached.
      .catch(() => undefined);
    void background.then((loader) => stopped || loader?.follow(heading, limit));
  }

  function readAhead(frame: Frame): void {
    sample = frame;
    // Several viewports share the cache, and reading ahead must not push out what they show.
    const room = Math.floor(frameCacheUsage().budget / 4 / frame.pixels?.byteLength);
    const steps = Array.from({ length: AHEAD + BEHIND }, (_, i) => (i < AHEAD ? i + 1 : AHEAD - i - 1));
    const heading = headingOf(stack, previous < 0 ? wanted : previous, wanted, looping);
    const { at, count, frameAt } = heading.track;
    const near = steps
      .map((step) => (looping ? (at + step) % count : at + step * heading.direction))
      .filter((place) => place >= 0 && place < count && place !== at)
      .map(frameAt)
      .slice(0, Math.min(room, limit));
    if (previous >= 0 && (limit > 0 || background)) loadRest(frame, heading);
    for (const [index, controller] of prefetches) {
      if (near.includes(index)) continue;
      controller.abort();
      prefetches.delete(index);
    }
    for (const index of near) {
      if (prefetches.has(index)) continue;
      const controller = new AbortController();
      prefetches.set(index, controller);
      // A broken frame is reported when the reader gets to it.
      (async () => stack.frame(index, { signal: controller.signal, priority: 'prefetch' }))().catch(() => {});
    }
  }

  async function load(index: number, previewSize?: number): Promise<void> {
    const request = new AbortController();
    const { signal } = request;
    // The oldest request runs on, or scrolling faster than decoding would show nothing until it stopped.
    for (const skipped of requests.splice(1)) skipped.abort();
    requests.push(request);
    const settle = (): void => {
      for (const older of requests.splice(0, requests.indexOf(request) + 1)) if (older !== request) older.abort();
    };
    let frame: Frame;
    let layers: FrameLayers | undefined;
    try {
      frame = await stack.frame(index, { signal, previewSize });
      if (!signal.aborted) layers = await listener.layersOn(frame, index, signal);
    } catch (error) {
      if (signal.aborted) return;
      const overtaken = requests.at(-1) !== request;
      settle();
      if (!overtaken) listener.failed(error);
      return;
    }
    if (signal.aborted) return;
    settle();
    if (index === wanted && frame.previewOf && previewSize) void load(index);
    else {
      timer ??= setTimeout(() => {
        timer = undefined;
        readAhead(frame);
      });
    }
    listener.loaded(frame, index, layers);
  }

  return {
    want(index, options) {
      const { prefetch = true } = options;
      looping = options.looping;
      const before = limit;
      limit = prefetch === true ? Number.POSITIVE_INFINITY : Math.max(0, +prefetch || 0);
      if (sample && limit !== before) readAhead(sample);
      if (index === wanted) return;
      [previous, wanted] = [wanted, index];
      void load(index, options.previewSize);
    },
    stop() {
      stopped = true;
      void background?.then((loader) => loader?.stop());
      clearTimeout(timer);
      for (const controller of [...requests, ...prefetches.values()]) controller.abort();
      requests = [];
      prefetches.clear();
    },
  };
}
