import type { Charset } from '../text/charsets.ts';
import type { VR } from '../vr.ts';

export type BulkValue = Uint8Array | Uint16Array | Uint32Array | BigUint64Array | Float32Array | Float64Array;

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

/** What decoding and editing use of a `DataElement`, whose methods call them. */
export interface ElementNode<Item = DatasetNode> {
  readonly tag: number;
  readonly vr: VR;
  readonly form: number;
  readonly buffer: Uint8Array | undefined;
  readonly offset: number;
  readonly size: number;
  readonly owner: DatasetNode;
  readonly value: unknown;
  readonly items: Item[] | undefined;
  held: Item[] | string | undefined;
  text(vr: VR): string;
  checkDecodable(): void;
  littleEndian(): Uint8Array;
}

/** The same of a `Dataset`. */
export interface DatasetNode {
  readonly elements: readonly ElementNode[];
  get(keyword: 'BitsAllocated'): number | undefined;
  root(): DatasetNode;
  find(tag: number): ElementNode | undefined;
  inherited(tag: number): ElementNode | undefined;
  charset(): Charset;
  newElement(tag: number, vr: VR, value: string | Uint8Array | DatasetNode[]): ElementNode;
  put(tag: number, element: ElementNode | undefined): void;
  adopt(item: object, options: SetOptions): DatasetNode;
}
