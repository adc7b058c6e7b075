import { fittedView, moveView, rotateView, windowOf } from '@roentgen/render';
import { createStore } from 'zustand/vanilla';
import { controllerOf, createInternals, report, settingsAfter } from './internals.ts';
import { sameData } from './same-data.ts';
import { readSetting, settingNames, type ViewportSettings } from './settings.ts';
import { clampFrame, NO_HISTORY, NO_PICTURE, otherSteps, sizeOf, UNDO_STEPS } from './state.ts';
import type { ViewportState, ViewportStore } from './types.ts';

/** As `createViewportStore`, without all keywords. */
export function newStore(settings: Partial<ViewportSettings> = {}): ViewportStore {
  return createStore<ViewportState>((set, _, store) => {
    const internals = createInternals(store);
    const { intended, receive } = internals;

    function update(wanted: Partial<ViewportSettings>): void {
      const { measurements, history } = intended();
      const edited = wanted.measurements !== undefined && !sameData(wanted.measurements, measurements);
      const step = edited && { history: { past: [...history.past, measurements].slice(-UNDO_STEPS), future: [] } };
      receive({ ...wanted, ...step });
    }

    function travel(from: 'past' | 'future', to: 'past' | 'future'): void {
      const { history, measurements } = intended();
      const step = history[from].at(-1);
      if (!step) return;
      const take = otherSteps.get(step);
      if (take) return void take(store, from === 'past' ? 'undo' : 'redo');
      const moved = { ...history, [from]: history[from].slice(0, -1), [to]: [...history[to], measurements] };
      receive({ measurements: step, history: moved, draft: null });
    }

    const initial = settingNames().map((name) => [name, readSetting(name, settings[name])]);
    return {
      ...(Object.fromEntries(initial) as ViewportSettings),
      ...NO_PICTURE,
      pointer: null,
      fileVoiIndex: 0,
      resetCount: 0,
      selectedId: null,
      history: NO_HISTORY,
      internals: () => internals,

      update,
      stepFrame(by) {
        const { frame, stack } = intended();
        update({ frame: clampFrame(frame, stack) + by });
      },
      move(move) {
        const { shown, view } = intended();
        if (shown) update({ view: moveView(shown.frame, sizeOf(shown), view, move) });
      },
      rotate: (degrees) => update({ view: rotateView(intended().view, degrees) }),
      flip(axis) {
        const { view } = intended();
        const name = axis === 'horizontal' ? 'flipHorizontal' : 'flipVertical';
        update({ view: { ...view, [name]: !view[name] } });
      },
      fit: () => update({ view: { ...intended().view, zoom: 1, pan: fittedView.pan } }),
      reset: () =>
        void receive({ ...settingsAfter(store, 'reader'), fileVoiIndex: 0, resetCount: intended().resetCount + 1 }),
      applyPreset({ voi, fileIndex }) {
        if (fileIndex === undefined || controllerOf(store, 'windowLevel'))
          return update({ windowLevel: windowOf(voi) });
        set({ windowLevel: null, fileVoiIndex: fileIndex });
        report(store, 'windowLevel', windowOf(voi));
      },
      select: (selectedId) => set({ selectedId }),
      saveMeasurement(measurement) {
        const { measurements } = intended();
        const at = measurements.findIndex(({ id }) => id === measurement.id);
        update({
          measurements:
            at < 0 ? [...measurements, measurement] : measurements.map((old, i) => (i === at ? measurement : old)),
        });
      },
      deleteMeasurement: (id) => update({ measurements: intended().measurements.filter((old) => old.id !== id) }),
      undo: () => travel('past', 'future'),
      redo: () => travel('future', 'past'),
    };
  });
}
