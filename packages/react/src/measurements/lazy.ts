import type { MeasurementType, Shapes } from '@roentgen/measure';
import type { Tool, ToolDrag } from '../input/tool.ts';
import { clampFrame } from '../store/state.ts';
import type { ViewportStore } from '../store/types.ts';

export type MeasurementCode = typeof import('./index.ts');

let loaded: MeasurementCode | undefined;

export const loadedMeasurements = (): MeasurementCode | undefined => loaded;

/** Measuring is fetched when it is first needed, which keeps it off the path to the first image. */
export async function loadMeasurements(): Promise<MeasurementCode> {
  loaded ??= await import('./index.ts');
  return loaded;
}

/** A shape lies on one frame: the one on screen, though a loop may have asked for the next. */
function holdFrame(store: ViewportStore): void {
  const { playing, frame, stack, shown, update } = store.getState();
  if (playing) update({ playing: false });
  if (shown && clampFrame(frame, stack) !== shown.index) update({ frame: shown.index });
}

/** A drag that begins before the code has come is played to it afterwards. The layer reports a failure to fetch it. */
function lazyTool(pick: (code: MeasurementCode) => Tool): Tool {
  const later = (): Promise<Tool | undefined> => loadMeasurements().then(pick, () => undefined);
  return {
    cursor: 'crosshair',
    ignoresMeasurements: true,
    start(event) {
      holdFrame(event.store);
      if (loaded) return pick(loaded).start(event);
      const started = later().then((tool): ToolDrag => tool?.start(event) || {});
      return {
        move: (moved) => void started.then((drag) => drag.move?.(moved)),
        end: (ended) => void started.then((drag) => drag.end?.(ended)),
        cancel: () => void started.then((drag) => drag.cancel?.()),
      };
    },
    hover: (event) => loaded && pick(loaded).hover?.(event),
    activate(store) {
      holdFrame(store);
      return loaded ? pick(loaded).activate?.(store) : later().then((tool) => tool?.activate?.(store));
    },
  };
}

/** The tool that draws a shape. Which shapes there are is known once the code has come. */
export const measureTool = (name: string, shapes: Shapes | undefined): Tool | undefined =>
  loaded && !loaded.findShape(name, shapes) ? undefined : lazyTool((code) => code.drawTool(name as MeasurementType));

export const editTool: Tool = /* @__PURE__ */ lazyTool((code) => code.editTool);
