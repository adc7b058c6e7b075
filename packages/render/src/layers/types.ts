// What a layer may lay on a frame: values, labels or paths. All are on the frame's own grid, at its full size.
import type { Frame } from '@roentgen/image';
import type { BandTaker } from '../draw/bands.ts';
import type { Box, PlacedRaster } from '../draw/types.ts';
import type { ColorMap, Rgb } from '../tone/color-maps.ts';
import type { Voi } from '../tone/voi.ts';
import type { ViewTransform } from '../view/transform.ts';
import type { Device } from '../webgl/device.ts';

/** A quantity for each pixel, such as an uptake or a dose. It is interpolated and averaged as an image is. */
export interface ValuesContent {
  type: 'values';
  /** Names the values beside a probe or a region. */
  name: string;
  /** One sample a pixel, with their unit. NaN is left clear. */
  frame: Frame;
  /** What probes and regions read, where that is not `frame`: voxels as they were acquired, with none interpolated. */
  measured?: Frame;
  voi: Voi;
  colorMap: ColorMap;
  /** From 0 to 1. At 0 the values are only measured. */
  opacity: number;
  /** Modality values below this are left clear. */
  threshold?: number;
}

/** A segment for each pixel. Labels are never interpolated or averaged. */
export interface LabelsContent {
  type: 'labels';
  /** Row by row: a segment's number, or a key of `overlaps`. */
  labels: Uint8Array | Uint16Array | Uint32Array;
  /** A segment that has no colour here is not drawn. */
  colors: ReadonlyMap<number, Rgb>;
  /** The labels that stand for several segments at once, from the bottom up. */
  overlaps?: ReadonlyMap<number, readonly number[]>;
  /** The opacity of the inside, from 0 to 1. */
  fill: number;
  /** The opacity of each segment's edge, which lies just inside it and is as wide at any zoom. */
  outline: number;
}

export interface LayerPath {
  /** Each is x, y, x, y and so on, in the frame's pixels. One of a single point is drawn as a mark. */
  lines: readonly ArrayLike<number>[];
  /** The lines are polygons, and are filled even-odd. */
  closed: boolean;
  color: Rgb;
  /** Written above the path's topmost point, where there is a canvas to shape text with. */
  text?: string;
}

export interface PathsContent {
  type: 'paths';
  paths: readonly LayerPath[];
  /** The opacity of the inside of closed paths, from 0 to 1. */
  fill: number;
  /** The opacity of their edges. Open paths and marks have no inside, and take the greater of the two. */
  outline: number;
}

export type LayerContent = ValuesContent | LabelsContent | PathsContent;

/** All that lies on one frame, ready to be drawn with it. `layersOnFrame` of `roentgen/objects` makes it. */
export interface FrameLayers {
  /** From the bottom up. */
  readonly contents: readonly LayerContent[];
  /**
   * Layers bring their own painters, so that an app with none downloads none. What is costly is kept for as long as
   * `owner` is. Undefined if there is nothing to see.
   * @internal
   */
  place?(placement: Placement, owner: object): PlacedLayers | undefined;
}

/**
 * Where a frame lies on the screen.
 * @internal
 */
export interface Placement {
  frame: Frame;
  box: Box;
  transform: ViewTransform;
  smooth: boolean;
  pixelRatio?: number;
}

/** @internal */
export interface PlacedLayers {
  /** Paints over the colours of the box. */
  paint(out: Int32Array): void;
  /** Hands over the image with the layers on it, band by band, or else gives false. It may keep to the rows that changed. */
  paintWith(image: PlacedRaster, take: BandTaker, onlyChanged?: boolean): boolean;
  /** Paints over the device's viewport, or else gives false. */
  paintOnGpu(device: Device): boolean;
}
