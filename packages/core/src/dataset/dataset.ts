// The tree of a file. A dataset holds elements and an element holds datasets, so neither can be declared alone.
import { latin1, NO_BYTES, swapped } from '../bytes.ts';
import { describeTag, type Keyword, knownKeywordOf } from '../dictionary/dictionary.ts';
import type { ValuesByKeyword } from '../dictionary/keywords.generated.ts';
import { definitionOf } from '../dictionary/registry.ts';
import { DicomError, type DicomWarning } from '../errors.ts';
import {
  CHARACTER_SET,
  isCreatorTag,
  isMetaTag,
  isPixelTag,
  PIXEL_DATA,
  PIXEL_REPRESENTATION,
  TRANSFER_SYNTAX,
} from '../tags.ts';
import { type Charset, charsetOf } from '../text/charsets.ts';
import { decodeText, isPlainAscii } from '../text/decode.ts';
import { EXPLICIT_LITTLE, isNative } from '../transfer-syntax.ts';
import { type VR, vrs } from '../vr.ts';
import { decodeValue } from './decode-value.ts';
import { replace, setValue } from './edit.ts';
import { encapsulate } from './encapsulate.ts';
import { AUTOMATIC, BIG_ENDIAN, DELIMITED, ENCAPSULATED } from './form.ts';
import { type Key, type Path, resolveKey } from './keys.ts';
import { encodeHeld, holdText, localText } from './recode.ts';
import type { BulkValue, SetOptions } from './types.ts';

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

/** What belongs to a whole file, not to each item. */
export interface FileState {
  warnings: DicomWarning[];
  meta?: Dataset;
  /** The bytes that were parsed, until something changes. */
  source?: Uint8Array;
  preamble?: Uint8Array;
  /** The transfer syntax that the meta named, and the one that the data has. */
  declared?: string;
  actual?: string;
  /** What followed the last element. Null if that was not read to its end. */
  trailing?: Uint8Array | null;
  /** Pixel data gave way to a later element with the same tag. */
  hidesPixels?: boolean;
}

export interface WalkEntry {
  element: DataElement;
  /** Tags and item indexes, as `get` takes them. */
  path: number[];
  /** The dataset or item that holds the element. */
  dataset: Dataset;
}

/** A DICOM data set, or an item of a sequence. Values are decoded when they are asked for. */
export class Dataset implements Iterable<DataElement> {
  /** @internal In order of tag. */
  elements: DataElement[] = [];
  /** @internal The dataset that holds this item, or whose meta this is. */
  parent: Dataset | undefined = undefined;
  /** @internal */
  file: FileState | undefined = undefined;
  /** @internal The item was written with a delimiter. */
  delimited = false;
  /** @internal Where the item began in its file. */
  position = -1;

  constructor(values?: DatasetInit, options?: SetOptions) {
    if (values) this.fill(values, options);
  }

  /** The number of elements, less the meta and those in sequences. */
  get size(): number {
    return this.elements.length;
  }

  /** The file meta information (group 0002). `get`, `set`, `has` and `delete` reach it from the dataset too. */
  get meta(): Dataset {
    const root = this.root();
    const file = root.state();
    if (!file.meta) {
      file.meta = new Dataset();
      file.meta.parent = root;
    }
    return file.meta;
  }

  /** The UID of the transfer syntax that the data really has. */
  get transferSyntax(): string {
    const { meta, declared, actual } = this.root().state();
    const named = meta?.find(TRANSFER_SYNTAX)?.text('UI').replaceAll('\0', '').trim() || undefined;
    return (named === declared ? actual : named) ?? EXPLICIT_LITTLE;
  }

  /** The repairs that were made to read the file. */
  get warnings(): DicomWarning[] {
    return this.root().state().warnings;
  }

  /** Gives up any bytes after the last element that make no element, which `write` would keep or refuse to lose. */
  dropTrailingBytes(): this {
    if (this.file && this.file.trailing !== undefined) this.file.trailing = this.file.source = undefined;
    return this;
  }

  /** An element's value; undefined if it is absent or empty. */
  get<K extends Keyword>(keyword: K): ValueOf<K> | undefined;
  get<K extends Keyword>(path: readonly [...Key[], K]): ValueOf<K> | undefined;
  get(key: Key | Path): Value | undefined;
  get(key: Key | Path): Value | undefined {
    const element = this.element(key);
    if (element && !element.buffer && !element.bulkDataUri) throw element.unread();
    return element?.value;
  }

  /** The value at `offset` (0x00 to 0xFF) in the block that `creator` reserved in a private group. */
  getPrivate(group: number, creator: string, offset: number): Value | undefined {
    const tag = this.privateTag(group, creator, offset);
    return tag === undefined ? undefined : this.get(tag);
  }

  /** The tag that `getPrivate` reads; undefined if the creator has no block here. */
  privateTag(group: number, creator: string, offset: number): number | undefined {
    const first = group * 0x10000 + 0x10;
    for (let i = this.indexOf(first); i < this.size && this.elements[i].tag < first + 0xf0; i++) {
      const element = this.elements[i];
      if (isCreatorTag(element.tag) && element.text('LO').trim() === creator.trim()) {
        return group * 0x10000 + (element.tag & 0xff) * 0x100 + (offset & 0xff);
      }
    }
    return undefined;
  }

  element(key: Key | Path): DataElement | undefined {
    if (typeof key === 'object') return this.itemAt(key)?.element(key[key.length - 1]);
    const tag = resolveKey(key);
    return this.holderOf(tag).find(tag);
  }

  has(key: Key | Path): boolean {
    return this.element(key) !== undefined;
  }

  /** Adds or replaces an element. Typed arrays are kept, not copied. */
  set<K extends Keyword>(keyword: K | readonly [...Key[], K], value: InputOf<K>, options?: SetOptions): this;
  set(tag: number | readonly [...Key[], number], value: Input, options?: SetOptions): this;
  set(key: Key | Path, value: unknown, options: SetOptions = {}): this {
    const item = typeof key === 'object' ? this.itemAt(key) : this;
    if (!item) throw new DicomError('unknown-tag', `The dataset has no item on the path ${String(key)}.`);
    const tag = resolveKey(typeof key === 'object' ? key[key.length - 1] : key);
    setValue(item.holderOf(tag), tag, value, options);
    if (isPixelTag(tag) && !item.parent && !isNative(this.transferSyntax)) this.changeSyntax(EXPLICIT_LITTLE);
    return this;
  }

  /** Replaces Pixel Data by compressed frames, one codestream each, and sets the transfer syntax and the count. */
  setFrames(codestreams: readonly Uint8Array[], transferSyntax: string): this {
    if (isNative(transferSyntax)) {
      throw new DicomError(
        'syntax-mismatch',
        `${transferSyntax} does not hold compressed frames. Set PixelData instead.`,
      );
    }
    const element = this.newElement(PIXEL_DATA, 'OB', encapsulate(codestreams));
    element.form = ENCAPSULATED | DELIMITED;
    if (!this.parent) this.changeSyntax(transferSyntax);
    this.put(PIXEL_DATA, element);
    if (codestreams.length > 1 || this.has('NumberOfFrames')) this.set('NumberOfFrames', codestreams.length);
    return this;
  }

  /** Removes an element, and tells whether it was there. */
  delete(key: Key | Path): boolean {
    const element = this.element(key);
    if (element) replace(element.owner, element.tag, undefined);
    return element !== undefined;
  }

  /** A copy that can be edited on its own. The bytes of values are shared. */
  clone(): Dataset {
    const copy = this.copyFor(undefined);
    if (this.file) copy.file = { ...this.file, warnings: [...this.warnings], meta: this.file.meta?.copyFor(copy) };
    const charset = this.inherited(CHARACTER_SET);
    if (charset && charset.owner !== this && localText(this.elements).length) {
      copy.put(CHARACTER_SET, charset.copyFor(copy));
    }
    return copy;
  }

  [Symbol.iterator](): Iterator<DataElement> {
    return this.elements.slice().values();
  }

  /** Every element at every depth, each sequence before its content. */
  *walk(): Generator<WalkEntry> {
    function* visit(dataset: Dataset, prefix: number[]): Generator<WalkEntry> {
      for (const element of dataset) {
        const path = [...prefix, element.tag];
        yield { element, path, dataset };
        for (const [index, item] of element.items?.entries() ?? []) yield* visit(item, [...path, index]);
      }
    }
    yield* visit(this, []);
  }

  /** @internal */
  root(): Dataset {
    return this.parent ? this.parent.root() : this;
  }

  /** @internal */
  state(): FileState {
    this.file ??= { warnings: [] };
    return this.file;
  }

  /** @internal */
  find(tag: number): DataElement | undefined {
    const index = this.indexOf(tag);
    return index < this.elements.length && this.elements[index].tag === tag ? this.elements[index] : undefined;
  }

  /** @internal The element of this item, or else of the nearest dataset around it. */
  inherited(tag: number): DataElement | undefined {
    return this.find(tag) ?? this.parent?.inherited(tag);
  }

  /** @internal */
  charset(): Charset {
    return charsetOf(this.inherited(CHARACTER_SET)?.text('CS') ?? '');
  }

  /** @internal An element for this dataset, from a value that is already checked: text, little endian bytes or items. */
  newElement(tag: number, vr: VR, value: string | Uint8Array | Dataset[]): DataElement {
    const bytes = typeof value === 'string' || Array.isArray(value) ? undefined : value;
    const element = new DataElement(this, tag, vr, 0, bytes ?? NO_BYTES, 0, bytes?.length ?? 0);
    if (!bytes) element.held = value as string | Dataset[];
    return element;
  }

  /** @internal Inserts, replaces or removes, with no checks. */
  put(tag: number, element: DataElement | undefined): void {
    const index = this.indexOf(tag);
    this.elements.splice(index, this.elements[index]?.tag === tag ? 1 : 0, ...(element ? [element] : []));
    const { file } = this.root();
    if (file) file.source = undefined;
  }

  /** @internal */
  copyFor(parent: Dataset | undefined): Dataset {
    const copy = Object.assign(new Dataset(), { parent, delimited: this.delimited, position: this.position });
    copy.elements = this.elements.map((element) => element.copyFor(copy));
    return copy;
  }

  /** @internal Makes an item of this dataset. One that belongs elsewhere, or is a file, is copied. */
  adopt(given: Dataset | DatasetInit, options: SetOptions): Dataset {
    const source = given instanceof Dataset ? given : new Dataset(given, { skipChecks: options.skipChecks });
    const free = !source.parent && !source.file?.actual && source !== this.root();
    const item = free ? source : source.copyFor(source.parent);
    // A new dataset moves to UTF-8 by itself; as an item it follows the dataset that holds it.
    const drop = item.find(CHARACTER_SET)?.form === AUTOMATIC;
    if (drop || (!item.find(CHARACTER_SET) && item.charset().name !== this.charset().name)) {
      holdText(localText(item.elements));
    }
    if (drop) item.put(CHARACTER_SET, undefined);
    return Object.assign(item, { parent: this, file: undefined });
  }

  private fill(values: DatasetInit, options?: SetOptions): void {
    // In order of tag, so that the character set and the pixel layout come before what depends on them.
    const entries = Object.entries(values).map(([key, value]) => [resolveKey(key as Keyword), value] as const);
    for (const [tag, value] of entries.sort((a, b) => a[0] - b[0])) this.set(tag, value as Input, options);
  }

  private changeSyntax(uid: string): void {
    this.set('TransferSyntaxUID', uid);
    Object.assign(this.state(), { declared: uid, actual: uid });
    // The Extended Offset Table and the total length describe the fragments that are gone.
    for (const tag of [0x7fe00001, 0x7fe00002, 0x7fe00003]) this.delete(tag);
  }

  private holderOf(tag: number): Dataset {
    return isMetaTag(tag) && !this.parent ? this.meta : this;
  }

  private itemAt(path: Path): Dataset | undefined {
    if (path.length % 2 === 0)
      throw new DicomError('unknown-tag', `The path ${String(path)} does not end at an element.`);
    let item: Dataset | undefined = this;
    for (let i = 0; i + 1 < path.length; i += 2) item = item?.element(path[i])?.items?.[path[i + 1] as number];
    return item;
  }

  /** Where the tag is, or would go. */
  private indexOf(tag: number): number {
    const { elements } = this;
    let low = 0;
    let high = elements.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (elements[middle].tag < tag) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

/** The longest lists of contour points and the longest reports are a few megabytes. */
const LONGEST_DECODED = 2 ** 26;

/** One attribute of a dataset. It does not change: `Dataset.set` puts a new one in its place. */
export class DataElement {
  declare readonly tag: number;
  /** Where DICOM JSON said that the value is. Such an element has no bytes. */
  declare bulkDataUri?: string;
  /** @internal The VR in the file; none if it was implicit. */
  declare storedVr: VR | undefined;
  /** @internal */
  declare form: number;
  /** @internal Holds the value at `offset`. With none, the value was left unread at that offset of the file. */
  declare buffer: Uint8Array | undefined;
  /** @internal */
  declare offset: number;
  /** @internal */
  declare size: number;
  /** @internal */
  declare owner: Dataset;
  /** @internal A sequence's items; or text that is encoded only when written, by the character set of that time. */
  declare held: Dataset[] | string | undefined;

  /** @internal */
  constructor(
    owner: Dataset,
    tag: number,
    storedVr: VR | undefined,
    form: number,
    buffer: Uint8Array | undefined,
    offset: number,
    size: number,
  ) {
    this.tag = tag;
    this.storedVr = storedVr;
    this.form = form;
    this.buffer = buffer;
    this.offset = offset;
    this.size = size;
    this.owner = owner;
    this.held = undefined;
  }

  get keyword(): Keyword | undefined {
    return knownKeywordOf(this.tag);
  }

  /** The VR that the value is read by: the file's, or the dictionary's where the file gives none or UN. */
  get vr(): VR {
    const { storedVr, tag } = this;
    if (storedVr !== undefined && storedVr !== 'UN') return storedVr;
    if (typeof this.held === 'object') return 'SQ';
    if (this.form & ENCAPSULATED) return 'OB';
    const definition = definitionOf(tag);
    if (!definition || (definition.vr === 'SQ' && this.size > 0)) return 'UN';
    const signed = definition.ambiguous && definition.vr === 'US' && this.owner.inherited(PIXEL_REPRESENTATION)?.value;
    return signed === 1 ? 'SS' : definition.vr;
  }

  /** The length of the value in bytes; 0 for a sequence, and for fragments that were left unread. */
  get length(): number {
    return typeof this.held === 'string' ? encodeHeld(this, this.held).length : this.size;
  }

  /** The value as stored, in the file's byte order and not copied. A sequence has none, nor a value left unread. */
  get bytes(): Uint8Array | undefined {
    const { held, offset } = this;
    if (held === undefined) return this.buffer?.subarray(offset, offset + this.size);
    return typeof held === 'string' ? encodeHeld(this, held) : undefined;
  }

  /** As `Dataset.get` gives it; undefined too when it was left unread. */
  get value(): Value | undefined {
    return this.buffer && decodeValue(this);
  }

  /** @internal */
  get items(): Dataset[] | undefined {
    return typeof this.held === 'object' ? this.held : undefined;
  }

  /** @internal All values as one string, less the padding at its end. */
  text(vr: VR): string {
    const { buffer = NO_BYTES, offset, held } = this;
    if (typeof held === 'string') return held;
    this.checkDecodable();
    let end = offset + this.size;
    while (end > offset && (buffer[end - 1] & 0xdf) === 0) end--;
    if (!vrs[vr].localized || isPlainAscii(buffer, offset, end)) return latin1(buffer, offset, end);
    return decodeText(buffer.subarray(offset, end), this.owner.charset(), vr);
  }

  /** @internal Text and numbers take many times their bytes once decoded. */
  checkDecodable(): void {
    if (this.size > LONGEST_DECODED)
      throw new DicomError('limit-exceeded', `${describeTag(this.tag)} is over the limit of ${LONGEST_DECODED} bytes.`);
  }

  /** @internal Bytes in a unit that byte order applies to. */
  word(): number {
    if (this.form & ENCAPSULATED) return 1;
    const bits = this.tag === PIXEL_DATA ? (this.owner.get('BitsAllocated') ?? 0) : 0;
    return bits >= 16 && bits % 8 === 0 ? bits / 8 : vrs[this.vr].word;
  }

  /** @internal */
  littleEndian(): Uint8Array {
    const { bytes } = this;
    if (!bytes) throw this.unread();
    return this.form & BIG_ENDIAN ? swapped(bytes, this.word()) : bytes;
  }

  /** @internal */
  unread(): DicomError {
    const advice = this.bulkDataUri ? 'Fetch its BulkDataURI and set it.' : 'Read its frames, or parse the whole file.';
    return new DicomError('value-not-loaded', `The value of ${describeTag(this.tag)} is not in memory. ${advice}`);
  }

  /** @internal */
  copyFor(owner: Dataset): DataElement {
    const copy = new DataElement(owner, this.tag, this.storedVr, this.form, this.buffer, this.offset, this.size);
    if (this.bulkDataUri) copy.bulkDataUri = this.bulkDataUri;
    copy.held = this.items?.map((item) => item.copyFor(owner)) ?? this.held;
    return copy;
  }
}
