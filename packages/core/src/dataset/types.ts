import type { Keyword } from '../dictionary/dictionary.ts';
import type { ValuesByKeyword } from '../dictionary/keywords.generated.ts';
import type { VR } from '../vr.ts';
import type { Dataset } from './dataset.ts';

/** A keyword, or a tag as one number: `0x00100010`. */
export type Key = Keyword | number;

/** Sequence, item index, sequence, item index, …, and last the element. */
export type Path = readonly Key[];

export type BulkValue = Uint8Array | Uint16Array | Uint32Array | BigUint64Array | Float32Array | Float64Array;

export type Value = string | string[] | number | number[] | bigint | bigint[] | BulkValue | Dataset[];

/** What `get` gives for a keyword. */
export type ValueOf<K extends Keyword> = ValuesByKeyword<Dataset>[K];

type Widened<T> = T extends Dataset[]
  ? readonly (Dataset | DatasetInit)[]
  : T extends BulkValue
    ? ArrayBufferView | ArrayBuffer
    : T extends (infer One)[]
      ? readonly One[] | One
      : T;

/** What `set` takes for a keyword. `undefined` makes an empty element. */
export type InputOf<K extends Keyword> = Widened<ValueOf<K>> | undefined;

/** What `set` takes for a numeric tag. DS and IS take text too, which keeps their spelling. */
export type Input = Widened<Value> | undefined;

export type DatasetInit = { [K in Keyword]?: InputOf<K> };

export interface SetOptions {
  /** Needed for a tag that the dictionary lacks, unless the element is already there. */
  vr?: VR;
  /**
   * Lets through values that break a rule of their VR: `type` converts between numbers and text, `format` allows any
   * characters and any count of values, `range` wraps or rounds numbers, and `length` allows longer text.
   */
  skipChecks?: readonly ('type' | 'format' | 'range' | 'length')[];
  /** Refuses text that the character set cannot hold, instead of moving the dataset to UTF-8. */
  keepCharacterSet?: boolean;
}

/** How an element was stored, as bits. */
export const IMPLICIT = 1;
export const BIG_ENDIAN = 2;
export const DELIMITED = 4;
export const ENCAPSULATED = 8;
/** The file ends inside the value. */
export const CUT = 16;
/** A Specific Character Set that nobody asked for: it was added to hold some text. */
export const AUTOMATIC = 32;
