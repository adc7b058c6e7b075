import { tagAt, uint16, uint32 } from '../bytes.ts';
import { BIG_ENDIAN, DELIMITED, ENCAPSULATED, IMPLICIT } from '../dataset/form.ts';
import { describeTag } from '../dictionary/dictionary.ts';
import { definitionOf } from '../dictionary/registry.ts';
import { DicomError } from '../errors.ts';
import {
  ITEM,
  ITEM_DELIMITER,
  isPixelTag,
  isPrivateTag,
  PIXEL_DATA,
  SEQUENCE_DELIMITER,
  UNDEFINED_LENGTH,
} from '../tags.ts';
import { GE_BIG_PIXELS, isNative } from '../transfer-syntax.ts';
import { type VR, vrAt } from '../vr.ts';
import type { Warn } from '../warnings.ts';
import { DEFAULT_LIMITS, type Limits, overLimit } from './options.ts';
import { Prologue } from './prologue.ts';
import { beginsSequence, guessHeader, holdsItems, sniffEncoding } from './sniff.ts';
import { Token } from './token.ts';
import { ByteWindow, type Encoding, type Header, MORE, PEEK } from './window.ts';

const FOREVER = Number.POSITIVE_INFINITY;
/** Unreadable bytes at the end of a file with no pixels are junk up to this many, and lost data beyond. */
export const MOST_JUNK = 1024;
/** The bytes "SQ" and two of zero, read as an implicit length. It is odd, as no true length is. */
const SQ_AS_LENGTH = 0x5153;

/** The dataset, or a sequence, item or run of fragments that is open. */
interface Level extends Encoding {
  /** The token that closes it. */
  closer: number;
  tag: number;
  /** Where its own length ends it, and where that of any level around it does. */
  end: number;
  limit: number;
  /** A UN or private sequence, whose items may be in either encoding. */
  unsure: boolean;
  parent: Level | undefined;
}

/**
 * Splits a file into tokens, repairing its structure as it goes. It reads only headers, and from a window that its
 * driver refills on `Token.Need`, so it serves whole buffers, random access and streams alike.
 */
export class Tokenizer {
  readonly window: ByteWindow = new ByteWindow();
  readonly prologue: Prologue;
  /** Where the next token begins. */
  position = 0;
  /** Open sequences. */
  depth = 0;
  /** The last token. `start` is where its header began. */
  start = 0;
  tag = 0;
  vr: VR | undefined = undefined;
  form = 0;
  valueAt = 0;
  length = 0;
  /** Where reading stopped, if bytes are left that make no element. */
  unreadAt: number = FOREVER;
  mostTokens: number;

  readonly warn: Warn;
  private level: Level = {
    closer: Token.End,
    tag: 0,
    end: FOREVER,
    limit: FOREVER,
    implicit: false,
    big: false,
    unsure: false,
    parent: undefined,
  };
  private readonly mostDepth: number;
  private tokens = 0;
  private sawPixels = false;
  private ended = false;

  constructor(warn: Warn, limits: Limits | undefined) {
    this.warn = warn;
    this.prologue = new Prologue(warn);
    this.mostDepth = limits?.depth ?? DEFAULT_LIMITS.depth;
    this.mostTokens = limits?.elements ?? DEFAULT_LIMITS.elements;
  }

  next(): number {
    try {
      let token: number = Token.Again;
      while (token === Token.Again) token = this.step();
      return token;
    } catch (thrown) {
      if (thrown !== MORE) throw thrown;
      // The token starts again, so its first bytes must stay in the window.
      this.window.wantedFrom = Math.min(this.window.wantedFrom, this.position);
      return Token.Need;
    }
  }

  /** Records that the file ends before the last token does. */
  truncated(): void {
    if (this.ended) return;
    const { total } = this.window;
    const inValue = this.position > total;
    const tag = (inValue || this.level.parent) && (inValue && this.tag !== ITEM ? this.tag : this.level.tag);
    const owed = inValue ? `, which has ${Math.max(0, total - this.valueAt)} of its ${this.length} bytes` : '';
    this.ended = true;
    this.unreadAt = this.position;
    this.warn(
      'truncated',
      `The file is truncated: it ends at byte ${total}, inside ${tag ? describeTag(tag) : 'a header'}${owed}.`,
    );
  }

  private step(): number {
    const { level, window, position: at } = this;
    if (this.ended) return this.close();
    if (at >= level.limit) return this.reachLimit();
    if (!window.holds(at, at + 32)) return Token.Need;
    if (!this.prologue.done && !level.parent) {
      const token = this.prologue.step(this, level);
      if (token !== Token.Element) return token;
    }
    if (at + 8 > window.total) return this.reachEnd();

    const { bytes } = window;
    const { big } = level;
    const i = at - window.base;
    const tag = tagAt(bytes, i, big);
    if (tag >>> 8 === 0xfffee0) return this.marker(tag, uint32(bytes, i + 4, big));
    if (level.closer > Token.ItemEnd) return this.repair('missing-delimiter', 'has no delimiter', this.close);

    let { implicit } = level;
    let traits = implicit ? undefined : vrAt(bytes, i + 4);
    let valueAt = at + 8;
    let length: number;
    if (traits) {
      if (traits.long) valueAt += 4;
      if (valueAt > window.total) return this.reachEnd();
      length = traits.long ? uint32(bytes, i + 8, big) : uint16(bytes, i + 6, big);
    } else if (implicit) {
      length = uint32(bytes, i + 4, big);
      if ((tag <= this.tag || this.sawPixels) && this.isJunk(tag, length)) return this.junk();
      if (length === SQ_AS_LENGTH && beginsSequence(window, at, big)) {
        ({ vr: traits, valueAt, length } = window.header(at, 'long', big));
        implicit = false;
        this.warnExplicit(tag);
      }
    } else {
      const header = tag === 0 ? undefined : guessHeader(window, at, level);
      if (!header) return this.junk();
      ({ vr: traits, valueAt, length, implicit } = header);
      if (implicit) this.warn('implicit-element', `${describeTag(tag)} has an implicit VR among explicit ones.`);
      else this.warn('unknown-vr', `${describeTag(tag)} has a blank or unknown VR.`);
    }

    const vr = traits?.name;
    const unknown = vr === undefined || vr === 'UN';
    let form = (implicit ? IMPLICIT : 0) | (big && vr !== 'UN' ? BIG_ENDIAN : 0);
    let token: number = Token.Element;
    if (length === UNDEFINED_LENGTH) {
      form |= DELIMITED;
      token = tag === PIXEL_DATA || vr === 'OB' || vr === 'OW' ? Token.Fragments : Token.Sequence;
    } else if (vr === 'SQ') token = Token.Sequence;
    else {
      if (valueAt + length > level.limit) length = this.overrun(tag, { vr: traits, valueAt, length });
      if (
        (unknown || tag === PIXEL_DATA) &&
        length >= 8 &&
        tagAt(bytes, valueAt - window.base, (form & BIG_ENDIAN) !== 0) === ITEM
      ) {
        token = this.classify(tag, { vr: traits, valueAt, length }, (form & BIG_ENDIAN) !== 0);
      }
      if (length & 1) this.warn('odd-length', `${describeTag(tag)} has the odd length ${length}.`);
    }
    if (tag >= 0x7fe00008 && isPixelTag(tag)) {
      this.sawPixels ||= !level.parent;
      if (this.prologue.actual === GE_BIG_PIXELS) form |= BIG_ENDIAN;
    }

    this.emit(tag, valueAt, length);
    this.vr = vr;
    this.form = token === Token.Fragments ? form | ENCAPSULATED : form;
    if (token === Token.Element) this.position += length;
    else if (token === Token.Fragments) this.open(Token.FragmentsEnd, tag, false, big, false);
    else {
      if (++this.depth > this.mostDepth) throw overLimit('The nesting of sequences', 'depth', this.mostDepth);
      if (vr === 'UN') this.warn('un-sequence', `${describeTag(tag)} is a sequence that is stored as UN.`);
      // PS3.5 §6.2.2: the items of a UN sequence are implicit little endian.
      const itemsBig = big && (vr !== 'UN' || window.tag(valueAt, true) >>> 16 === 0xfffe);
      const unsure = level.implicit ? !unknown || isPrivateTag(tag) : unknown;
      this.open(Token.SequenceEnd, tag, implicit || vr === 'UN', itemsBig, unsure);
    }
    return token;
  }

  private warnExplicit(tag: number): void {
    this.warn('explicit-element', `${describeTag(tag)} has explicit VRs among implicit ones.`);
  }

  private emit(tag: number, valueAt: number, length: number): void {
    if (++this.tokens > this.mostTokens) throw overLimit('The number of elements', 'elements', this.mostTokens);
    this.start = this.position;
    this.tag = tag;
    this.valueAt = valueAt;
    this.length = length;
    this.position = valueAt;
  }

  private open(closer: number, tag: number, implicit: boolean, big: boolean, unsure: boolean): void {
    const parent = this.level;
    const end = this.length === UNDEFINED_LENGTH ? FOREVER : this.valueAt + this.length;
    this.level = { closer, tag, end, limit: Math.min(end, parent.limit), implicit, big, unsure, parent };
  }

  private close(): number {
    const { closer, parent } = this.level;
    if (closer === Token.SequenceEnd) this.depth--;
    if (parent) this.level = parent;
    return closer;
  }

  private repair(code: string, fault: string, action: () => number): number {
    const part = this.level.closer === Token.ItemEnd ? 'An item of ' : '';
    const subject = this.level.parent ? part + describeTag(this.level.tag) : 'The dataset';
    this.warn(code, `${subject} ${fault} at byte ${this.position}.`);
    return action.call(this);
  }

  private skipMarker(): number {
    this.position += 8;
    return Token.Again;
  }

  /** An item or a delimiter. A delimiter's length means nothing, and some writers fill it. */
  private marker(tag: number, length: number): number {
    const { level, position: at, window } = this;
    const { closer, parent } = level;
    const delimited = level.end === FOREVER;
    if (tag === ITEM && closer === Token.SequenceEnd) {
      const sniff = level.unsure && length > 0 && at + 16 <= window.total && window.tag(at + 8, level.big) < ITEM;
      const implicit = sniff ? sniffEncoding(window, at + 8, level).implicit : level.implicit;
      if (!implicit && parent?.implicit) this.warnExplicit(level.tag);
      this.emit(tag, at + 8, length);
      this.open(Token.ItemEnd, level.tag, implicit, level.big, false);
      return Token.Item;
    }
    if (tag === ITEM && closer === Token.FragmentsEnd) {
      if (length === UNDEFINED_LENGTH) return this.junk();
      this.emit(tag, at + 8, length);
      this.position += length;
      return Token.Fragment;
    }
    if (closer === Token.ItemEnd && (tag === ITEM || (tag === SEQUENCE_DELIMITER && parent?.end === FOREVER))) {
      // A delimiter well inside an item of defined length belongs to something that is already closed.
      if (tag === ITEM || delimited || level.end > at + 8) {
        return this.repair(delimited ? 'missing-delimiter' : 'wrong-length', 'ends early', this.close);
      }
    }
    if (parent && delimited && tag === (closer === Token.ItemEnd ? ITEM_DELIMITER : SEQUENCE_DELIMITER)) {
      this.position += 8;
      return this.close();
    }
    return this.repair('stray-item', `has a stray ${tag === ITEM ? 'item' : 'delimiter'}`, this.skipMarker);
  }

  private reachLimit(): number {
    const { level, position: at, window } = this;
    if (at > window.total) return this.reachEnd();
    if (level.closer === Token.ItemEnd && level.parent && level.parent.end < FOREVER && at < level.parent.limit) {
      // Elements where the next item should be: the item is longer than it says.
      window.require(at, at + 8);
      if (at + 8 <= window.total && window.tag(at, level.big) >>> 16 !== 0xfffe) {
        level.end = FOREVER;
        level.limit = level.parent.limit;
        return this.repair('wrong-length', 'goes on past its length', () => Token.Again);
      }
    }
    if (at === level.end) return this.close();
    return this.repair(
      level.end === FOREVER ? 'missing-delimiter' : 'wrong-length',
      'does not end as it says',
      this.close,
    );
  }

  private reachEnd(): number {
    const { position: at, window, level } = this;
    const rest = window.view(at, window.total);
    if (level.closer === Token.FragmentsEnd && at === window.total)
      return this.repair('missing-delimiter', 'has no delimiter', this.close);
    if (level.parent || at > window.total || (!this.sawPixels && rest.length > 1 && rest.some(Boolean)))
      this.truncated();
    else if (rest.length > 0) return this.junk();
    this.ended = true;
    return Token.Again;
  }

  /** Any bytes make an implicit header, so one that is out of order or follows the pixels must prove itself. */
  private isJunk(tag: number, length: number): boolean {
    const { position: at, level, window } = this;
    if (tag === 0) return length !== 4;
    if (level.parent || (this.tag > tag && !this.sawPixels && definitionOf(tag))) return false;
    if (length === UNDEFINED_LENGTH) return window.tag(at + 8, level.big) >>> 16 !== 0xfffe;
    if (!this.sawPixels) return false;
    if (length > PEEK) return tag < PIXEL_DATA || length > window.total - at;
    window.require(at, at + 8 + length);
    return at + 8 + length > window.total;
  }

  /** Bytes that are no element. */
  private junk(): number {
    const { position: at, level, window } = this;
    window.require(at, at + MOST_JUNK + 1);
    const rest = window.view(at, Math.min(at + MOST_JUNK + 1, level.limit));
    const blank = !rest.some(Boolean);
    if (level.limit < FOREVER && blank && rest.length <= MOST_JUNK) {
      this.warn('wrong-length', `${describeTag(level.tag)} is padded with zeros at byte ${at}.`);
      this.position = level.limit;
    } else if (this.sawPixels || (!level.parent && (blank || rest.length <= MOST_JUNK))) {
      this.warn('trailing-bytes', `The bytes from ${at} on are not DICOM elements.`);
      if (level.parent) this.warn('wrong-length', `${describeTag(level.tag)} breaks off at byte ${at}.`);
      this.ended = true;
      this.unreadAt = at;
    } else {
      const shown = Array.from(rest.subarray(0, 8), (byte) => byte.toString(16).padStart(2, '0')).join(' ');
      throw new DicomError(
        'malformed',
        `No element can be read at byte ${at} (${shown}), after ${describeTag(this.tag)}.`,
      );
    }
    return Token.Again;
  }

  /** A value runs past the end of its item. One of the two lengths is wrong, and what follows tells which. */
  private overrun(tag: number, header: Header): number {
    const { position: at, level, window } = this;
    const room = level.limit - header.valueAt;
    const nextIsSound = window.continuesAt(at, level.limit, 0, level) !== false;
    if (room < 0 || (!nextIsSound && window.leadsOn(at, header, level))) return header.length;
    this.warn('wrong-length', `${describeTag(tag)} says it has ${header.length} bytes, but its item leaves ${room}.`);
    return room;
  }

  /** A value of defined length that begins with an item tag. */
  private classify(tag: number, header: Header, big: boolean): number {
    if (tag === PIXEL_DATA) {
      if (isNative(this.prologue.actual)) return Token.Element;
      this.warn('wrong-length', `${describeTag(tag)} holds fragments, but has a defined length.`);
      return Token.Fragments;
    }
    const vr = definitionOf(tag)?.vr;
    return (vr ? vr === 'SQ' : holdsItems(this.window, this.position, header, big)) ? Token.Sequence : Token.Element;
  }
}
