import type { Frame, FrameStack, OpenOptions, Point, Progress, Volume } from '@roentgen/image';
import type { LabelMapChange } from '@roentgen/measure';
import type { Rgb } from '@roentgen/render';
import type { LayerInput } from '../layers/types.ts';
import type { CodedSegment } from '../types.ts';

export interface LabelMapSegment extends CodedSegment {
  /** From 1 to 255. */
  number: number;
  color: Rgb;
  /** No tool adds to it or takes from it. */
  locked?: boolean;
}

/** With no label or colour, it gets one from its number. */
export type SegmentInput = Partial<LabelMapSegment> & { number: number };

export interface LabelMapOptions {
  /** What it begins with. It is not copied, and edits change it. */
  voxels?: Uint8Array;
  segments?: readonly SegmentInput[];
  signal?: AbortSignal;
}

export interface EditOptions {
  /** The segment to draw. One that is not yet listed is added. 0 erases. */
  segment: number;
  /** The frame's index in `stack`. A frame with no position needs it, and so does one of a 4D series. */
  index?: number;
  /** The stack that the frame is from. By default, the label map's grid, if `index` is given. */
  stack?: FrameStack;
  /** Only voxels with values from one to the other change. The values are those that a probe gives. */
  range?: readonly [low: number, high: number];
  signal?: AbortSignal;
}

export interface StrokeOptions extends EditOptions {
  /** The brush's diameter in millimetres, or in pixels on a frame with no spacing. */
  size: number;
  /** It reaches the slices around the frame too. */
  sphere?: boolean;
}

/** One step of undo. Each call waits for those before it, so only `end` need be awaited. */
export interface Stroke {
  /** Paints from the last point to each of these. A failure is thrown by `end`. */
  add(...points: Point[]): void;
  end(): Promise<void>;
  /** Takes back what it has painted. */
  cancel(): void;
}

export interface GrowOptions extends EditOptions {
  /** With no `range`: how far a value may be from the seed's. */
  tolerance?: number;
}

export interface AddLayerOptions extends OpenOptions {
  /** Counts slices. */
  onProgress?(progress: Progress): void;
}

/** A segmentation that can be edited: one byte for each voxel of its grid. Points are in the given frame's pixels. */
export interface LabelMap {
  readonly grid: FrameStack | Volume;
  readonly width: number;
  readonly height: number;
  readonly depth: number;
  /** A segment's number, or 0, for each pixel of each frame of `grid`. It is always the same array, and no copy. */
  readonly voxels: Uint8Array;
  readonly segments: readonly LabelMapSegment[];
  /** Another object after each change, and the same again once that is undone. */
  readonly revision: object;
  /** Gives the function that ends it. */
  subscribe(listener: (change: LabelMapChange) => void): () => void;
  /** Copies voxels in. Given its own array, it takes note of what was changed in place, which cannot be undone. */
  setVoxels(voxels: Uint8Array, segments?: readonly SegmentInput[]): void;
  /** The voxels of a segment that is left out are cleared. */
  setSegments(segments: readonly SegmentInput[]): void;
  /** Adds the visible segments of a SEG, a structure set, a NIfTI file or a model's output. Refuses any that overlap. */
  addLayer(layer: LayerInput, options?: AddLayerOptions): Promise<void>;
  stroke(frame: Frame, options: StrokeOptions): Stroke;
  /** Fills the inside of a closed outline, on the frame alone. */
  fill(frame: Frame, outline: readonly Point[], options: EditOptions): Promise<void>;
  /** Takes the voxels of like value that are joined to the seed, in three dimensions. */
  grow(frame: Frame, seed: Point, options: GrowOptions): Promise<void>;
  /** Fills the gaps between the frames of `stack` on which the segment is drawn. Gives how many frames it filled. */
  interpolate(frame: Frame, options: EditOptions): Promise<number>;
  /** In millilitres. Undefined if the slices have no thickness, or are of several time points. */
  segmentVolume(segment: number, options?: { signal?: AbortSignal }): Promise<number | undefined>;
  /** False if there is no step to take. */
  undo(): boolean;
  redo(): boolean;
}
