import type { MeasurementType } from '@roentgen/render';
import type { Tool, ToolDrag } from '../input/tools.ts';

export type MeasurementCode = typeof import('./index.ts');

let loaded: MeasurementCode | undefined;

export const loadedMeasurements = (): MeasurementCode | undefined => loaded;

/** Measuring is fetched when it is first needed, which keeps it off the path to the first image. */
export async function loadMeasurements(): Promise<MeasurementCode> {
  loaded ??= await import('./index.ts');
  return loaded;
}

export const isMeasurementType = (name: string): name is MeasurementType =>
  ['length', 'angle', 'probe', 'ellipse', 'rectangle'].includes(name);

/** A drag that begins before the code has come is played to it afterwards. The layer reports a failure to fetch it. */
function lazyTool(pick: (code: MeasurementCode) => Tool): Tool {
  const later = (): Promise<Tool | undefined> => loadMeasurements().then(pick, () => undefined);
  return {
    cursor: 'crosshair',
    start(event) {
      if (loaded) return pick(loaded).start(event);
      const started = later().then((tool): ToolDrag => tool?.start(event) || {});
      return {
        move: (moved) => void started.then((drag) => drag.move?.(moved)),
        end: (ended) => void started.then((drag) => drag.end?.(ended)),
        cancel: () => void started.then((drag) => drag.cancel?.()),
      };
    },
    hover: (event) => loaded && pick(loaded).hover?.(event),
    activate: (store) => (loaded ? pick(loaded).activate?.(store) : later().then((tool) => tool?.activate?.(store))),
  };
}

export const measureTool = (name: string): Tool | undefined =>
  isMeasurementType(name) ? lazyTool((code) => code.drawTool(name)) : undefined;

export const editTool: Tool = /* @__PURE__ */ lazyTool((code) => code.editTool);
