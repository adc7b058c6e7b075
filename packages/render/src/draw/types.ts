import type { PixelArray } from '@roentgen/image';
import type { Table } from '../tone/table.ts';
import type { Size } from '../view/transform.ts';

export type Floats = Float32Array | Float64Array;

/** Samples that can be averaged: finite numbers, with no palette indices. */
export interface Raster extends Size {
  channels: number;
  samples: PixelArray;
  /** What a stored value of 1 is among the samples; 1 when absent. */
  unit?: number;
  /** Grey that had up to 16 bits or RGB that had 8, for which the kernel's arithmetic is precise enough. */
  narrow?: boolean;
}

/** Along one screen axis, pixel i of the box is the mean of the raster over `footprint` about `start + i * step`. */
export interface Axis {
  start: number;
  step: number;
  /** From 1 to 2 raster pixels, or 0 for the nearest one. */
  footprint: number;
}

/** A raster, where it lies on the screen, and its colours. */
export interface PlacedRaster {
  raster: Raster;
  /** Whether the screen's x runs down the raster's columns. */
  transposed: boolean;
  x: Axis;
  y: Axis;
  table: Table;
}

/** The part of the screen that the frame covers. */
export interface Box extends Size {
  left: number;
  top: number;
}
