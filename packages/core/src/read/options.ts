import type { Key } from '../dataset/keys.ts';
import { DicomError } from '../errors.ts';

export interface Limits {
  /** Sequences inside one another. The default is 128. */
  depth?: number;
  /** Bytes that a deflated dataset may grow to. The default is 1 GiB, and none when streaming. */
  inflatedSize?: number;
  /** Elements, items and fragments in all. The default is 10 million, and less for a small deflated file. */
  elements?: number;
}

export const DEFAULT_LIMITS: Required<Limits> = { depth: 128, inflatedSize: 2 ** 30, elements: 10_000_000 };

export interface ReadOptions {
  /** Throws a `DicomError` for anything that would be repaired with a warning. */
  strict?: boolean;
  limits?: Limits;
}

export interface ParseOptions extends ReadOptions {
  stopBeforePixels?: boolean;
  /** Reads the top level only as far as the element before this tag. */
  stopAt?: Key;
  /** Keeps these top-level elements, with those needed to read them, and the meta. Reading stops after the last. */
  only?: readonly Key[];
}

export const overLimit = (what: string, name: keyof Limits, limit: number): DicomError =>
  new DicomError('limit-exceeded', `${what} exceeds the limit of ${limit}. Raise limits.${name} to read this file.`);
