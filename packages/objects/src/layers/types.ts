import type { DicomWarning } from '@roentgen/core';
import type {
  Frame,
  FrameStack,
  OpenOptions,
  Point,
  StackInput,
  StudyObject,
  Vector3,
  VoiWindow,
  Volume,
} from '@roentgen/image';
import type { ColorMap, LayerContent, Rgb } from '@roentgen/render';
import type { DicomObject, Segment, SegmentedVoxels } from '../types.ts';

export interface SegmentStyle {
  visible?: boolean;
  color?: Rgb;
  label?: string;
}

/** How a layer looks. Each kind reads the members that apply to it. */
export interface LayerStyle {
  visible?: boolean;
  /** From 0 to 1: of the fill, or of the outline where there is no fill. */
  opacity?: number;
  /** The inside of segments, or a dose's colour wash. */
  fill?: boolean;
  /** The edge of segments, or a dose's isodose lines. */
  outline?: boolean;
  /** For every segment that `segments` gives no colour. */
  color?: Rgb;
  /** By segment number. */
  segments?: Readonly<Record<number, SegmentStyle>>;
  colorMap?: ColorMap;
  /** In modality values, as a viewport's. */
  windowLevel?: VoiWindow;
  /** In place of `windowLevel`: the ends of the colour bar, in its unit, which is SUV for a PET that has one. */
  range?: readonly [low: number, high: number];
  /** Values below this, in the colour bar's unit, are left clear. Of a fractional SEG: the fraction that is inside. */
  threshold?: number;
  /** The isodose lines, in the colour bar's unit. */
  levels?: readonly number[];
  /** Shows a dose in percent of this dose, such as the prescription, or of its own maximum. */
  percentOf?: number | 'maximum' | false;
}

interface ShapeBase {
  label?: string;
  color?: Rgb;
  /** For image coordinates: the index in the stack, from 0. When absent, it lies on every frame. */
  frame?: number;
}

/** Opposite corners: of a rectangle in image coordinates, or of a block along the patient's axes. */
export type LayerBox = ShapeBase & ({ from: Point; to: Point } | { from: Vector3; to: Vector3 });

/** In image coordinates, or on one plane in the patient's. */
export interface LayerPolygon extends ShapeBase {
  points: readonly Point[] | readonly Vector3[];
}

/** A `LabelMap`. As a layer, it follows the edits. */
export interface LabelSource extends SegmentedVoxels {
  readonly revision: object;
}

/** A SEG, RTSTRUCT, RTDOSE or NIfTI file; the files or stack of a series; or any of them, listed or opened. */
export type LayerSource = StackInput | Volume | StudyObject | DicomObject | Layer | LabelSource;

/** A layer's data and its look. It has one of `file`, `labels` and `probabilities`, or else `boxes` and `polygons`. */
export interface LayerOptions extends LayerStyle {
  file?: LayerSource;
  /** A segment number, or 0, for each pixel of each frame of `grid`, in its order. */
  labels?: ArrayLike<number | bigint> & ArrayBufferView;
  /** The same, from 0 to 1, or from 0 to 255 in bytes. */
  probabilities?: Float32Array | Float64Array | Uint8Array | Uint8ClampedArray;
  boxes?: readonly LayerBox[];
  polygons?: readonly LayerPolygon[];
  /** What arrays and image coordinates lie on. By default, the stack that the layer is shown over. */
  grid?: FrameStack | Volume;
  /**
   * For a layer from another frame of reference: the 4 × 4 matrix, row by row, from its patient coordinates to the
   * image's, or 'identity' if they are the same.
   */
  transform?: 'identity' | readonly number[];
  /** Which of the `repeats` of a series, from 0. */
  repeat?: number;
  /** What a NIfTI file holds, where its values leave that open. */
  readAs?: 'labels' | 'values';
  /** For this layer's file, in place of the viewport's. */
  openOptions?: Omit<OpenOptions, 'signal'>;
  /** Its key in a viewport's `layerStyles`. By default, its UID or else its place among the layers. */
  id?: string;
  name?: string;
}

export type LayerInput = LayerSource | LayerOptions;

export interface LayerRequest {
  style?: LayerStyle;
  /** The stack that the frame is from, and its index there. Arrays need them for frames that have no position. */
  stack?: FrameStack;
  index?: number;
  /** What a reformatted frame was cut from. A segmentation with no positions needs it. */
  grid?: FrameStack | Volume;
  signal?: AbortSignal;
}

/** How a layer's values are coloured, in `unit`. */
export interface LayerScale {
  /** Such as 'SUV', 'Gy' or '%'; empty for none. */
  unit: string;
  range: readonly [low: number, high: number];
  /** At even steps over the range. */
  colors: readonly Rgb[];
  /** The isodose lines. */
  levels?: readonly { value: number; color: Rgb }[];
}

/** An opened layer. It answers one question: what lies on this frame? */
export interface Layer {
  readonly kind: 'segmentation' | 'structureSet' | 'dose' | 'image' | 'probabilities' | 'shapes';
  readonly name: string;
  /** Of its instance or its series. */
  readonly uid?: string;
  readonly segments?: readonly Required<Segment>[];
  /** How it looks where a request's `style` does not say. */
  readonly style: LayerStyle;
  readonly warnings: readonly DicomWarning[];
  /** Refuses a frame of another patient or frame of reference. */
  contentsOn(frame: Frame, request?: LayerRequest): Promise<LayerContent[]>;
  /** Only of values. */
  scale?(style?: LayerStyle): LayerScale;
  /** In millilitres. Undefined for a segment with no known thickness or no inside, such as a point. */
  segmentVolume?(segment: number, request?: LayerRequest): Promise<number | undefined>;
  /** A place in the segment, and the frame of the request's `stack` that shows it. Undefined if it is empty. */
  findSegment?(segment: number, request?: LayerRequest): Promise<{ position?: Vector3; frame?: number } | undefined>;
}
