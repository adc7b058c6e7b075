import type { Lazy } from '../lazy.ts';
import { clampFrame } from '../store/state.ts';
import type { ViewportStore } from '../store/types.ts';
import type { Tool, ToolDrag } from './tool.ts';

/** What is drawn lies on one frame: the one on screen, though a loop may have asked for the next. */
function holdFrame(store: ViewportStore): void {
  const { playing, frame, stack, shown, update } = store.getState();
  if (playing) update({ playing: false });
  if (shown && clampFrame(frame, stack) !== shown.index) update({ frame: shown.index });
}

/** A drag that begins before the code has come is played to it afterwards. Its overlay reports a failure to fetch it. */
export function lazyTool<Code>(code: Lazy<Code>, pick: (code: Code) => Tool): Tool {
  const later = (): Promise<Tool | undefined> => code.load().then(pick, () => undefined);
  return {
    cursor: 'crosshair',
    ignoresMeasurements: true,
    start(event) {
      holdFrame(event.store);
      if (code.loaded) return pick(code.loaded).start(event);
      const started = later().then((tool): ToolDrag => tool?.start(event) || {});
      return {
        move: (moved) => void started.then((drag) => drag.move?.(moved)),
        end: (ended) => void started.then((drag) => drag.end?.(ended)),
        cancel: () => void started.then((drag) => drag.cancel?.()),
      };
    },
    hover: (event) => code.loaded && pick(code.loaded).hover?.(event),
    activate(store) {
      holdFrame(store);
      return code.loaded ? pick(code.loaded).activate?.(store) : later().then((tool) => tool?.activate?.(store));
    },
  };
}
