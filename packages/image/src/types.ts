import type { Dataset, DicomWarning } from '@roentgen/core';
import type { Source } from '@roentgen/sources';

export type PixelArray =
  Uint8Array | Int8Array | Uint16Array | Int16Array | Uint32Array | Int32Array | Float32Array | Float64Array;

/** Millimetres or a direction in the patient's frame: x to the left, y to the back, z to the head. */
export type Vector3 = readonly [x: number, y: number, z: number];

/** A place in an image, in pixels. (0, 0) is the top left corner of the first pixel; its centre is (0.5, 0.5). */
export interface Point {
  x: number;
  y: number;
}

export interface WindowLevel {
  center: number;
  width: number;
}

export interface VoiWindow extends WindowLevel {
  /** LINEAR when absent. PS3.3 C.11.2.1.3. */
  function?: 'LINEAR' | 'LINEAR_EXACT' | 'SIGMOID';
  explanation?: string;
}

/** Inputs below `firstInput` take the first entry, and those past the end take the last. */
export interface Lut {
  firstInput: number;
  /** Entries run from 0 to 2^bits − 1. */
  bits: number;
  entries: Uint16Array;
  explanation?: string;
}

/** Three tables of equal length, scaled to 8 bits, indexed like a `Lut`. */
export interface Palette {
  firstInput: number;
  red: Uint8Array;
  green: Uint8Array;
  blue: Uint8Array;
}

/** Where a frame lies in the patient. */
export interface Plane {
  /** The centre of the first pixel. */
  position: Vector3;
  /** The direction in which x grows, along a row. */
  rowDirection: Vector3;
  /** The direction in which y grows, down a column. */
  columnDirection: Vector3;
  thickness?: number;
  frameOfReferenceUid?: string;
  /** 'volume': the numbers are in an ultrasound volume's own axes, and say nothing of the patient's sides. */
  axes?: 'volume';
}

export interface Overlay {
  /** The offset of its first pixel from the frame's; may be negative. */
  x: number;
  y: number;
  width: number;
  height: number;
  /** One byte a pixel, 0 or 1. */
  pixels: Uint8Array;
  label?: string;
  /** The group of its tags, from 0x6000 to 0x601E. */
  group?: number;
}

/** A region left visible, in `Point` coordinates. What lies outside any of a frame's shutters is covered. */
export type Shutter =
  | { shape: 'rectangle'; left: number; top: number; right: number; bottom: number }
  | { shape: 'ellipse'; center: Point; radiusX: number; radiusY: number }
  | { shape: 'polygon'; points: Point[] };

/** A calibrated part of an ultrasound image, with its edges in `Point` coordinates. PS3.3 C.8.5.5. */
export interface UltrasoundRegion {
  left: number;
  top: number;
  right: number;
  bottom: number;
  /** Units a pixel. Centimetres are given as 'mm'; others are 's', 'cm/s', 'Hz' and so on, or '' for none. */
  deltaX: number;
  deltaY: number;
  unitX: string;
  unitY: string;
}

/** Turns stored values into a quantity. A value in none of the ranges has no such quantity. PS3.3 C.7.6.16.2.11. */
export interface RealWorldMapping {
  /** A UCUM code, or '' for none. */
  unit: string;
  /** From the stored value `min` to `max`, inclusive: a line, or a table with an entry for each. */
  ranges: ({ min: number; max: number } & ({ slope: number; intercept: number } | { entries: Float64Array }))[];
}

export interface Slab {
  /** Millimetres, centred on each plane. `Infinity` takes the whole volume. */
  thickness: number;
  mode: 'maximum' | 'minimum' | 'mean';
}

/** What a reformatted plane was cut from, and how. */
export interface Cut {
  seriesUid?: string;
  /** From 0, where the series has several. */
  repeat?: number;
  /** Names the voxels: the instance and frame of their first slice, or else their checksum. */
  volume: string;
  /** Its thickness is finite. Absent for a plane that is one voxel thick. */
  slab?: Slab;
}

/** One picture, with all that is needed to show and measure it. Only its size and pixels are required. */
export interface Frame {
  width: number;
  height: number;
  /**
   * Stored values, masked and sign-extended. Colour is interleaved RGB, palette images keep their indices, and
   * 1-bit is one byte a pixel. The array is shared with the cache: copy it before changing it.
   */
  pixels: PixelArray;
  /** When absent: 'RGB' if there are three samples a pixel, else 'MONOCHROME2'. */
  photometric?: 'MONOCHROME1' | 'MONOCHROME2' | 'RGB' | 'PALETTE COLOR';
  /** The array's own width when absent. */
  bitsStored?: number;
  /** Millimetres between columns (x) and between rows (y). */
  spacing?: { x: number; y: number };
  /** What `spacing` rests on; 'patient' when absent. 'magnification' is the detector's over an estimated factor, and 'reader' a calibration line. */
  spacingSource?: 'patient' | 'detector' | 'ultrasound' | 'magnification' | 'isocenter' | 'film' | 'reader';
  /** A pixel's height over its width. When absent: `spacing.y / spacing.x`, or 1. */
  pixelAspect?: number;
  rescale?: { slope: number; intercept: number };
  /** Replaces `rescale`. */
  modalityLut?: Lut;
  /** The unit of modality values, such as 'HU' or 'Bq/ml'. */
  unit?: string;
  /** Gives probes and regions their values, in place of the modality values. It does not change the window. */
  realWorld?: RealWorldMapping;
  /** Multiplies modality values into SUV by body weight, or says why that cannot be done. PET only. */
  suv?: { factor: number } | { reason: string };
  /** Windows and VOI LUTs apply to stored values, not modality values (XA and XRF). */
  windowsStoredValues?: boolean;
  windows?: VoiWindow[];
  voiLuts?: Lut[];
  /** Low values show white. When absent: true for MONOCHROME1. */
  inverted?: boolean;
  /** Maps the whole output of the window to grey levels. PS3.3 C.11.6.1. */
  presentationLut?: Lut;
  palette?: Palette;
  /** Colours the stored values of a grey frame from its `firstInput` up. Those below are windowed. */
  supplementalPalette?: Palette;
  /** From the ICC profile: converts interleaved RGB of `bits` bits to sRGB of the same depth, in a new array. */
  toSrgb?(rgb: PixelArray, bits: number): PixelArray;
  /** The stored values, inclusive, that are padding and not image. */
  padding?: { min: number; max: number };
  plane?: Plane;
  /** Patient Orientation, for frames with no `plane`: the letters of the right edge and of the bottom edge. */
  patientOrientation?: readonly [string, string];
  overlays?: Overlay[];
  shutters?: Shutter[];
  /** A bitmap shutter: the pixels that are 1 are covered. */
  shutterMask?: Overlay;
  /** The grey that covers what shutters hide, from 0 (black, the default) to 1. */
  shutterGrey?: number;
  regions?: UltrasoundRegion[];
  lossy?: boolean;
  /** Set on a reduced-resolution preview: the full frame's size. Spacing and geometry describe the full frame. */
  previewOf?: { width: number; height: number };
  /** Milliseconds until the next frame of a cine loop. */
  duration?: number;
  /** What identifies the frame for good: its SOP Instance UID and its index, from 0, in that instance. */
  instance?: { uid: string; frame: number };
  /** Set on a slice of a mosaic: its index, from 0, and its top left corner in the stored sheet. */
  tile?: { index: number; x: number; y: number };
  /** Set on a reformatted plane. */
  cut?: Cut;
  /** The tags of the instance that the frame came from. */
  dataset?: Dataset;
  /** The repairs made to read this frame and its instance. */
  warnings?: readonly DicomWarning[];
}

export interface FrameOptions {
  signal?: AbortSignal;
  /** 'visible', the default, is read and decoded before any 'prefetch'. */
  priority?: 'visible' | 'prefetch';
  /** Accepts a preview whose longer side has at least this many pixels, where that is quicker to decode. */
  previewSize?: number;
  /** `false` leaves the frame out of the cache, for a single pass over many frames. */
  cache?: boolean;
}

export interface FrameStack {
  readonly frameCount: number;
  /** Reads and decodes a frame, counting from 0. */
  frame(index: number, options?: FrameOptions): Promise<Frame>;
  /** Where a frame lies, with no pixels read. */
  plane?(index: number): Plane | undefined;
  /** A series gives the tags of a frame's file, even if its pixels are broken. From an archive, only those it listed. */
  tags?(index: number, options?: { signal?: AbortSignal }): Promise<Dataset | undefined>;
  /** Only where the same slices were taken again: time points, echoes, b-values, phases. */
  readonly repeats?: readonly Repeat[];
}

/** The slices of one volume of a stack, in viewing order. */
export interface Repeat extends FrameStack {
  /** Such as 'TE 12 ms' or 'b 1000 (3 of 30)'. No two of a stack are alike. */
  readonly label: string;
  /** For each slice position of the whole stack, the index there of this repeat's frame; undefined if it lacks one. */
  readonly frameIndices?: readonly (number | undefined)[];
}

export interface DicomImage extends FrameStack {
  readonly dataset: Dataset;
  readonly warnings: readonly DicomWarning[];
}

/** One stack of a series. A series with several planes or unrelated multi-frame files gives several, with one `uid`. */
export interface Series extends FrameStack {
  /** Tells apart the stacks that share a `uid`. */
  readonly id: string;
  readonly uid: string;
  readonly number?: number;
  readonly modality?: string;
  readonly description?: string;
  /** As in the file: YYYYMMDD. */
  readonly date?: string;
  readonly thickness?: number;
  readonly spacing?: { x: number; y: number };
  /** Millimetres between slices, from their positions. */
  readonly sliceSpacing?: number;
  readonly localizer: boolean;
  readonly warnings: readonly DicomWarning[];
}

/** Something in a study that is not a plain image. */
export interface StudyObject {
  // biome-ignore format: a list of names
  readonly kind:
    | 'segmentation' | 'structureSet' | 'dose' | 'report' | 'keyImages' | 'presentationState' | 'waveform' | 'document'
    | 'video' | 'slide' | 'other';
  /** Its SOP Instance UID. */
  readonly uid: string;
  readonly description?: string;
  /** For `openObject`, or a viewport's `layers`. */
  readonly source: Source;
  /** Of its own series. A segmentation, dose, slide or video is also in the study's `series`, under this `uid`. */
  readonly seriesUid?: string;
  readonly frameOfReferenceUid?: string;
  /** The series that it says it was drawn on or applies to. */
  readonly referencedSeriesUids?: readonly string[];
}

export interface Study {
  readonly uid: string;
  readonly patientName?: string;
  readonly patientId?: string;
  /** As in the file: YYYYMMDD. */
  readonly date?: string;
  readonly description?: string;
  readonly series: Series[];
  /** All that is not a plain image, listed from headers alone. Absent if there is none. */
  readonly objects?: readonly StudyObject[];
}

export interface Skipped {
  /** The file's name, or its path in a zip. */
  name: string;
  code: string;
  reason: string;
}

export interface Progress {
  done: number;
  total: number;
}
