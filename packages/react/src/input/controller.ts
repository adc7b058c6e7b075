import type { Point } from '@roentgen/image';
import type { Shapes } from '@roentgen/measure';
import { moveView } from '@roentgen/render';
import { editTool, measureTool } from '../measurements/lazy.ts';
import { segmentingTool } from '../segmenting/lazy.ts';
import type { ToolName } from '../store/settings.ts';
import { intendedState, sizeOf, transformOf } from '../store/state.ts';
import { stepAlong } from '../store/tracks.ts';
import type { ViewportStore } from '../store/types.ts';
import { type Bindings, bindingOf, keyActionOf } from './bindings.ts';
import { localPoint } from './corner-marks.tsx';
import type { Tool, ToolDrag, ToolEvent } from './tool.ts';
import { viewTools } from './view-tools.ts';
import { wheelPixels, wheelStepper } from './wheel.ts';

export interface InputOptions {
  /** Changes what buttons, fingers, the wheel and keys do. `false` turns them all off. */
  bindings?: Partial<Bindings> | false;
  /** Your own tools, by the name that `tool` and `bindings` know them by. */
  tools?: Readonly<Record<string, Tool>>;
  /** Your own kinds of measurement, each under a name with a prefix, such as 'acme:arrow'. That is also its tool's name. */
  shapes?: Shapes;
}

export type InputController = Record<'down' | 'move' | 'up' | 'cancel' | 'leave', (event: PointerEvent) => void> & {
  wheel(event: WheelEvent): void;
  key(event: KeyboardEvent): void;
  menu(event: MouseEvent): void;
  stop(): void;
};

/** Children that take the pointer and keys themselves. */
const CONTROLS = 'a,button,input,select,textarea,label,summary,[contenteditable],[data-roentgen-control]';

/** A tool that draws no shape. */
export const plainTool = (name: ToolName, { tools }: InputOptions): Tool | undefined =>
  tools?.[name] ?? viewTools[name] ?? segmentingTool(name);

export const toolNamed = (name: ToolName, options: InputOptions, store: ViewportStore): Tool | undefined =>
  plainTool(name, options) ?? measureTool(name, options.shapes ?? store.getState().shapes);

/** Turns a viewport's pointer, wheel and key events into calls of its tools and its store. */
export function inputController(
  root: HTMLElement,
  marks: Element,
  store: ViewportStore,
  options: () => InputOptions,
): InputController {
  const fingers = new Map<number, Point>();
  const wheelStep = wheelStepper();
  let drag: (ToolDrag & { pointerId: number }) | undefined;
  let pinch: (() => void) | undefined;

  const bound = <Name extends keyof Bindings>(name: Name) => bindingOf(options().bindings, name);
  const activeTool = (): Tool | undefined => toolNamed(store.getState().tool, options(), store);

  function isOurs({ target, defaultPrevented }: Event): boolean {
    const control = (target as Element).closest?.(CONTROLS);
    return !defaultPrevented && root.contains(target as Node) && !(control && root.contains(control));
  }

  const screenOf = (event: MouseEvent): Point => localPoint(marks, store.getState().shown?.size, event);

  function toolEventOf(nativeEvent: PointerEvent): ToolEvent | undefined {
    const { shown } = store.getState();
    if (!shown) return undefined;
    const screen = screenOf(nativeEvent);
    const image = transformOf(shown).toImage(screen);
    return { screen, image, frame: shown.frame, index: shown.index, store, nativeEvent };
  }

  function cancelDrag(): void {
    const cancelled = drag;
    drag = undefined;
    cancelled?.cancel?.();
  }

  function startPinch(): void {
    cancelDrag();
    const { shown, view, update } = intendedState(store);
    const span = (): [Point, number] => {
      const [a, b] = fingers.values();
      return [{ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 }, Math.max(1, Math.hypot(a.x - b.x, a.y - b.y))];
    };
    const [from, apart] = span();
    pinch = () => {
      const [to, now] = span();
      if (shown) update({ view: moveView(shown.frame, sizeOf(shown), view, { from, to, scale: now / apart }) });
    };
  }

  function toolFor(event: PointerEvent): Tool | undefined {
    const left = event.shiftKey ? 'shiftLeft' : 'left';
    const button = event.pointerType === 'touch' ? 'touch' : ([left, 'middle', 'right'] as const)[event.button ?? 0];
    const name = button && bound(button);
    if (!name) return undefined;
    const tool = name === 'active' ? activeTool() : toolNamed(name, options(), store);
    if (button === 'left' || button === 'touch') {
      const { draft, selectedId, select } = store.getState();
      const edited = tool?.ignoresMeasurements ? '[data-grip]' : '[data-measurement]';
      if (!draft && (event.target as Element).closest(edited)) return editTool;
      if (selectedId) select(null);
    }
    return tool;
  }

  function lift({ pointerId }: PointerEvent): void {
    if (fingers.delete(pointerId)) pinch = undefined;
  }

  const unsubscribe = store.subscribe(({ shown }) => shown || cancelDrag());

  return {
    down(event) {
      const start = isOurs(event) && toolEventOf(event);
      if (!start) return;
      if (event.pointerType === 'touch') {
        if (event.isPrimary) fingers.clear();
        fingers.set(event.pointerId, start.screen);
        if (fingers.size === 2 && bound('pinch')) startPinch();
        if (fingers.size > 1) return;
      }
      cancelDrag();
      const tool = toolFor(event);
      if (!tool) return;
      // This stops text selection and the middle button's scrolling, and with them the focus that a press gives.
      event.preventDefault();
      root.focus({ preventScroll: true, focusVisible: false } as FocusOptions);
      if (event.isTrusted) root.setPointerCapture?.(event.pointerId);
      const started = tool.start(start) || {};
      drag = {
        pointerId: event.pointerId,
        move: (moved) => started.move?.(moved),
        end: (ended) => started.end?.(ended),
        cancel: () => started.cancel?.(),
      };
    },
    move(event) {
      const moved = toolEventOf(event);
      if (!moved) return;
      if (fingers.has(event.pointerId)) fingers.set(event.pointerId, moved.screen);
      if (event.pointerType !== 'touch') store.setState({ pointer: moved.screen });
      if (pinch) pinch();
      else if (!drag) activeTool()?.hover?.(moved);
      else if (drag.pointerId === event.pointerId) drag.move?.(moved);
    },
    up(event) {
      lift(event);
      const [ended, last] = [drag, toolEventOf(event)];
      if (!ended || ended.pointerId !== event.pointerId || !last) return;
      drag = undefined;
      ended.end?.(last);
    },
    cancel(event) {
      lift(event);
      if (drag?.pointerId === event.pointerId) cancelDrag();
    },
    leave: () => store.setState({ pointer: null }),
    wheel(event) {
      const action = isOurs(event) && bound(event.ctrlKey || event.metaKey ? 'ctrlWheel' : 'wheel');
      const { stack, shown, move } = store.getState();
      if (action === 'zoom' && shown) {
        event.preventDefault();
        // A trackpad's pinch comes as small steps, and a mouse's notch as one large one.
        move({ from: screenOf(event), scale: Math.exp(-Math.max(-20, Math.min(20, wheelPixels(event))) / 100) });
      } else if (
        action === 'scroll' &&
        stack &&
        stack.frameCount > 1 &&
        Math.abs(event.deltaY) >= Math.abs(event.deltaX)
      ) {
        event.preventDefault();
        const by = wheelStep(event);
        if (by) stepAlong(store.getState(), 'slices', by);
      }
    },
    key(event) {
      const state = intendedState(store);
      const keys = bound('keys');
      if (!isOurs(event) || !state.stack || !keys) return;
      const action = keyActionOf(event, keys);
      const tool = activeTool();
      if (event.key === 'Escape' && drag) cancelDrag();
      else if (event.key === 'Enter' && action === undefined && tool?.activate) tool.activate(store);
      else if (!action || action(state, store) === false) return;
      event.preventDefault();
    },
    menu(event) {
      if (isOurs(event) && store.getState().shown && bound('right')) event.preventDefault();
    },
    stop() {
      unsubscribe();
      cancelDrag();
    },
  };
}
