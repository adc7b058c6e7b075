import { asBytes, NO_BYTES, swapped } from '../bytes.ts';
import type { DataElement, Dataset } from '../dataset/dataset.ts';
import { CUT, DELIMITED, ENCAPSULATED, IMPLICIT } from '../dataset/form.ts';
import { describeTag } from '../dictionary/dictionary.ts';
import { definitionOf } from '../dictionary/registry.ts';
import { DicomError } from '../errors.ts';
import { ITEM, ITEM_DELIMITER, isGroupLength, isPixelTag, SEQUENCE_DELIMITER, UNDEFINED_LENGTH } from '../tags.ts';
import { type VR, vrs } from '../vr.ts';
import { headerSize, Output } from './headers.ts';
import { checkPixels, swapWord, type Target, writtenVr } from './target.ts';
import { checkReplaceable, LONGEST_GROUP_LENGTH } from './unread.ts';

/** A header and what follows it. Lengths are filled in once the content is measured. */
interface Part {
  tag: number;
  vr: VR | undefined;
  length: number;
  big: boolean;
  buffer: Uint8Array;
  offset: number;
  size: number;
}

/** The elements of a DICOMDIR that hold the file offset of a directory record (PS3.3 F.3.2.2). */
export const isRecordOffset = (tag: number): boolean =>
  tag === 0x00041200 || tag === 0x00041202 || tag === 0x00041400 || tag === 0x00041420 || tag === 0x00041504;

export const paddingOf = (vr: VR): number => (vr !== 'UI' && /text|decimal/.test(vrs[vr].kind) ? 0x20 : 0);

function setNumber(part: Part, value: number): void {
  const view = new DataView(new ArrayBuffer(4));
  view.setUint32(0, value, !part.big);
  Object.assign(part, { buffer: asBytes(view), offset: 0 });
}

/** Lays elements out, then writes them into one buffer of the exact size. */
export class Encoder {
  private readonly parts: Part[] = [];
  private size: number;
  private readonly lead: Uint8Array;
  private readonly source: string;
  private readonly offsets: [Part, number][] = [];
  /** The new position of each directory record, by its old one. */
  private readonly moves = new Map<number, number>();

  /** `source` is the transfer syntax that the elements are in. */
  constructor(source: string, lead: Uint8Array = NO_BYTES) {
    this.source = source;
    this.lead = lead;
    this.size = lead.length;
  }

  elements(elements: readonly DataElement[], target: Target): this {
    let group: Part | undefined;
    let groupStart = 0;
    for (const element of elements) {
      const { tag, held } = element;
      if (group && group.tag >>> 16 !== tag >>> 16) {
        setNumber(group, (this.size - groupStart) % 2 ** 32);
        group = undefined;
      }
      if (isGroupLength(tag)) {
        checkReplaceable(element, LONGEST_GROUP_LENGTH);
        group = this.add(tag, target.implicit ? undefined : 'UL', 4, target.big, 4);
        groupStart = this.size;
      } else if (typeof held === 'object') this.sequence(element, held, target);
      else this.value(element, target);
    }
    if (group) setNumber(group, (this.size - groupStart) % 2 ** 32);
    return this;
  }

  /** `trailing` follows the last element. */
  finish(trailing: Uint8Array = NO_BYTES): Uint8Array {
    for (const [part, old] of this.offsets) setNumber(part, this.moves.get(old) ?? old);
    let output: Output;
    try {
      output = new Output(this.size + trailing.length);
    } catch (cause) {
      throw new DicomError('too-large', `A file of ${this.size} bytes does not fit in memory. Stream it instead.`, {
        cause,
      });
    }
    output.copy(this.lead, 0, this.lead.length);
    for (const { tag, vr, length, big, buffer, offset, size } of this.parts) {
      output.header(tag, vr, length, big);
      output.copy(buffer, offset, size);
    }
    output.copy(trailing, 0, trailing.length);
    return output.bytes;
  }

  private add(tag: number, vr: VR | undefined, length: number, big: boolean, size = 0): Part {
    const part = { tag, vr, length, big, buffer: NO_BYTES, offset: 0, size };
    this.parts.push(part);
    this.size += headerSize(vr) + size;
    return part;
  }

  private end(part: Part, start: number, delimiter: number | undefined, big: boolean): void {
    if (delimiter) this.add(delimiter, undefined, 0, big);
    else part.length = this.size - start;
  }

  private sequence(element: DataElement, items: Dataset[], target: Target): void {
    const keepsUn =
      element.storedVr === 'UN' &&
      !target.converting &&
      items.every((item) => item.elements.every((e) => e.form & IMPLICIT));
    const inner = keepsUn ? { ...target, implicit: true, big: false } : target;
    const part = this.add(
      element.tag,
      target.implicit ? undefined : keepsUn ? 'UN' : 'SQ',
      UNDEFINED_LENGTH,
      target.big,
    );
    const start = this.size;
    for (const item of items) {
      if (element.tag === 0x00041220) this.moves.set(item.position, this.size);
      const header = this.add(ITEM, undefined, UNDEFINED_LENGTH, inner.big);
      const itemStart = this.size;
      this.elements(item.elements, inner);
      this.end(header, itemStart, item.delimited ? ITEM_DELIMITER : undefined, inner.big);
    }
    // With no VR, only an undefined length tells every reader that a private element is a sequence.
    const delimited =
      element.form & DELIMITED || (target.implicit && !(element.form & IMPLICIT) && !definitionOf(element.tag));
    this.end(part, start, delimited ? SEQUENCE_DELIMITER : undefined, inner.big);
  }

  private value(element: DataElement, target: Target): void {
    const { tag, form } = element;
    let { buffer, offset, size } = element;
    if (!buffer) throw element.unread();
    if (isPixelTag(tag)) checkPixels(element, !element.owner.parent, target, this.source);
    if (form & CUT && (form & ENCAPSULATED || !isPixelTag(tag))) {
      throw new DicomError(
        'truncated',
        `${describeTag(tag)} is truncated, and would pass for whole. Set it or delete it first.`,
      );
    }
    if (form & ENCAPSULATED) {
      const vr = target.implicit ? undefined : element.storedVr === 'OW' ? 'OW' : 'OB';
      Object.assign(this.add(tag, vr, UNDEFINED_LENGTH, target.big, size), { buffer, offset });
      this.add(SEQUENCE_DELIMITER, undefined, 0, target.big);
      return;
    }
    let changed = element.held === undefined ? undefined : element.bytes;
    const vr = writtenVr(element, changed?.length ?? size, target);
    if (size % 2 && !changed && target.converting) {
      changed = new Uint8Array(size + 1).fill(paddingOf(element.vr), size);
      changed.set(element.bytes ?? NO_BYTES);
    }
    const word = swapWord(element, vr, target);
    if (word > 1) changed = swapped(changed ?? element.bytes ?? NO_BYTES, word);
    if (changed) [buffer, offset, size] = [changed, 0, changed.length];
    if (size >= UNDEFINED_LENGTH)
      throw new DicomError('too-large', `${describeTag(tag)} has ${size} bytes, and a value holds under 4 GB.`);
    const part = this.add(tag, vr, size, target.big, size);
    part.buffer = buffer;
    part.offset = offset;
    if (size === 4 && isRecordOffset(tag)) this.offsets.push([part, element.value as number]);
  }
}
