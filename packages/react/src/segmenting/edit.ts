// How the reader's tools and buttons reach a viewport's label map.
import { DicomError } from '@roentgen/core';
import { createLabelMap, type LabelMap } from '@roentgen/objects';
import { layerCode } from '../layers/lazy.ts';
import { intendedState } from '../store/state.ts';
import type { ViewportStore } from '../store/types.ts';
import { recordSteps } from './history.ts';

const making = /* @__PURE__ */ new WeakMap<ViewportStore, Promise<LabelMap>>();

async function make(store: ViewportStore): Promise<LabelMap> {
  const { stack, layerGrid = stack } = store.getState();
  const labelMap = layerGrid && (await createLabelMap(layerGrid));
  if (!labelMap || store.getState().stack !== stack) {
    throw new DicomError('nothing-shown', 'The viewport shows no image to segment.');
  }
  store.getState().update({ labelMap });
  return labelMap;
}

function madeOnce(store: ViewportStore): Promise<LabelMap> {
  const made = making.get(store) ?? make(store).finally(() => making.delete(store));
  making.set(store, made);
  return made;
}

/** Fetches what the first stroke will need, while the reader is still aiming. That stroke reports any failure. */
export function warmUp(store: ViewportStore): void {
  const { stack, labelMap } = store.getState();
  if (stack && !labelMap) Promise.all([layerCode.load(), createLabelMap(stack)]).catch(() => {});
}

/** Runs some work on a viewport's label map, which is made if there is none. */
export async function editLabelMap<Result>(
  store: ViewportStore,
  work: (labelMap: LabelMap) => Result | Promise<Result>,
): Promise<Result> {
  const labelMap = intendedState(store).labelMap ?? (await madeOnce(store));
  // The viewport itself follows a new label map only once the code for layers has come.
  const stop = recordSteps(store, labelMap);
  try {
    return await work(labelMap);
  } finally {
    stop();
  }
}
