import { NO_BYTES, uint32 } from '../bytes.ts';
import { DataElement, Dataset } from '../dataset/dataset.ts';
import { CUT } from '../dataset/form.ts';
import { type Key, resolveKey } from '../dataset/keys.ts';
import { describeTag } from '../dictionary/dictionary.ts';
import { DicomError, type DicomWarning } from '../errors.ts';
import { syntaxOfCodestream } from '../frames/signature.ts';
import {
  CHARACTER_SET,
  isPixelTag,
  isPrivateTag,
  PIXEL_DATA,
  PIXEL_REPRESENTATION,
  UNDEFINED_LENGTH,
} from '../tags.ts';
import { charsetOf } from '../text/charsets.ts';
import { EXPLICIT_LITTLE, isEncapsulated, isNative } from '../transfer-syntax.ts';
import { warnInto } from '../warnings.ts';
import type { ParseOptions } from './options.ts';
import { Token } from './token.ts';
import { Tokenizer } from './tokenizer.ts';

const FIRST_PIXEL_TAG = 0x7fe00008;

/** The top-level tags to keep, and the first after them all. */
export interface Selection {
  tags: Set<number>;
  end: number;
}

export function selectionOf(only: readonly Key[]): Selection {
  const tags = new Set([CHARACTER_SET]);
  for (const key of only) {
    const tag = resolveKey(key);
    tags.add(tag);
    if (isPrivateTag(tag)) tags.add(tag - (tag & 0xffff) + ((tag >>> 8) & 0xff));
  }
  const end = Math.max(...tags) + 1;
  return { tags: tags.add(PIXEL_REPRESENTATION), end };
}

/** Where Pixel Data contradicts the transfer syntax, the data wins. The window holds the start of the value. */
export function reconcilePixels({ window, prologue, valueAt, length }: Tokenizer, fragments: boolean): void {
  const head = window.view(valueAt, valueAt + Math.min(length, 1 << 16));
  if (fragments) {
    const syntax = syntaxOfCodestream(head.subarray(16 + uint32(head, 4)));
    prologue.contradict(syntax ?? '1.2.840.10008.1.2.1.98', 'in fragments');
  } else if (!syntaxOfCodestream(head)) prologue.contradict(EXPLICIT_LITTLE, 'not compressed');
}

export const contradictsSyntax = ({ tag, depth, length, prologue }: Tokenizer, fragments: boolean): boolean =>
  tag === PIXEL_DATA && depth === 0 && length > 0 && (fragments ? isNative : isEncapsulated)(prologue.actual);

/** Builds a dataset from tokens. */
export class TreeBuilder {
  readonly dataset: Dataset = new Dataset();
  readonly tokens: Tokenizer;
  /** `stop` and `skip` leave the image's pixel data in the file; the first goes no further. */
  pixels: 'load' | 'stop' | 'skip' = 'load';
  private readonly only: Set<number> | undefined;
  private readonly stopAt: number;
  private current: Dataset = this.dataset;
  /** The open sequences, and last any fragments. */
  private readonly open: DataElement[] = [];
  private readonly unordered = new Set<Dataset>();
  /** A token that waits for its bytes. */
  private pending: number = Token.Need;
  /** Inside a top-level element that is not kept. */
  private dropping = false;

  constructor({ strict, limits, only, stopAt, stopBeforePixels }: ParseOptions, selection = only && selectionOf(only)) {
    const warnings: DicomWarning[] = [];
    this.dataset.file = {
      warnings,
      meta: undefined,
      source: undefined,
      preamble: undefined,
      declared: undefined,
      actual: undefined,
    };
    this.tokens = new Tokenizer(warnInto(warnings, strict), limits);
    this.only = selection?.tags;
    let stop = stopAt === undefined ? 2 ** 32 : resolveKey(stopAt);
    if (stopBeforePixels) stop = Math.min(stop, FIRST_PIXEL_TAG);
    this.stopAt = Math.min(stop, selection?.end ?? stop);
  }

  /** Goes on until the end, or until the driver must act: gives `Token.End`, `Token.Need` or `Token.Inflate`. */
  run(): number {
    const { tokens } = this;
    for (;;) {
      const token = this.pending || tokens.next();
      this.pending = Token.Need;
      if (token === Token.Need || token === Token.Inflate) return token;
      const outcome = token === Token.End ? token : this.take(token);
      if (outcome === Token.End) return this.finish();
      if (outcome === Token.Need) {
        this.pending = token;
        return outcome;
      }
    }
  }

  private take(token: number): number {
    const { tokens } = this;
    if (token === Token.Element || token === Token.Sequence || token === Token.Fragments) {
      const { tag } = tokens;
      if (tokens.depth === (token === Token.Sequence ? 1 : 0)) {
        const meta = tag >>> 16 === 2;
        if (tag >= this.stopAt && !meta) return Token.End;
        this.current = meta ? this.dataset.meta : this.dataset;
        this.dropping = this.only !== undefined && !meta && !this.only.has(tag);
      }
      return this.dropping ? Token.Again : this.begin(token);
    }
    if (this.dropping) return Token.Again;
    const { open } = this;
    if (token === Token.Item) {
      const item = new Dataset();
      item.parent = this.current;
      item.delimited = tokens.length === UNDEFINED_LENGTH;
      item.position = tokens.start;
      (open[open.length - 1].held as Dataset[]).push(item);
      this.current = item;
    } else if (token === Token.ItemEnd) this.current = this.current.parent as Dataset;
    else if (token === Token.SequenceEnd) open.pop();
    else {
      const element = open[open.length - 1];
      if (token === Token.Fragment) element.size = tokens.position - element.offset;
      else if (element.buffer && !this.load(element)) return Token.Need;
      else open.pop();
    }
    return Token.Again;
  }

  private begin(token: number): number {
    const { tokens, current } = this;
    const { tag, valueAt, window } = tokens;
    const plain = token === Token.Element;
    const element = new DataElement(current, tag, tokens.vr, tokens.form, NO_BYTES, valueAt, plain ? tokens.length : 0);
    const pixels = tag >= FIRST_PIXEL_TAG && isPixelTag(tag);
    if (pixels && contradictsSyntax(tokens, !plain)) {
      if (!window.holds(valueAt, valueAt + (1 << 16))) return Token.Need;
      reconcilePixels(tokens, !plain);
    }
    const unread = pixels && this.pixels !== 'load' && current === this.dataset;
    if (unread) {
      element.buffer = undefined;
      if (tokens.position > window.total) tokens.truncated();
    } else if (plain) {
      if (!this.load(element)) return Token.Need;
      if (tag === CHARACTER_SET) this.checkCharset(element);
    }
    if (token === Token.Sequence) element.held = [];
    if (!plain) this.open.push(element);
    const { elements } = current;
    if (elements.length > 0 && elements[elements.length - 1].tag >= tag) this.unordered.add(current);
    elements.push(element);
    return unread && this.pixels === 'stop' ? Token.End : Token.Again;
  }

  private load(element: DataElement): boolean {
    const { window } = this.tokens;
    const { offset, size } = element;
    if (!window.holds(offset, offset + size)) return false;
    if (offset + size > window.total) {
      element.size = Math.max(0, window.total - offset);
      element.form |= CUT;
    }
    element.buffer = window.bytes;
    element.offset = offset - window.base;
    return true;
  }

  private checkCharset(element: DataElement): void {
    const name = element.text('CS');
    const unknown = name === 'ISO_IR 100' || name === 'ISO_IR 192' ? undefined : charsetOf(name).unknown;
    if (unknown)
      this.tokens.warn(
        'unknown-character-set',
        `The character set ${JSON.stringify(unknown.slice(0, 32))} is unknown, so text beyond ASCII may be wrong.`,
      );
  }

  private finish(): number {
    const { dataset, tokens } = this;
    const { unreadAt, window } = tokens;
    const file = dataset.state();
    if (unreadAt < window.total)
      file.trailing = window.holds(unreadAt, window.total) ? window.view(unreadAt, window.total) : null;
    for (const item of this.unordered) {
      const sorted = item.elements.toSorted((a, b) => a.tag - b.tag);
      const late = item.elements.find((element, i) => element.tag !== sorted[i].tag);
      if (late) tokens.warn('unordered-elements', `${describeTag(late.tag)} is out of order.`);
      item.elements = sorted.filter(({ tag }, i) => {
        const repeated = sorted[i + 1]?.tag === tag;
        if (repeated) tokens.warn('duplicate-element', `${describeTag(tag)} appears more than once; the last is used.`);
        file.hidesPixels ||= repeated && isPixelTag(tag);
        return !repeated;
      });
    }
    const cut =
      dataset.size === 0 && tokens.position !== window.total && file.warnings.find(({ code }) => code === 'truncated');
    if (cut && this.only === undefined) throw new DicomError(cut.code, cut.message);
    file.preamble = tokens.prologue.preamble;
    file.declared = tokens.prologue.declared;
    file.actual = tokens.prologue.actual;
    return Token.End;
  }
}
