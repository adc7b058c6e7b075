import type { Frame, Point } from '@roentgen/image';
import type { ViewportStore } from '../store/types.ts';

export interface ToolEvent {
  /** In CSS pixels from the viewport's top left. */
  screen: Point;
  /** In the coordinates of `frame`. It may lie outside it. */
  image: Point;
  /** The frame on screen, and its index in the stack. */
  frame: Frame;
  index: number;
  store: ViewportStore;
  nativeEvent: PointerEvent;
}

export interface ToolDrag {
  move?(event: ToolEvent): void;
  end?(event: ToolEvent): void;
  /** Called in place of `end` on Escape, when a second finger lands, or when the image goes away. */
  cancel?(): void;
}

/** What a button or a finger does. To draw something too, give the viewport a child that uses `useViewTransform`. */
export interface Tool {
  /** A CSS cursor. */
  cursor?: string;
  /** It also gets presses on a measurement, which otherwise move that. Its text, and its handles once selected, still do. */
  ignoresMeasurements?: boolean;
  /** The pointer went down. What this gives follows it until it comes up. */
  // biome-ignore lint/suspicious/noConfusingVoidType: a tool that only takes clicks returns nothing
  start(event: ToolEvent): ToolDrag | void;
  /** The pointer moved with no button down, while this is the viewport's `tool`. */
  hover?(event: ToolEvent): void;
  /** Enter was pressed while this is the viewport's `tool`: the keyboard's way to use it. */
  activate?(store: ViewportStore): void;
}
