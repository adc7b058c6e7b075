import { concat, NO_BYTES, swapped } from '../bytes.ts';
import { type DataElement, Dataset } from '../dataset/dataset.ts';
import { CUT, ENCAPSULATED } from '../dataset/form.ts';
import { holdText, localText } from '../dataset/recode.ts';
import { describeTag } from '../dictionary/dictionary.ts';
import { DicomError } from '../errors.ts';
import { CHARACTER_SET, ITEM, ITEM_DELIMITER, isGroupLength, isPixelTag, SEQUENCE_DELIMITER } from '../tags.ts';
import { UTF8 } from '../text/charsets.ts';
import { vrs } from '../vr.ts';
import { Encoder, isRecordOffset, paddingOf } from '../write/encode.ts';
import { headerBytes } from '../write/headers.ts';
import { checkPixels, swapWord, type Target, writtenVr } from '../write/target.ts';
import { checkReplaceable, LONGEST_GROUP_LENGTH } from '../write/unread.ts';
import type { StreamElement } from './element.ts';

interface OpenSequence {
  source: StreamElement;
  /** Items begun so far. */
  items: number;
  /** The open item, holding its character set if it has one. */
  item: Dataset | undefined;
}

/**
 * Encodes the dataset of a stream. Lengths cannot be known in advance, so sequences and items are delimited and group
 * lengths are left out.
 */
export class BodyWriter {
  /** Small pieces that are ready. The caller takes them. */
  readonly ready: Uint8Array[] = [];
  readySize = 0;
  private readonly root: Dataset = new Dataset();
  private readonly open: OpenSequence[] = [];
  private readonly target: Target;
  private readonly source: string;

  constructor(target: Target, source: string) {
    this.target = target;
    this.source = source;
  }

  /** Closes and opens items until the next element goes into the one at `path`. */
  enter(path: readonly number[]): void {
    const { open } = this;
    let shared = 0;
    while (shared < open.length && shared * 2 < path.length - 1 && open[shared].source.tag === path[shared * 2])
      shared++;
    for (let depth = 0; depth < shared; depth++) if (open[depth].items - 1 !== path[depth * 2 + 1]) shared = depth + 1;
    while (open.length > shared) {
      this.reachItem(open[open.length - 1].source.itemCount);
      this.mark(SEQUENCE_DELIMITER);
      open.pop();
    }
    if (path.length < 3) return;
    const innermost = open[open.length - 1];
    const index = path[path.length - 2];
    if (innermost.items - 1 === index) return;
    this.reachItem(index);
    this.mark(ITEM);
    innermost.items++;
    innermost.item = Object.assign(new Dataset(), { parent: open[open.length - 2]?.item ?? this.root });
  }

  /** Whether the sequences around an element have all been written. */
  accepts({ path }: StreamElement): boolean {
    const depth = (path.length - 1) / 2;
    const around = this.open[depth - 1]?.source.path;
    return depth === 0 || (around?.every((step, i) => step === path[i]) ?? false);
  }

  /** An element that is in memory, with any items. */
  element(element: DataElement): void {
    if (isGroupLength(element.tag)) {
      checkReplaceable(element, LONGEST_GROUP_LENGTH);
      return;
    }
    if (element.form & CUT)
      throw new DicomError('truncated', `The stream is truncated inside ${describeTag(element.tag)}.`);
    if (isRecordOffset(element.tag)) {
      throw new DicomError(
        'not-streamable',
        'A DICOMDIR holds file offsets, so it cannot be changed as a stream. Parse it and write it instead.',
      );
    }
    const holder = this.open[this.open.length - 1]?.item ?? this.root;
    if (element.tag === CHARACTER_SET) holder.put(CHARACTER_SET, element.copyFor(holder));
    const local = localText([element]).length > 0;
    let written = element;
    if (local && element.owner.charset().name !== holder.charset().name) {
      written = element.copyFor(element.owner);
      holdText(localText([written]));
      written.owner = holder;
      for (const item of written.items ?? []) item.parent = holder;
    }
    this.push(new Encoder(this.source).elements([written], this.target).finish());
  }

  /** Declares UTF-8 at the top level. */
  useUtf8(): void {
    this.element(this.root.newElement(CHARACTER_SET, 'CS', UTF8));
  }

  sequence(source: StreamElement): void {
    this.push(headerBytes(source.tag, this.target.implicit ? undefined : 'SQ', undefined, this.target.big));
    this.open.push({ source, items: 0, item: undefined });
  }

  /** A value that is still in the stream. Take `ready` before each piece. */
  async *long(source: StreamElement): AsyncGenerator<Uint8Array> {
    const { element, tag, path } = source;
    const { target } = this;
    if (vrs[element.vr].localized) {
      element.checkDecodable();
      await source.bytes();
      return this.element(element);
    }
    if (element.form & ENCAPSULATED && path.length === 1 && source.context.transferSyntax !== this.source) {
      throw new DicomError(
        'not-streamable',
        `The pixel data is compressed, though the transfer syntax is given as ${this.source}. Parse the file and write it instead.`,
      );
    }
    if (isPixelTag(tag)) checkPixels(element, path.length === 1, target, this.source);
    if (element.form & ENCAPSULATED) {
      this.push(
        headerBytes(tag, target.implicit ? undefined : element.storedVr === 'OW' ? 'OW' : 'OB', undefined, target.big),
      );
      yield* source.stream();
      return this.mark(SEQUENCE_DELIMITER);
    }
    const padding = element.size % 2 && target.converting ? Uint8Array.of(paddingOf(element.vr)) : NO_BYTES;
    const size = element.size + padding.length;
    const vr = writtenVr(element, size, target);
    const word = swapWord(element, vr, target);
    this.push(headerBytes(tag, vr, size, target.big));
    let carry = NO_BYTES;
    for await (const chunk of source.stream()) {
      const bytes = carry.length ? concat([carry, chunk]) : chunk;
      const whole = bytes.length - (bytes.length % word);
      carry = bytes.subarray(whole);
      yield swapped(bytes.subarray(0, whole), word);
    }
    this.push(swapped(concat([carry, padding]), word));
  }

  take(): Uint8Array {
    this.readySize = 0;
    return concat(this.ready.splice(0));
  }

  /** Closes the open item, and writes the empty ones before `index`, which no element announced. */
  private reachItem(index: number): void {
    const sequence = this.open[this.open.length - 1];
    if (sequence.item) this.mark(ITEM_DELIMITER);
    sequence.item = undefined;
    for (; sequence.items < index; sequence.items++) this.push(headerBytes(ITEM, undefined, 0, this.target.big));
  }

  private mark(tag: number): void {
    this.push(headerBytes(tag, undefined, tag === ITEM ? undefined : 0, this.target.big));
  }

  /** Bytes that are written as they are. */
  push(bytes: Uint8Array): void {
    this.ready.push(bytes);
    this.readySize += bytes.length;
  }
}
