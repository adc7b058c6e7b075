import { DicomError } from '@roentgen/core';
import type { Frame } from '@roentgen/image';
import { aspectOf } from '@roentgen/image/internal';
import { colorize } from './draw/colorize.ts';
import { floatsFor, rasterOf } from './draw/raster.ts';
import { type DrawOptions, sceneMaker } from './draw/scene.ts';
import { softwarePainter } from './draw/software.ts';
import { supplemented } from './draw/supplement.ts';
import { pack } from './tone/color-maps.ts';
import { isColor } from './tone/modality.ts';
import { type ToneOptions, tableOf } from './tone/table.ts';
import { type Size, shownSize } from './view/transform.ts';

/** Four bytes a pixel, row by row, as `ImageData` takes them. */
export interface RgbaImage extends Size {
  data: Uint8ClampedArray<ArrayBuffer>;
}

/** A frame as RGBA, one pixel for each of its own, with no overlay planes or shutters. */
export function renderFrame(frame: Frame, options: ToneOptions = {}): RgbaImage {
  let [raster, table] = [rasterOf(frame), tableOf(frame, options)];
  if (frame.supplementalPalette && !isColor(frame))
    [raster, table] = supplemented(frame, frame.supplementalPalette, table);
  const { width, height, channels, samples } = raster;
  const out = new Int32Array(width * height);
  const values = new (floatsFor(raster))(4096 * channels);
  for (let at = 0; at < out.length; at += 4096) {
    values.set(samples.subarray(at * channels, (at + 4096) * channels));
    colorize(out.subarray(at, at + 4096), values, channels, table);
  }
  return { width, height, data: new Uint8ClampedArray(out.buffer) };
}

export interface RenderViewOptions extends DrawOptions {
  /** With both `width` and `height` the frame is fitted on black. With one, the other follows the frame's shape. */
  width?: number;
  height?: number;
  /** With neither: the longer side is at most this. The frame is not enlarged to reach it. */
  maxSize?: number;
}

const MAX_PIXELS = 2 ** 28;
/** With no size given, stretching a frame may make this many pixels of each, or else a picture of the second size. */
const MAX_STRETCH = 16;
const LEAST_STRETCH_LIMIT = 2 ** 24;

function outputSize(frame: Frame, { width, height, maxSize, view }: RenderViewOptions): Size {
  const shown = shownSize(frame, view?.rotation);
  // Pixels that are not square are stretched along their longer side, so that no detail is lost.
  const natural = Math.max(1, 1 / aspectOf(frame));
  const limit = (maxSize ?? Number.POSITIVE_INFINITY) / Math.max(shown.width, shown.height);
  const scale = width ? width / shown.width : height ? height / shown.height : Math.min(natural, limit);
  const side = (length: number): number => Math.max(1, Math.round(length * scale));
  const size = { width: width ?? side(shown.width), height: height ?? side(shown.height) };
  const stretchLimit = Math.max(LEAST_STRETCH_LIMIT, MAX_STRETCH * frame.width * frame.height);
  if (width === undefined && height === undefined && size.width * size.height > stretchLimit) {
    const message = `The shape of this frame's pixels stretches it to ${size.width} × ${size.height}, over the limit of ${stretchLimit} pixels. Give a size.`;
    throw new DicomError('limit-exceeded', message);
  }
  const whole = [size.width, size.height].every((length) => Number.isInteger(length) && length > 0);
  if (whole && limit > 0 && size.width * size.height <= MAX_PIXELS) return size;
  const message = `A picture of ${size.width} × ${size.height} cannot be made: its sides must be whole and above 0, with at most ${MAX_PIXELS} pixels in all.`;
  throw new DicomError('invalid-argument', limit > 0 ? message : `maxSize must be above 0, not ${maxSize}.`);
}

/** A frame as a viewport shows it, with its true shape, overlay planes and shutters. It needs no DOM. */
export function renderView(frame: Frame, options: RenderViewOptions = {}): RgbaImage {
  const size = outputSize(frame, options);
  const scene = sceneMaker()(frame, size, options);
  const painted = softwarePainter()(scene);
  const { left, top, width, height } = scene.box;
  if (width === size.width && height === size.height) return { ...size, data: painted };
  const data = new Uint8ClampedArray(new Int32Array(size.width * size.height).fill(pack(0, 0, 0)).buffer);
  for (let y = 0; y < height; y++) {
    data.set(painted.subarray(4 * y * width, 4 * (y + 1) * width), 4 * ((top + y) * size.width + left));
  }
  return { ...size, data };
}
