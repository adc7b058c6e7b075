import type { FrameStack } from '@roentgen/image';
import { type Track, tracksOf } from '../store/tracks.ts';

/** The way that a reader is going. */
export interface Heading {
  track: Track;
  direction: 1 | -1;
  /** It goes round from the last frame to the first. */
  looping: boolean;
}

export function headingOf(stack: FrameStack, from: number, to: number, looping: boolean): Heading {
  const [before, now] = [from, to].map((frame) => tracksOf({ stack, frame }));
  const way = looping || now.repeat !== before.repeat ? 'loop' : 'slices';
  return { track: now[way], direction: now[way].at < before[way].at ? -1 : 1, looping };
}
