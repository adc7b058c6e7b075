import { clampFrame } from '../store/state.ts';
import { tracksOf } from '../store/tracks.ts';
import type { ViewportStore } from '../store/types.ts';

/** For stacks that state no frame time. */
const DEFAULT_MS = 100;
/** Up to this late, frames are skipped to keep time. Any later, loading is the cause, and the loop slows instead. */
const SLACK_MS = 50;

/** Steps through the stack, or through the repeats of one slice, while `playing` is set. */
export function runCine(store: ViewportStore): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  /** When the frame on screen was due. Counting from this and not from its painting keeps the loop from drifting. */
  let due: number | undefined;

  function schedule(): void {
    const { playing, stack, shown, frame, frameRate, status, draft } = store.getState();
    // A parent may keep it playing while a shape is drawn.
    if (!playing || draft || tracksOf({ stack, frame }).loop.count < 2) {
      clearTimeout(timer);
      [timer, due] = [undefined, undefined];
      return;
    }
    const index = clampFrame(frame, stack);
    if (timer !== undefined || (shown?.index !== index && status !== 'error')) return;
    const duration = frameRate && frameRate > 0 ? Math.max(1, 1000 / frameRate) : shown?.frame.duration || DEFAULT_MS;
    const now = performance.now();
    const from = due !== undefined && now - due < duration + SLACK_MS ? due : now;
    const steps = Math.max(1, Math.floor((now - from) / duration));
    due = from + steps * duration;
    timer = setTimeout(() => {
      timer = undefined;
      const state = store.getState();
      const { at, count, frameAt } = tracksOf(state).loop;
      state.update({ frame: frameAt((at + steps) % count) });
    }, due - now);
  }

  const unsubscribe = store.subscribe(schedule);
  schedule();
  return () => {
    unsubscribe();
    clearTimeout(timer);
  };
}
