// Puts a label map's steps in a viewport's history, so that one undo takes back whatever the reader did last.
import type { LabelMap } from '@roentgen/objects';
import { intendedState, otherSteps, UNDO_STEPS } from '../store/state.ts';
import type { ViewportState, ViewportStore } from '../store/types.ts';

type Side = keyof ViewportState['history'];

const owners = /* @__PURE__ */ new WeakMap<object, { labelMap: LabelMap; step: number }>();

/** With no side to go to, it is dropped. Viewports that share a history each ask for this, and the first does it. */
function move(store: ViewportStore, entry: object | undefined, from: Side, to?: Side): void {
  const { history } = store.getState();
  const found = history[from].find((each) => each === entry);
  if (!found) return;
  const rest = history[from].filter((each) => each !== found);
  store.setState({ history: { ...history, [from]: rest, ...(to && { [to]: [...history[to], found] }) } });
}

const SIDES = { undo: ['past', 'future'], redo: ['future', 'past'] } as const;

/** Follows a label map, whoever edits it, until the function that it gives is called. */
export function recordSteps(store: ViewportStore, labelMap: LabelMap): () => void {
  return labelMap.subscribe(({ cause, step }) => {
    const { past, future } = store.getState().history;
    const isOurs = (each: object): boolean =>
      owners.get(each)?.labelMap === labelMap && owners.get(each)?.step === step;
    const known = [...past, ...future].find(isOurs);
    if (cause === 'cancel') return move(store, known, 'past');
    if (cause !== 'edit') return move(store, known, SIDES[cause][0], SIDES[cause][1]);
    if (known) return;
    const entry = [...intendedState(store).measurements];
    owners.set(entry, { labelMap, step });
    otherSteps.set(entry, (asking, way) => {
      const [from, to] = SIDES[way];
      if (labelMap[way]()) return move(asking, entry, from, to);
      // The label map has let go of this step, so the next one is taken.
      move(asking, entry, from);
      asking.getState()[way]();
    });
    store.setState({ history: { past: [...past, entry].slice(-UNDO_STEPS), future: [] } });
  });
}
