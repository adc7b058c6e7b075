import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { createViewportStore } from '../store/create-store.ts';
import { rampFrame, stackOf } from '../testing/stacks.ts';
import { runCine } from './cine.ts';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

/** Plays for `ms` on a fake clock, with each frame shown `delay` after it is asked for. Gives the frames asked for. */
function play({ ms, count = 1000, duration, delay = 5, frameRate = null }) {
  const store = createViewportStore({ playing: true, frameRate });
  const asked: number[] = [];
  const show = (index) =>
    store.setState({ shown: { index, frame: rampFrame(index, { duration: duration(index) }) } as never });
  store.setState({ stack: stackOf(count) });
  show(0);
  store.subscribe(({ frame }, before) => {
    if (frame === before.frame) return;
    asked.push(frame);
    setTimeout(show, delay, frame);
  });
  const stop = runCine(store);
  vi.advanceTimersByTime(ms);
  stop();
  return asked;
}

it("keeps the file's time without drift, and loops", () => {
  expect(play({ ms: 2010, duration: () => 40 })).toHaveLength(50);
  expect(play({ ms: 170, count: 3, duration: () => 40 })).toEqual([1, 2, 0, 1]);
});

it('gives each frame its own time, unless a rate is set', () => {
  const duration = (index) => (index === 1 ? 500 : 20);
  expect(play({ ms: 510, duration })).toEqual([1]);
  expect(play({ ms: 545, duration })).toEqual([1, 2, 3]);
  expect(play({ ms: 1010, duration, frameRate: 5 })).toHaveLength(5);
});

it('skips frames that a display is too slow for, but waits for those that load slowly', () => {
  expect(play({ ms: 1000, duration: () => 5, delay: 16 }).at(-1)).toBeGreaterThan(190);
  expect(play({ ms: 1000, duration: () => 20, delay: 300 })).toEqual([1, 2, 3, 4]);
});
