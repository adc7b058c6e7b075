import type { Frame, FrameStack, Point, Progress, Vector3, Volume } from '@roentgen/image';
import type { Shapes } from '@roentgen/measure';
import type { Layer, LayerStyle } from '@roentgen/objects';
import type { FrameLayers, Measurement, Size, ViewMove, Voi } from '@roentgen/render';
import type { StoreApi } from 'zustand/vanilla';
import type { Requests } from './requests.ts';
import type { SettingProps } from './setting-props.ts';
import type { SettingName, ViewportSettings } from './settings.ts';

/** What is on the screen now. It follows the settings by at most an animation frame, plus the time to load a frame. */
export interface Shown extends Pick<ViewportSettings, 'view' | 'invert' | 'colorMap' | 'sampling'> {
  frame: Frame;
  index: number;
  /** The window or VOI LUT in effect, whether the reader's, the file's or automatic. */
  voi: Voi;
  /** In CSS pixels. */
  size: Size;
  overlayPlanes: boolean;
  shutters: boolean;
  layers?: FrameLayers;
}

/** One of a viewport's `layers`. */
export interface LayerState {
  /** Its key in `layerStyles`. Where the prop gives none, it changes once the layer is open. */
  id: string;
  name: string;
  status: 'loading' | 'ready' | 'error';
  /** Why it is not drawn. */
  error?: Error;
  /** Once it is open. */
  layer?: Layer;
  /** In effect: the layer's own, then the prop's, then the reader's. */
  style: LayerStyle;
}

export interface WindowPreset {
  name: string;
  voi: Voi;
  /** For one that the file gives: its place among the frame's VOI LUTs and windows. */
  fileIndex?: number;
}

export interface ViewportActions {
  /** Changes settings. One that a prop controls is not changed here: its `on…Change` is called, as for the rest. */
  update(settings: Partial<ViewportSettings>): void;
  /** Moves by some frames of the whole stack, stopping at the ends. */
  stepFrame(by: number): void;
  /** Pans, or zooms about a point, in CSS pixels from the viewport's top left. */
  move(move: ViewMove): void;
  /** Turns clockwise as seen, by a multiple of 90 degrees. */
  rotate(degrees: number): void;
  flip(axis: 'horizontal' | 'vertical'): void;
  /** Undoes zoom and pan. */
  fit(): void;
  /** Puts back the window, view, inversion and colour map that the viewport began with. */
  reset(): void;
  applyPreset(preset: WindowPreset): void;
  /** Selects a measurement by its id. */
  select(id: string | null): void;
  /** Adds a measurement, or replaces the one with its id. */
  saveMeasurement(measurement: Measurement): void;
  deleteMeasurement(id: string): void;
  undo(): void;
  redo(): void;
}

export interface ViewportState extends ViewportSettings, ViewportActions {
  status: 'empty' | 'loading' | 'ready' | 'error';
  error: Error | null;
  /** Counts files while several are being opened. */
  progress: Progress | null;
  stack: FrameStack | null;
  shown: Shown | null;
  /** Where the pointer is, in CSS pixels from the viewport's top left. */
  pointer: Point | null;
  /** Which of each frame's own VOI LUTs and windows applies while `windowLevel` is null. */
  fileVoiIndex: number;
  selectedId: string | null;
  /** The measurement that is being drawn or dragged. It joins `measurements` when it is let go. */
  draft: Measurement | null;
  /** Earlier and undone values of `measurements`, the nearest last. An edit of the label map is a step too. */
  history: { past: readonly (readonly Measurement[])[]; future: readonly (readonly Measurement[])[] };
  /** The app's own shapes, from the viewport's `shapes` prop. */
  shapes?: Shapes;
  /** From the viewport's `layers` prop, from the bottom up. */
  layers?: readonly LayerState[];
  /** @internal Some layer is yet to open, or the picture is yet to show the layers as they are now. */
  layersPending: boolean;
  /** @internal The magnifier, while it is open: at the middle of the viewport until it is moved. */
  lens?: { at?: Point; touch?: boolean; keys?: boolean };
  /** @internal What `stack` was cut from, on which a new label map lies. */
  layerGrid?: FrameStack | Volume;
  /** @internal What a segmenting tool is doing, or why it failed. */
  segmenting?: { outline?: readonly Point[]; busy?: AbortController; error?: Error };
  /** @internal A place that the reader has asked to see. Three planes move their crosshair to it. */
  target?: Vector3;
  /** @internal While the status is 'loading': a picture is on the canvas, whose place in the stack is not yet known. */
  early: boolean;
  /** @internal The runs of frames that need no reading, as places on the scrollbar: the first, and one past the last. */
  loadedRuns: readonly (readonly [number, number])[] | null;
  /** @internal Counts resets, on which the automatic window is found again. */
  resetCount: number;
  /** @internal A function, so that state which has been through JSON can be set again. */
  internals(): StoreInternals;
}

/** A mounted component whose props control some settings of a store, and hear of their changes. */
export interface Host {
  props(): SettingProps;
  requests: Requests;
  /** What the settings begin with, where no `default…` prop says. */
  initial?: ViewportSettings;
}

/** What the library's own components do with a store. */
export interface StoreInternals {
  hosts: Set<Host>;
  /** Shared by the viewports that are given this store, which may have one parent. */
  requests: Requests;
  group: Group;
  /** The state with the newest controlling props, which it takes on only after they are rendered. */
  controlled(): ViewportState;
  /** That, with what a late parent has yet to answer. A change builds on this. */
  intended(): ViewportState;
  /** As `update`, for any field and with no step of undo. Gives what it has asked of a parent. */
  receive(patch: Partial<ViewportState>): [SettingName, unknown][];
  /** Sets what belongs to one file back to how it began, but for settings that a prop controls. */
  resetForNewFile(): void;
}

/** The viewports that are given one store. */
export interface Group {
  /** The stores that they draw through, in order: the given one for the first, and their own for the others. */
  members: ViewportStore[];
  /** Gives the function that leaves. */
  join(member: ViewportStore): () => void;
  /** Makes the given store describe the next viewport, once the one that it described has stopped. */
  handOver(): void;
}

/** A zustand store. Viewports that share one share its settings, and the rest of its state is the first mounted one's. */
export type ViewportStore = StoreApi<ViewportState>;
