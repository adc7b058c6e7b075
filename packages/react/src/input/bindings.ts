import { dragWindow } from '@roentgen/render';
import { measuringCode } from '../measurements/lazy.ts';
import type { ToolName } from '../store/settings.ts';
import { stepAlong } from '../store/tracks.ts';
import type { ViewportState, ViewportStore } from '../store/types.ts';
import { windowPresets } from '../store/windows.ts';

/** What a key does. Returning `false` leaves the key to the page. */
export type KeyAction = (state: ViewportState, store: ViewportStore) => unknown;

/** `null` turns one off. 'active' is the viewport's `tool`. */
export interface Bindings {
  left: ToolName | 'active' | null;
  shiftLeft: ToolName | 'active' | null;
  middle: ToolName | 'active' | null;
  right: ToolName | 'active' | null;
  /** One finger. */
  touch: ToolName | 'active' | null;
  /** Whether two fingers zoom and pan. */
  pinch: boolean;
  wheel: 'scroll' | 'zoom' | null;
  /** Also a pinch on a trackpad. */
  ctrlWheel: 'scroll' | 'zoom' | null;
  /**
   * By `KeyboardEvent.key`, with letters in lower case, 'Space', and the prefixes 'Ctrl+' (or Command), 'Alt+' and
   * 'Shift+' in that order. Those given are added to the defaults; `null` in place of them all turns off every key.
   */
  keys: Readonly<Record<string, KeyAction | null>> | null;
}

const isStack = ({ stack }: ViewportState): boolean => (stack?.frameCount ?? 0) > 1;

const step =
  (by: number): KeyAction =>
  (state) =>
    isStack(state) && stepAlong(state, 'slices', by);

const stepRepeat =
  (by: number): KeyAction =>
  (state) =>
    !!state.stack?.repeats && stepAlong(state, 'loop', by);

function arrowKeys(): Record<string, KeyAction> {
  const arrows = { ArrowLeft: [-20, 0], ArrowRight: [20, 0], ArrowUp: [0, -20], ArrowDown: [0, 20] };
  const keys: Record<string, KeyAction> = {};
  for (const [key, [x, y]] of Object.entries(arrows)) {
    keys[`Alt+${key}`] = ({ move }) => move({ from: { x: 0, y: 0 }, to: { x, y } });
    keys[`Shift+${key}`] = ({ shown, windowLevel, update }) =>
      shown && update({ windowLevel: dragWindow(shown.frame, windowLevel ?? shown.voi, { x, y }) });
  }
  return keys;
}

function digitKeys(): Record<string, KeyAction> {
  const keys: Record<string, KeyAction> = {};
  for (let digit = 1; digit <= 10; digit++) {
    keys[digit % 10] = ({ shown, applyPreset }) => {
      const preset = shown && windowPresets(shown.frame)[digit - 1];
      return preset ? applyPreset(preset) : false;
    };
  }
  return keys;
}

const deleteSelected: KeyAction = (_, store) => !!measuringCode.loaded?.deleteSelected(store);

const redo: KeyAction = (state) => state.history.future.length > 0 && state.redo();

const bindingsByDefault = (): Bindings & { keys: Readonly<Record<string, KeyAction>> } => ({
  left: 'active',
  shiftLeft: 'pan',
  middle: 'pan',
  right: 'zoom',
  touch: 'active',
  pinch: true,
  wheel: 'scroll',
  ctrlWheel: 'zoom',
  keys: {
    ArrowUp: step(-1),
    ArrowDown: step(1),
    ArrowLeft: stepRepeat(-1),
    ArrowRight: stepRepeat(1),
    PageUp: step(-10),
    PageDown: step(10),
    Home: step(Number.NEGATIVE_INFINITY),
    End: step(Number.POSITIVE_INFINITY),
    '+': ({ move }) => move({ scale: 1.25 }),
    '-': ({ move }) => move({ scale: 0.8 }),
    '=': ({ fit }) => fit(),
    r: ({ rotate }) => rotate(90),
    l: ({ rotate }) => rotate(-90),
    h: ({ flip }) => flip('horizontal'),
    v: ({ flip }) => flip('vertical'),
    i: ({ invert, update }) => update({ invert: !invert }),
    c: (state) => isStack(state) && state.update({ playing: !state.playing }),
    Space: ({ reset }) => reset(),
    Delete: deleteSelected,
    Backspace: deleteSelected,
    Escape: ({ draft, selectedId, segmenting }, store) =>
      !!(draft || selectedId || segmenting) && store.setState({ draft: null, selectedId: null, segmenting: undefined }),
    'Ctrl+z': (state, store) =>
      measuringCode.loaded?.takeBackPoint(store) || (state.history.past.length > 0 && state.undo()),
    'Ctrl+Shift+z': redo,
    'Ctrl+y': redo,
    ...arrowKeys(),
    ...digitKeys(),
  },
});

export const defaultBindings = /* @__PURE__ */ bindingsByDefault();

/** The action bound to a key press, if any. */
export function keyActionOf(event: KeyboardEvent, keys: Bindings['keys'] | undefined): KeyAction | null | undefined {
  if (keys === null) return null;
  const key = event.key === ' ' ? 'Space' : event.key.length === 1 ? event.key.toLowerCase() : event.key;
  const held = (event.ctrlKey || event.metaKey ? 'Ctrl+' : '') + (event.altKey ? 'Alt+' : '');
  const all = { ...defaultBindings.keys, ...keys };
  const exact = all[held + (event.shiftKey ? 'Shift+' : '') + key];
  // Shift is part of typing '+' on many keyboards, and digits on some.
  return exact === undefined && key.length === 1 ? all[held + key] : exact;
}

export const bindingOf = <Name extends keyof Bindings>(
  given: Partial<Bindings> | false | undefined,
  name: Name,
): Bindings[Name] | null =>
  given === false ? null : given?.[name] === undefined ? defaultBindings[name] : (given[name] as Bindings[Name]);
