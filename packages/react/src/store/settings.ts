// The one list of settings. The viewport's props, the store, linking and redrawing all follow from it.
import type { VoiWindow } from '@roentgen/image';
import type { LabelMap, LayerStyle } from '@roentgen/objects';
import { type ColorMap, fittedView, type Measurement, type MeasurementType, type View } from '@roentgen/render';
import { measurementChange } from './measurement-change.ts';
import { sameData } from './same-data.ts';

/** A built-in tool, or a key of the viewport's `tools` prop. */
export type ToolName =
  'window' | 'pan' | 'zoom' | 'scroll' | 'magnifier' | MeasurementType | SegmentingTool | (string & {});

export const SEGMENTING_TOOLS = ['brush', 'eraser', 'fillOutline', 'grow'] as const;

export type SegmentingTool = (typeof SEGMENTING_TOOLS)[number];

/** How the segmenting tools draw. */
export interface Brush {
  /** The number of the segment to draw. By default, the first. */
  segment?: number;
  /** The diameter in millimetres, or in pixels on an image with no spacing. 10 by default. */
  size?: number;
  /** The brush and the eraser reach the slices around the one on screen too. */
  sphere?: boolean;
  /** Only voxels with values from one to the other change. */
  range?: readonly [low: number, high: number];
  /** With no range: how far from the seed's value `grow` goes. By default, an eighth of the window's width. */
  tolerance?: number;
}

/** What a reader can change. Each is also a prop of the viewport, controlled or not. */
export interface ViewportSettings {
  /** The index of the frame that is asked for, from 0. One past either end shows that end. */
  frame: number;
  /** `{ center, width }`, in modality values. `null` leaves each frame its own. */
  windowLevel: VoiWindow | null;
  /** Zoom, pan, rotation and flips. */
  view: View;
  invert: boolean;
  colorMap: ColorMap;
  /** How an enlarged frame is sampled. */
  sampling: 'smooth' | 'nearest';
  playing: boolean;
  /** Frames a second. `null` plays at the file's own rate. */
  frameRate: number | null;
  /** What the left button and one finger do. */
  tool: ToolName;
  measurements: readonly Measurement[];
  /** What the reader has changed of each layer's look, by the layer's `id`. It goes over what `layers` says. */
  layerStyles?: Readonly<Record<string, LayerStyle>>;
  /** What the segmenting tools draw on. It is shown over the layers. With none, the first stroke makes one. */
  labelMap?: LabelMap | null;
  brush?: Brush;
}

export type SettingName = keyof ViewportSettings;

interface Setting<Value> {
  /** Its default, and what `null` stands for. */
  initial: Value;
  /** By identity when absent. */
  equals?(a: Value, b: Value): boolean;
  /** Whether viewports that share a store share it. */
  shared: boolean;
  /** What puts it back to how it began: a new file, or the reader's reset. */
  resetBy?: readonly ('file' | 'reader')[];
  /** A change redraws the picture. */
  painted?: true;
  /** State that is shared and painted along with it. */
  companions?: readonly ('fileVoiIndex' | 'resetCount' | 'history' | 'selectedId' | 'shapes')[];
  /** Fills in a value that is given in part. */
  complete?(value: Value): Value;
  /** What a new file keeps of it, in place of the value that it began with. */
  carryOver?(value: Value): Value;
  /** The second argument of its `on…Change`. */
  describeChange?(value: Value, before: Value): unknown;
}

const table: { [Name in SettingName]: Setting<Required<ViewportSettings>[Name]> } = {
  frame: { initial: 0, shared: true, resetBy: ['file'] },
  windowLevel: {
    initial: null,
    equals: sameData,
    shared: true,
    resetBy: ['file', 'reader'],
    painted: true,
    companions: ['fileVoiIndex', 'resetCount'],
  },
  view: {
    initial: fittedView,
    equals: sameData,
    shared: true,
    resetBy: ['file', 'reader'],
    painted: true,
    complete: (view) => ({ ...fittedView, ...view }),
  },
  invert: { initial: false, shared: true, resetBy: ['file', 'reader'], painted: true },
  colorMap: { initial: 'gray', equals: sameData, shared: true, resetBy: ['reader'], painted: true },
  sampling: { initial: 'smooth', shared: true, painted: true },
  // One viewport's loop drives the whole group through `frame`.
  playing: { initial: false, shared: false, resetBy: ['file'] },
  frameRate: { initial: null, shared: true },
  tool: { initial: 'window', shared: true },
  measurements: {
    initial: [],
    equals: sameData,
    shared: true,
    resetBy: ['file'],
    companions: ['history', 'selectedId', 'shapes'],
    // One that names neither an instance nor a plane would be shown on the next file too.
    carryOver: (measurements) => measurements.filter(({ instanceUid, plane }) => instanceUid || plane),
    describeChange: measurementChange,
  },
  layerStyles: { initial: {}, equals: sameData, shared: true, resetBy: ['file'] },
  // Viewports that share a store may show different scans.
  labelMap: { initial: null, shared: false, resetBy: ['file'] },
  brush: { initial: {}, equals: sameData, shared: true },
};

export const settings: Record<SettingName, Setting<unknown>> = table;

export const settingNames = (where: (setting: Setting<unknown>) => unknown = () => true): SettingName[] =>
  (Object.keys(settings) as SettingName[]).filter((name) => where(settings[name]));

export const isSetting = (name: string): name is SettingName => name in settings;

/** Whether two values of a field of the state are the same. */
export const sameValue = (name: string, a: unknown, b: unknown): boolean =>
  (settings[name as SettingName]?.equals ?? Object.is)(a, b);

/** A setting as the store holds it. */
export function readSetting(name: SettingName, given: unknown): unknown {
  const { initial, complete } = settings[name];
  return given == null ? initial : complete ? complete(given) : given;
}
