// Keeps a viewport's layers open, and works out what they lay on each frame before it is painted.
import { untilAborted } from '@roentgen/core/internal';
import type { Frame, OpenOptions } from '@roentgen/image';
import type { LabelMap, LayerOptions } from '@roentgen/objects';
import { optionsOf, preloadLayer, styleOf } from '@roentgen/objects/internal';
import type { FrameLayers, LayerContent } from '@roentgen/render';
import { checkContent, frameLayers } from '@roentgen/render/internal';
import { toError } from '../engine/errors.ts';
import { LABEL_MAP_ID } from '../segmenting/brush.ts';
import { recordSteps } from '../segmenting/history.ts';
import { sameData } from '../store/same-data.ts';
import { intendedState } from '../store/state.ts';
import type { LayerState, ViewportStore } from '../store/types.ts';
import { nameOf, openingOf, openSlot, type Slot, slotsFor, withoutOverruled } from './slots.ts';
import { steadier } from './steady.ts';
import type { Layering, LayerProps } from './types.ts';

/** How long the first picture, or one with changed layers, waits for a layer to open before it goes on without. */
const PATIENCE_MS = 1000;
/** Bytes in memory open with no turn of the event loop, so a loop of opening and rendering would freeze the page. */
const UPDATES_IN_ONE_TASK = 20;

interface Entry extends Omit<LayerState, 'status'> {
  slot: Slot;
  last?: { frame: Frame; index: number; contents: LayerContent[] };
}

/** What a `FrameLayers` was made from, and which layers failed on its frame. */
interface Answer {
  entries: readonly Entry[];
  errors: Map<Slot, Error>;
}

const isOpening = ({ layer, error }: Entry): boolean => !layer && !error;

const isSameEntry = (a: Entry, b: Entry | undefined): boolean =>
  !!b &&
  (['slot', 'id', 'name', 'layer', 'error'] as const).every((name) => a[name] === b[name]) &&
  sameData(a.style, b.style);

/** Runs until `life` aborts. `repaint` draws the frame again with other layers, if it is still the one on screen. */
export function startLayering(
  store: ViewportStore,
  options: () => LayerProps & { prefetch?: boolean | number; onError?(error: Error): void },
  openOptions: OpenOptions,
  life: AbortSignal,
  repaint: (frame: Frame, layers: FrameLayers | undefined) => void,
): Layering {
  const answers = new WeakMap<FrameLayers, Answer>();
  const preloaded = new Map<Slot, AbortController>();
  let slots: Slot[] = [];
  let entries: readonly Entry[] = [];
  let refreshing: { entries: readonly Entry[]; frame: Frame; controller: AbortController } | undefined;
  /** Until every layer has opened, or patience has run out. */
  let waiting: Promise<unknown> | undefined;
  let firstIndex: number | undefined;
  let updatesInThisTask = 0;
  let recorded: { labelMap: LabelMap; stop(): void } | undefined;
  const steady = steadier(update);

  function entriesNow(): Entry[] {
    const { layerStyles = {} } = store.getState();
    const taken = new Set<string>();
    return slots.map((slot, at) => {
      const { layer, error } = openingOf(slot) ?? {};
      const wanted = slot.options.id ?? layer?.uid ?? `${at}`;
      const id = taken.has(wanted) ? `${wanted}#${at}` : wanted;
      taken.add(id);
      return {
        slot,
        id,
        name: nameOf(slot, layer),
        layer,
        error,
        style: styleOf(layer?.style, slot.options, layerStyles[id]),
      };
    });
  }

  async function answer(frame: Frame, index: number, signal: AbortSignal): Promise<FrameLayers | undefined> {
    const asked = entries;
    if (asked.length === 0) return undefined;
    const errors = new Map<Slot, Error>();
    const stack = store.getState().stack ?? undefined;
    const contents = asked.map(async (entry): Promise<LayerContent[]> => {
      const { slot, layer, style, last } = entry;
      // A stroke changes one layer many times a second, and the others not at all.
      if (last?.frame === frame && last.index === index) return last.contents;
      try {
        const found =
          (await layer?.contentsOn(frame, { style, stack, index, grid: options().layerGrid, signal })) ?? [];
        for (const content of found) checkContent(content, frame);
        entry.last = { frame, index, contents: found };
        return found;
      } catch (thrown) {
        errors.set(slot, toError(thrown));
        return [];
      }
    });
    const layers = frameLayers((await untilAborted(Promise.all(contents), signal)).flat());
    answers.set(layers, { entries: asked, errors });
    return layers;
  }

  /** Tells the store and the app how the layers on screen fare, and has them painted again if they are out of date. */
  function publish(): void {
    const { shown, layers: before = [] } = store.getState();
    const painted = shown?.layers && answers.get(shown.layers);
    const isCurrent = entries.length === 0 ? !shown?.layers : painted?.entries === entries;
    const states = entries.map(({ slot, last: _, ...entry }, i): LayerState => {
      const error = entry.error ?? painted?.errors.get(slot);
      const state = { ...entry, error, status: error ? 'error' : entry.layer ? 'ready' : 'loading' } as const;
      const old = before[i];
      const isSame =
        old &&
        isSameEntry({ ...old, slot, error: undefined }, { ...state, slot, error: undefined }) &&
        old.error?.message === error?.message;
      return isSame ? old : state;
    });
    const layers = states.length === before.length && states.every((state, i) => state === before[i]) ? before : states;
    const layersPending = !isCurrent || entries.some(isOpening);
    if (layers !== store.getState().layers || layersPending !== store.getState().layersPending)
      store.setState({ layers, layersPending });
    for (const [i, { slot }] of entries.entries()) {
      const { error } = states[i] ?? {};
      if (!error || slot.told.has(error.message)) continue;
      slot.told.add(error.message);
      options().onError?.(error);
    }
    if (shown && !isCurrent) void refresh(shown.frame, shown.index);
  }

  async function refresh(frame: Frame, index: number): Promise<void> {
    if (refreshing?.entries === entries && refreshing.frame === frame) return;
    refreshing?.controller.abort();
    const controller = new AbortController();
    refreshing = { entries, frame, controller };
    try {
      await untilAborted(waiting, controller.signal);
      repaint(frame, await answer(frame, index, controller.signal));
    } catch (error) {
      if (!controller.signal.aborted) throw error;
    }
  }

  /** As with frames, the rest is read once the reader moves. */
  function preload(): void {
    for (const [slot, controller] of preloaded) {
      if (slots.includes(slot)) continue;
      controller.abort();
      preloaded.delete(slot);
    }
    const index = store.getState().shown?.index;
    firstIndex ??= index;
    const { prefetch = true } = options();
    for (const { slot, layer, style } of index === firstIndex || prefetch !== true ? [] : entries) {
      if (!layer || !style.visible || preloaded.has(slot)) continue;
      const controller = new AbortController();
      preloaded.set(slot, controller);
      void preloadLayer(layer, style, controller.signal);
    }
  }

  function settle(): void {
    if (life.aborted) return;
    const next = entriesNow().map((entry) => entries.find((old) => isSameEntry(entry, old)) ?? entry);
    if (next.length !== entries.length || next.some((entry, i) => entry !== entries[i])) entries = next;
    preload();
    publish();
  }

  /** While a stroke goes on, its frame is painted again and the store is told of nothing else. */
  function followStroke(slot: Slot): void {
    entries = entries.map((entry) => (entry.slot === slot ? { ...entry, last: undefined } : entry));
    const { shown } = store.getState();
    if (shown) void refresh(shown.frame, shown.index);
  }

  function wait(): void {
    let timer: ReturnType<typeof setTimeout>;
    const patience = new Promise((resolve) => {
      timer = setTimeout(resolve, PATIENCE_MS);
    });
    waiting = Promise.race([Promise.all(slots.map(({ held }) => held?.opening)), patience]).then(() =>
      clearTimeout(timer),
    );
  }

  function update(): void {
    if (life.aborted) return;
    if (updatesInThisTask++ === 0) {
      setTimeout(() => {
        const skipped = updatesInThisTask > UPDATES_IN_ONE_TASK;
        updatesInThisTask = 0;
        if (skipped) update();
      });
    }
    if (updatesInThisTask > UPDATES_IN_ONE_TASK) return;
    const { layerGrid } = options();
    const layers = steady((options().layers ?? []).flatMap((input) => (input ? optionsOf(input) : [])));
    const { labelMap } = store.getState();
    if (labelMap) layers.push({ file: labelMap, id: LABEL_MAP_ID });
    if (labelMap !== recorded?.labelMap) {
      recorded?.stop();
      recorded = labelMap ? { labelMap, stop: recordSteps(store, labelMap) } : undefined;
    }
    const before = new Map<Slot, LayerOptions>(slots.map((slot) => [slot, slot.options]));
    slots = slotsFor(layers, slots, layerGrid ?? store.getState().stack ?? undefined);
    const unopened = slots.filter(({ held }) => !held);
    for (const slot of unopened) openSlot(slot, openOptions, settle, followStroke);
    if (unopened.some(({ held }) => held)) wait();
    const { layerStyles = {} } = intendedState(store);
    const styles = { ...layerStyles };
    for (const { slot, id } of entries) {
      const old = before.get(slot);
      if (old && styles[id]) styles[id] = withoutOverruled(styles[id], old, slot.options);
    }
    if (!sameData(styles, layerStyles)) store.getState().update({ layerStyles: styles });
    settle();
  }

  const unsubscribe = store.subscribe((state, before) => {
    if (state.stack !== before.stack) update();
    else if (state.layerStyles !== before.layerStyles) settle();
    else if (state.shown?.frame !== before.shown?.frame || state.shown?.layers !== before.shown?.layers) {
      refreshing?.controller.abort();
      refreshing = undefined;
      settle();
    }
  });
  life.addEventListener('abort', () => {
    unsubscribe();
    recorded?.stop();
    for (const controller of [refreshing?.controller, ...preloaded.values()]) controller?.abort();
    slots = slotsFor([], slots, undefined);
  });
  update();

  return {
    update,
    async on(frame, index, signal) {
      if (!store.getState().shown) await untilAborted(waiting, signal);
      return answer(frame, index, signal);
    },
  };
}
