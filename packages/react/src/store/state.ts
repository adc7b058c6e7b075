import { type Size, type ViewTransform, viewTransform } from '@roentgen/render';
import { type SettingName, settings } from './settings.ts';
import type { Shown, StoreInternals, ViewportState, ViewportStore } from './types.ts';

export type Field = keyof ViewportState;

export const UNDO_STEPS = 100;

export const NO_HISTORY: ViewportState['history'] = { past: [], future: [] };

/** The steps of `history` that change something other than the measurements, each with what takes it. */
export const otherSteps = /* @__PURE__ */ new WeakMap<object, (store: ViewportStore, way: 'undo' | 'redo') => void>();

/** The state of a viewport that shows nothing. */
export const NO_PICTURE = {
  status: 'empty',
  error: null,
  progress: null,
  stack: null,
  shown: null,
  draft: null,
  lens: undefined,
  early: false,
  loadedRuns: null,
  layers: undefined,
  layersPending: false,
  layerGrid: undefined,
  segmenting: undefined,
} as const;

export const internalsOf = (store: ViewportStore): StoreInternals => store.getState().internals();

export const intendedState = (store: ViewportStore): ViewportState => internalsOf(store).intended();

export const withCompanions = (names: readonly SettingName[]): Field[] =>
  names.flatMap((name) => [name, ...(settings[name].companions ?? [])]);

export const pick = (state: ViewportState, fields: readonly Field[]): Partial<ViewportState> =>
  Object.fromEntries(fields.filter((field) => field in state).map((field) => [field, state[field]]));

/** The nearest index that the stack has. */
export const clampFrame = (frame: number, stack: { frameCount: number } | null): number =>
  Math.max(0, Math.min(Math.round(frame) || 0, (stack?.frameCount ?? Number.POSITIVE_INFINITY) - 1));

/** A viewport that is not laid out, as in jsdom, acts as if it were the frame's size. */
export const sizeOf = ({ size, frame }: Shown): Size => (size.width && size.height ? size : frame);

export const transformOf = (shown: Shown): ViewTransform => viewTransform(shown.frame, sizeOf(shown), shown.view);
