import { concat } from '../bytes.ts';
import type { DataElement, Dataset, Value } from '../dataset/dataset.ts';
import { ENCAPSULATED } from '../dataset/form.ts';
import { describeTag, type Keyword } from '../dictionary/dictionary.ts';
import { DicomError } from '../errors.ts';
import { isPixelTag } from '../tags.ts';
import type { VR } from '../vr.ts';

/** A piece of a value. One of encapsulated pixel data that begins a fragment has that fragment's length. */
export interface Piece {
  bytes: Uint8Array;
  fragment?: number;
}

/** An element met in a stream. A value of more than 64 kB must be taken before the next element, and only once. */
export class StreamElement {
  readonly tag: number;
  /** Tags and item indexes from the top level down to this element, as `Dataset.get` takes them. */
  readonly path: readonly number[];
  /** @internal */
  readonly element: DataElement;
  /** @internal The header of the file, as far as later elements need it. */
  readonly context: Dataset;
  /** @internal The items of a sequence so far, empty ones too. */
  itemCount = 0;
  /** @internal The rest of a long value, until the stream moves on. */
  pieces: (() => AsyncGenerator<Piece>) | undefined;

  /** @internal */
  constructor(element: DataElement, path: readonly number[], context: Dataset) {
    this.tag = element.tag;
    this.path = path;
    this.element = element;
    this.context = context;
  }

  get keyword(): Keyword | undefined {
    return this.element.keyword;
  }

  get vr(): VR {
    return this.element.vr;
  }

  /** In bytes; undefined for a sequence and for encapsulated pixel data. */
  get length(): number | undefined {
    return this.element.items || this.element.form & ENCAPSULATED ? undefined : this.element.size;
  }

  /** This is the image's own pixel data, not an icon's. */
  get isPixelData(): boolean {
    return this.path.length === 1 && isPixelTag(this.tag);
  }

  /** The value as `Dataset.get` gives it. A sequence has none: its elements follow it. */
  async value(): Promise<Value | undefined> {
    await this.bytes();
    return this.element.value;
  }

  /** The value as stored. For encapsulated pixel data, that is its items with their headers. */
  async bytes(): Promise<Uint8Array> {
    const { element } = this;
    if (!element.buffer) {
      const parts: Uint8Array[] = [];
      for await (const part of this.stream()) parts.push(part);
      const buffer = concat(parts);
      Object.assign(element, { buffer, offset: 0, size: buffer.length });
    }
    return element.bytes ?? new Uint8Array(0);
  }

  /** The same bytes as they arrive, with none held. */
  async *stream(): AsyncGenerator<Uint8Array> {
    const { bytes } = this.element;
    if (bytes?.length) yield bytes;
    else if (!this.element.buffer) for await (const piece of this.take()) yield piece.bytes;
  }

  /** @internal */
  take(): AsyncGenerator<Piece> {
    const { pieces } = this;
    if (!pieces) throw this.passed();
    this.pieces = undefined;
    return pieces();
  }

  /** @internal */
  passed(): DicomError {
    return new DicomError(
      'value-not-loaded',
      `The stream has passed the value of ${describeTag(this.tag)}. Take a long value once, before the next element.`,
    );
  }
}
