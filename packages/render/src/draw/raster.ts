import { DicomError } from '@roentgen/core';
import type { Frame, Palette, PixelArray } from '@roentgen/image';
import { samplesPerPixel } from '@roentgen/image/internal';
import { clamp, isFloat } from '../tone/modality.ts';
import { fullSize } from '../view/transform.ts';
import { halve } from './halve.ts';
import type { Raster } from './types.ts';

/** Stands in for infinities and NaN: past any window, yet safe to weigh and add in single precision. */
const HUGE = 1e37;

/** An array that holds averages of a raster's samples without loss. */
export const floatsFor = ({ samples }: Raster): Float32ArrayConstructor | Float64ArrayConstructor =>
  samples instanceof Float64Array ? Float64Array : Float32Array;

export function expandPalette(indices: PixelArray, { firstInput, red, green, blue }: Palette): Uint8Array {
  const rgb = new Uint8Array(3 * indices.length);
  for (let i = 0; i < indices.length; i++) {
    const entry = clamp(indices[i] - firstInput, 0, red.length - 1);
    rgb[3 * i] = red[entry];
    rgb[3 * i + 1] = green[entry];
    rgb[3 * i + 2] = blue[entry];
  }
  return rgb;
}

/** Loops stay fast only while they meet few kinds of array, so the rare kinds are widened. */
function samplesOf(frame: Frame): PixelArray {
  const { pixels } = frame;
  const kind = pixels[Symbol.toStringTag];
  if (kind === 'Int8Array') return new Int16Array(pixels);
  if (pixels.BYTES_PER_ELEMENT <= 2) return pixels;
  const copy = kind === 'Float32Array' ? new Float32Array(pixels) : new Float64Array(pixels);
  if (!isFloat(frame)) return copy;
  const lowest = (frame.rescale?.slope ?? 1) < 0 ? HUGE : -HUGE;
  for (let i = 0; i < copy.length; i++) {
    if (!Number.isFinite(copy[i])) copy[i] = Number.isNaN(copy[i]) ? lowest : Math.sign(copy[i]) * HUGE;
  }
  return copy;
}

export function rasterOf(frame: Frame): Raster {
  const { width, height, pixels, palette } = frame;
  const channels = samplesPerPixel(frame);
  if (!(Number.isInteger(width) && Number.isInteger(height) && width > 0 && (channels === 1 || channels === 3))) {
    const message = `A frame of ${width} × ${height} needs one or three samples a pixel, but has ${pixels.length} in all.`;
    throw new DicomError('invalid-argument', message);
  }
  const inSrgb = (rgb: PixelArray, bits = 8 * rgb.BYTES_PER_ELEMENT): PixelArray => frame.toSrgb?.(rgb, bits) ?? rgb;
  if (frame.photometric !== 'PALETTE COLOR') {
    const samples = samplesOf(channels === 3 ? { ...frame, pixels: inSrgb(pixels, frame.bitsStored) } : frame);
    return { width, height, channels, samples, narrow: samples.BYTES_PER_ELEMENT <= (channels === 3 ? 1 : 2) };
  }
  if (!palette) throw new DicomError('invalid-lut', 'A PALETTE COLOR frame has no palette.');
  return { width, height, channels: 3, samples: inSrgb(expandPalette(pixels, palette)), narrow: true };
}

/** All of a frame's overlay planes as one raster of 0 and 1, cut to the frame. */
export function overlayRasterOf(frame: Frame): Raster {
  const { width, height } = fullSize(frame);
  const samples = new Uint8Array(width * height);
  for (const overlay of frame.overlays ?? []) {
    const [left, right] = [Math.max(0, overlay.x), Math.min(width, overlay.x + overlay.width)];
    for (let y = Math.max(0, overlay.y); y < Math.min(height, overlay.y + overlay.height); y++) {
      const row = (y - overlay.y) * overlay.width - overlay.x;
      for (let x = left; x < right; x++) samples[y * width + x] |= overlay.pixels[row + x];
    }
  }
  return { width, height, channels: 1, samples, narrow: true };
}

function addRow(sums: Float64Array, { samples, width, channels }: Raster, y: number, shift: number): void {
  const start = y * width * channels;
  for (let channel = 0; channel < channels; channel++) {
    for (let x = 0, cell = channel; x < width; cell += channels) {
      let sum = 0;
      for (const end = Math.min(width, x + (1 << shift)); x < end; x++) sum += samples[start + x * channels + channel];
      sums[cell] += sum;
    }
  }
}

/** The means of blocks of 2^shiftX by 2^shiftY pixels. */
export function shrink(raster: Raster, shiftX: number, shiftY: number): Raster {
  const { channels } = raster;
  const [blockWidth, blockHeight] = [1 << shiftX, 1 << shiftY];
  const [width, height] = [Math.ceil(raster.width / blockWidth), Math.ceil(raster.height / blockHeight)];
  const halved = halve(raster, width, height, shiftX, shiftY);
  if (halved) return halved;
  const samples = new (floatsFor(raster))(width * height * channels);
  const sums = new Float64Array(width * channels);
  const lastBlock = sums.length - channels;
  const lastWidth = raster.width - (width - 1) * blockWidth;
  for (let y = 0; y < height; y++) {
    const rows = Math.min(blockHeight, raster.height - y * blockHeight);
    sums.fill(0);
    for (let row = 0; row < rows; row++) addRow(sums, raster, y * blockHeight + row, shiftX);
    for (let i = 0; i < sums.length; i++) {
      samples[y * sums.length + i] = sums[i] / (rows * (i < lastBlock ? blockWidth : lastWidth));
    }
  }
  return { ...raster, width, height, samples, narrow: false };
}

/** A raster at the reductions that have been asked for, each made once. */
export type Pyramid = (shiftX: number, shiftY: number) => Raster;

export function pyramidOf(base: Raster): Pyramid {
  const levels = new Map([[0, base]]);
  return (shiftX, shiftY) => {
    const key = shiftX * 32 + shiftY;
    // Zooming out goes through the levels in turn, and the one before is a quarter of the work.
    const finer = shiftX && shiftY ? levels.get(key - 33) : undefined;
    const level = levels.get(key) ?? (finer ? shrink(finer, 1, 1) : shrink(base, shiftX, shiftY));
    levels.set(key, level);
    return level;
  };
}
