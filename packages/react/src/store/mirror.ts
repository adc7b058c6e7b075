import type { ViewportSettings, ViewportStore } from './types.ts';

/** `playing` is left out: one loop drives the whole group through `frame`. */
const SHARED = [
  'frame',
  'windowLevel',
  'view',
  'invert',
  'colorMap',
  'sampling',
  'frameRate',
  'tool',
  'measurements',
] as const;

const pick = (state: ViewportSettings, names: readonly (keyof ViewportSettings)[]): Partial<ViewportSettings> =>
  Object.fromEntries(names.map((name) => [name, state[name]]));

/** Keeps a viewport's own store and its group's in step, until the returned function is called. */
export function mirrorSettings(group: ViewportStore, own: ViewportStore): () => void {
  own.setState(pick(group.getState(), SHARED));
  // A shorter stack stops at its last frame, and must not pull the others back to it.
  let copying = false;
  const follow = (from: ViewportStore, to: ViewportStore): (() => void) =>
    from.subscribe((state, before) => {
      const changed = SHARED.filter((name) => state[name] !== before[name]);
      if (copying || changed.length === 0) return;
      copying = true;
      try {
        to.getState().update(pick(from.getState(), changed));
      } finally {
        copying = false;
      }
    });
  const stops = [follow(group, own), follow(own, group)];
  return () => {
    for (const stop of stops) stop();
  };
}
