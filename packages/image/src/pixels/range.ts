import type { PixelArray } from '../types.ts';

export interface Range {
  min: number;
  max: number;
}

export type PixelArrayType = { new (length: number): PixelArray; BYTES_PER_ELEMENT: number };

export const isFloat = (pixels: PixelArray): boolean => pixels[Symbol.toStringTag].startsWith('Float');

export const isSigned = (pixels: PixelArray): boolean => !pixels[Symbol.toStringTag].startsWith('Uint');

export const union = (a: Range, b: Range): Range => ({ min: Math.min(a.min, b.min), max: Math.max(a.max, b.max) });

export const contains = (outer: Range, inner: Range): boolean => inner.min >= outer.min && inner.max <= outer.max;

export const EMPTY_RANGE: Range = { min: Infinity, max: -Infinity };

export const rangeOfBits = (bits: number, signed: boolean): Range =>
  signed ? { min: -(2 ** (bits - 1)), max: 2 ** (bits - 1) - 1 } : { min: 0, max: 2 ** bits - 1 };

/** The least and greatest finite values, leaving out those within `except`. */
export function rangeOf(pixels: PixelArray, except: Range = EMPTY_RANGE): Range {
  const { min: from, max: to } = except;
  let min = Infinity;
  let max = -Infinity;
  for (let i = 0; i < pixels.length; i++) {
    const value = pixels[i];
    if ((value >= min && value <= max) || (value >= from && value <= to) || !Number.isFinite(value)) continue;
    if (value < min) min = value;
    if (value > max) max = value;
  }
  return { min, max };
}

/** The narrowest array that holds every whole number of a range. */
export function arrayFor(range: Range): PixelArrayType {
  const signed = range.min < 0;
  const types = signed ? [Int8Array, Int16Array, Int32Array] : [Uint8Array, Uint16Array, Uint32Array];
  return types.find((type) => contains(rangeOfBits(8 * type.BYTES_PER_ELEMENT, signed), range)) ?? Float64Array;
}

/** The fewest bits that hold every whole number of a range. */
export function bitsFor(range: Range, signed: boolean): number {
  let bits = 1;
  while (bits < 64 && !contains(rangeOfBits(bits, signed), range)) bits++;
  return bits;
}
