import { DicomError } from '@roentgen/core';
import {
  arrayFor,
  contains,
  EMPTY_RANGE,
  isFloat,
  isSigned,
  type PixelArrayType,
  type Range,
  rangeOf,
  rangeOfBits,
  union,
} from '../pixels/range.ts';
import { modalityOf } from '../pixels/values.ts';
import type { Frame, PixelArray } from '../types.ts';

type Rescale = NonNullable<Frame['rescale']>;

const IDENTITY: Rescale = { slope: 1, intercept: 0 };
const MAX_VOXELS = 2 ** 31 - 1;

export function allocate(type: PixelArrayType, count: number): PixelArray {
  const size = `The volume has ${count} voxels and takes ${count * type.BYTES_PER_ELEMENT} bytes`;
  if (count > MAX_VOXELS) throw new DicomError('limit-exceeded', `${size}; the limit is ${MAX_VOXELS} voxels.`);
  try {
    return new type(count);
  } catch (cause) {
    throw new DicomError('limit-exceeded', `${size}, which is more memory than there is.`, { cause });
  }
}

const isWhole = (value: number): boolean => Math.abs(value - Math.round(value)) < 1e-9;

const scaled = ({ min, max }: Range, { slope, intercept }: Rescale): Range =>
  slope > 0
    ? { min: min * slope + intercept, max: max * slope + intercept }
    : { min: max * slope + intercept, max: min * slope + intercept };

/** A Modality LUT is no straight line, so it is applied before any interpolation. */
function linear(frame: Frame): Frame {
  const { pixels, modalityLut, padding = EMPTY_RANGE } = frame;
  if (!modalityLut) return frame;
  const toModality = modalityOf(frame);
  const values = new (frame.padding ? Int32Array : Uint16Array)(pixels.length);
  for (let i = 0; i < pixels.length; i++) {
    values[i] = pixels[i] >= padding.min && pixels[i] <= padding.max ? -1 : toModality(pixels[i]);
  }
  const { width, height } = frame;
  return { width, height, pixels: values, padding: frame.padding && { min: -1, max: -1 } };
}

/** Whether 32-bit floats keep all of a frame's values apart. */
function fitsSingle({ pixels, rescale: { slope, intercept } = IDENTITY }: Frame): boolean {
  if (isFloat(pixels)) return pixels.BYTES_PER_ELEMENT === 4 && slope === 1 && intercept === 0;
  return pixels.BYTES_PER_ELEMENT <= 2 && Math.abs(intercept / slope) < 2 ** 20;
}

/**
 * Gathers slices into the narrowest array that loses nothing. They stay whole numbers under one rescale for as long
 * as each slice's own can be put in its terms, and become floating-point modality values once one cannot.
 */
export class VoxelStore {
  voxels: PixelArray;
  /** Its slope is positive, so that a greater voxel is a greater value. */
  rescale: Rescale | undefined;
  padding: Range | undefined;
  /** Of the voxels so far, less padding. */
  range = EMPTY_RANGE;
  #filled = 0;

  constructor(first: Frame, sliceCount: number) {
    const frame = linear(first);
    const { pixels, rescale, padding } = frame;
    let type: PixelArrayType = fitsSingle(frame) ? Float32Array : Float64Array;
    if (!isFloat(pixels)) {
      const sign = { slope: Math.sign(rescale?.slope ?? 1), intercept: 0 };
      const bits = Math.min(frame.bitsStored ?? 32, 8 * pixels.BYTES_PER_ELEMENT);
      const held = rangeOfBits(bits, isSigned(pixels));
      this.rescale = rescale && { slope: Math.abs(rescale.slope), intercept: rescale.intercept };
      this.padding = padding && scaled(padding, sign);
      type = arrayFor(union(scaled(held, sign), this.padding ?? EMPTY_RANGE));
    }
    this.voxels = allocate(type, pixels.length * sliceCount);
  }

  add(slice: Frame): void {
    const frame = linear(slice);
    const stored = rangeOf(frame.pixels, frame.padding);
    if (!this.#addWhole(frame, stored)) this.#addFloat(frame, stored);
    this.#filled += frame.pixels.length;
  }

  /** False if the frame cannot be held as whole numbers. */
  #addWhole(frame: Frame, stored: Range): boolean {
    const { pixels, padding, rescale: own = IDENTITY } = frame;
    const shared = this.rescale ?? IDENTITY;
    const [factor, shift] = [own.slope / shared.slope, (own.intercept - shared.intercept) / shared.slope];
    if (isFloat(pixels) || isFloat(this.voxels) || (padding && !this.padding)) return false;
    if (!isWhole(factor) || !isWhole(shift) || Math.round(factor) === 0) return false;

    const map = { slope: Math.round(factor), intercept: Math.round(shift) };
    const range = scaled(stored, map);
    const { min, max } = this.padding ?? EMPTY_RANGE;
    const mapped = padding ? scaled(padding, map) : EMPTY_RANGE;
    const samePadding = mapped.min === min && mapped.max === max;
    if (!samePadding && range.min <= max && range.max >= min) return false;

    const needed = union(union(this.range, range), { min, max });
    if (!contains(rangeOfBits(8 * this.voxels.BYTES_PER_ELEMENT, isSigned(this.voxels)), needed)) {
      const type = arrayFor(needed);
      if (type === Float64Array) return false;
      this.#move(type, IDENTITY, min);
    }
    if (samePadding && map.slope === 1 && map.intercept === 0) this.voxels.set(pixels, this.#filled);
    else convert(pixels, this.voxels.subarray(this.#filled), map, padding, min);
    this.range = union(this.range, range);
    return true;
  }

  #addFloat(frame: Frame, stored: Range): void {
    const { voxels, rescale } = this;
    const isSingle = isFloat(voxels)
      ? voxels.BYTES_PER_ELEMENT === 4
      : fitsSingle({ ...frame, pixels: voxels, rescale });
    const type = isSingle && fitsSingle(frame) ? Float32Array : Float64Array;
    if (!(voxels instanceof type)) {
      this.#move(type, rescale ?? IDENTITY, Number.NaN);
      this.range = scaled(this.range, rescale ?? IDENTITY);
      this.rescale = this.padding = undefined;
    }
    convert(frame.pixels, this.voxels.subarray(this.#filled), frame.rescale ?? IDENTITY, frame.padding, Number.NaN);
    this.range = union(this.range, scaled(stored, frame.rescale ?? IDENTITY));
  }

  #move(type: PixelArrayType, map: Rescale, pad: number): void {
    const moved = allocate(type, this.voxels.length);
    convert(this.voxels.subarray(0, this.#filled), moved, map, this.padding, pad);
    this.voxels = moved;
  }
}

/** Copies values through a rescale, writing `pad` for those that are padding. */
function convert(
  from: PixelArray,
  to: PixelArray,
  { slope, intercept }: Rescale,
  padding: Range | undefined,
  pad: number,
): void {
  const { min, max } = padding ?? EMPTY_RANGE;
  for (let i = 0; i < from.length; i++) {
    const value = from[i];
    to[i] = value >= min && value <= max ? pad : value * slope + intercept;
  }
}
