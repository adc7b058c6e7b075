// Loads the rest of a stack around a reader who has begun to move through it, and tells the scrollbar what is there.
import type { Frame, FrameStack } from '@roentgen/image';
import { startPrefetch } from '@roentgen/image/internal';
import { type Track, tracksOf } from '../store/tracks.ts';
import type { ViewportState } from '../store/types.ts';
import type { Heading } from './heading.ts';

type Runs = NonNullable<ViewportState['loadedRuns']>;

export interface BackgroundLoader {
  /** `limit` is the most frames to load besides the one that the reader is on. */
  follow(heading: Heading, limit: number): void;
  stop(): void;
}

/** Planning and reporting go over the whole stack, so each is done no more often than this. */
const EVERY_MS = 150;
/** For each frame behind the reader, this many ahead. */
const AHEAD_FOR_BEHIND = 3;
/** No cache holds more frames than this of any size that is scrolled through; the tiles of a slide number millions. */
const MOST_FRAMES = 20_000;

/** The places of a track from its own outward. A loop has only one way. */
function* outward({ at, count }: Pick<Track, 'at' | 'count'>, direction: number, looping: boolean): Generator<number> {
  if (looping) {
    for (let step = 0; step < count; step++) yield (at + step) % count;
    return;
  }
  const has = (place: number): boolean => place >= 0 && place < count;
  for (let [ahead, behind, turn] = [at, at - direction, 0]; has(ahead) || has(behind); turn++) {
    if (has(ahead)) yield ahead;
    ahead += direction;
    if (has(ahead) && (turn === 0 || turn % AHEAD_FOR_BEHIND)) continue;
    if (has(behind)) yield behind;
    behind -= direction;
  }
}

/** The frame itself and at most `limit` more: those of the reader's track, and then the others of the stack. */
export function loadingOrder(stack: FrameStack, { track, direction, looping }: Heading, limit: number): number[] {
  const order = new Set<number>();
  const index = track.frameAt(track.at);
  const add = (places: Iterable<number>, frameAt: Track['frameAt']): void => {
    for (const place of places) {
      if (order.size > Math.min(limit, MOST_FRAMES)) return;
      order.add(frameAt(place));
    }
  };
  add(outward(track, direction, looping), track.frameAt);
  const { slices } = tracksOf({ stack, frame: index });
  if (stack.repeats) add(outward(slices, 1, false), slices.frameAt);
  if (stack.repeats) add(outward({ at: index, count: stack.frameCount }, 1, false), Number);
  return [...order];
}

function runsOf({ count, at, frameAt }: Track, isLoaded: (index: number) => boolean): Runs {
  const runs: [number, number][] = [];
  for (let place = Math.max(0, at - MOST_FRAMES); place < Math.min(count, at + MOST_FRAMES); place++) {
    if (!isLoaded(frameAt(place))) continue;
    const last = runs.at(-1);
    if (last?.[1] === place) last[1]++;
    else runs.push([place, place + 1]);
  }
  return runs;
}

/** Whether the reader has asked the browser to use little data. */
const savesData = (): boolean =>
  !!(globalThis.navigator as { connection?: { saveData?: boolean } } | undefined)?.connection?.saveData;

export function backgroundLoader(
  stack: FrameStack,
  sample: Frame,
  report: (runs: Runs) => void,
): BackgroundLoader | undefined {
  let wanted: { heading: Heading; limit: number } | undefined;
  let planned: typeof wanted;
  let reported = '';
  let timer: ReturnType<typeof setTimeout> | undefined;
  const tickSoon = (): void => {
    timer ??= setTimeout(tick, EVERY_MS);
  };
  const prefetch = savesData() ? undefined : startPrefetch(stack, sample, tickSoon);

  function tick(): void {
    timer = undefined;
    if (!wanted || !prefetch) return;
    const { heading, limit } = wanted;
    if (planned !== wanted) prefetch.want(loadingOrder(stack, heading, limit));
    planned = wanted;
    const { slices } = tracksOf({ stack, frame: heading.track.frameAt(heading.track.at) });
    const runs = runsOf(slices, prefetch.isLoaded);
    if (reported !== String(runs)) report(runs);
    reported = String(runs);
  }

  return (
    prefetch && {
      follow(heading, limit) {
        wanted = { heading, limit };
        tickSoon();
      },
      stop() {
        prefetch.stop();
        clearTimeout(timer);
      },
    }
  );
}
