// The rows of frames that a reader moves along: the slices of one repeat, and the repeats of one slice.
import type { Repeat } from '@roentgen/image';
import { clampFrame } from './state.ts';
import type { ViewportState } from './types.ts';

export interface Track {
  count: number;
  /** Where on it the frame is, from 0. */
  at: number;
  /** The index in the stack of a place on it. One past either end gives that end. */
  frameAt(place: number): number;
}

export interface Tracks {
  /** What the wheel moves along: the whole stack if it has no repeats, and the repeats if those are of one slice. */
  slices: Track;
  /** What cine plays: the repeats if there are any, and else the whole stack. */
  loop: Track;
  repeat?: Repeat;
}

export function tracksOf({ stack, frame }: Pick<ViewportState, 'stack' | 'frame'>): Tracks {
  const index = clampFrame(frame, stack);
  const repeats = stack?.repeats ?? [];
  const repeat = repeats.find(({ frameIndices }) => frameIndices?.includes(index));
  if (!repeat?.frameIndices) {
    const whole = { count: stack?.frameCount ?? 0, at: index, frameAt: (place: number) => clampFrame(place, stack) };
    return { slices: whole, loop: whole };
  }
  function through(all: readonly (number | undefined)[]): Track {
    const frames = all.filter((one) => one !== undefined);
    const frameAt = (place: number): number => frames[clampFrame(place, { frameCount: frames.length })];
    return { count: frames.length, at: frames.indexOf(index), frameAt };
  }
  const position = repeat.frameIndices.indexOf(index);
  const loop = through(repeats.map(({ frameIndices }) => frameIndices?.[position]));
  return { slices: repeat.frameIndices.length > 1 ? through(repeat.frameIndices) : loop, loop, repeat };
}

/** Moves along a track, stopping at its ends. */
export function stepAlong(state: ViewportState, track: 'slices' | 'loop', by: number): void {
  const { at, frameAt } = tracksOf(state.internals().intended())[track];
  state.update({ frame: frameAt(at + by) });
}
