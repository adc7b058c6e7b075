import type { Samples } from './types.ts';

export interface SamplesConstructor {
  new (length: number): Samples;
  new (buffer: ArrayBufferLike, byteOffset: number, length: number): Samples;
  readonly BYTES_PER_ELEMENT: number;
}

/** The narrowest array that holds integers of this many bits. */
export function integerArray(bits: number, signed: boolean): SamplesConstructor {
  if (bits <= 8) return signed ? Int8Array : Uint8Array;
  if (bits <= 16) return signed ? Int16Array : Uint16Array;
  return signed ? Int32Array : Uint32Array;
}

/** A zeroed array of the same type. */
export const allocateLike = (samples: Samples, length: number = samples.length): Samples =>
  new (samples.constructor as SamplesConstructor)(length);

export const isFloat = (samples: Samples): boolean =>
  samples instanceof Float32Array || samples instanceof Float64Array;

/** The first `count` samples in `bytes`: a view where they are aligned, else a copy. */
export function viewAs(Type: SamplesConstructor, bytes: ArrayBufferView, count: number): Samples {
  const { buffer, byteOffset } = bytes;
  if (byteOffset % Type.BYTES_PER_ELEMENT === 0) return new Type(buffer, byteOffset, count);
  return new Type(buffer.slice(byteOffset, byteOffset + count * Type.BYTES_PER_ELEMENT), 0, count);
}
