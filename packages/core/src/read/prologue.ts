import { latin1 } from '../bytes.ts';
import { META_GROUP_LENGTH, TRANSFER_SYNTAX } from '../tags.ts';
import {
  EXPLICIT_BIG,
  EXPLICIT_LITTLE,
  IMPLICIT_LITTLE,
  isDeflated,
  isImplicit,
  isNative,
} from '../transfer-syntax.ts';
import type { Warn } from '../warnings.ts';
import { findStart, sniffEncoding } from './sniff.ts';
import { Token } from './token.ts';
import type { ByteWindow, Encoding } from './window.ts';

interface Reader {
  window: ByteWindow;
  position: number;
}

const EXPLICIT: Encoding = { implicit: false, big: false };

/** Follows a file from its first byte until the encoding of its dataset is known. */
export class Prologue {
  done = false;
  preamble: Uint8Array | undefined = undefined;
  /** The transfer syntax that the meta names, and the one that the data has. */
  declared: string | undefined = undefined;
  actual: string = EXPLICIT_LITTLE;
  private phase: 'start' | 'meta' | 'dataset' = 'start';
  private hasMeta = false;
  private metaEnd: number | undefined = undefined;
  private readonly warn: Warn;

  constructor(warn: Warn) {
    this.warn = warn;
  }

  /** Sets the encoding of the top level for the element at the position. Any token but `Element` is passed on. */
  step(reader: Reader, level: Encoding): number {
    const { window, position: at } = reader;
    if (this.phase === 'start') {
      reader.position = findStart(window);
      if (reader.position === 132) this.preamble = window.view(0, 128);
      else this.warn('no-preamble', 'The file lacks the 128-byte preamble and "DICM".');
      this.phase = 'meta';
      return Token.Again;
    }
    const whole = at + 8 <= window.total;
    if (this.phase === 'meta') {
      const deflated = isDeflated(this.declared ?? '');
      if (whole && !(deflated && at === this.metaEnd) && this.readMeta(window, at, level)) return Token.Element;
      const plain = deflated && whole && window.tag(at, false) >>> 16 === 8 && window.vr(at);
      this.endMeta(at, window.total);
      if (plain) this.contradict(EXPLICIT_LITTLE, 'not deflated');
      else if (deflated && at < window.total) return Token.Inflate;
    }
    if (whole) this.readFirst(window, at, level);
    return Token.Element;
  }

  /** Takes the transfer syntax to be another than the meta names. */
  contradict(actual: string, fact: string): void {
    this.actual = actual;
    if (this.declared)
      this.warn('wrong-transfer-syntax', `The transfer syntax is given as ${this.declared}, but the data is ${fact}.`);
  }

  private readMeta(window: ByteWindow, at: number, level: Encoding): boolean {
    const big = window.tag(at, true) >>> 16 === 2;
    const tag = window.tag(at, big);
    if (tag >>> 16 !== 2) return false;
    const vr = window.vr(at);
    const { valueAt, length } = window.header(at, vr ? (vr.long ? 'long' : 'short') : 'implicit', big);
    if (tag === TRANSFER_SYNTAX && length < 256) {
      window.require(at, valueAt + length);
      const value = window.view(valueAt, valueAt + length);
      this.declared = latin1(value, 0, value.length).replaceAll('\0', '').trim() || undefined;
    } else if (tag === META_GROUP_LENGTH) this.metaEnd = valueAt + 4 + window.uint32(valueAt, big);
    if (!vr || big) this.warn('wrong-meta', 'The file meta is not in explicit VR little endian.');
    level.implicit = !vr;
    level.big = big;
    this.hasMeta = true;
    return true;
  }

  private endMeta(at: number, total: number): void {
    this.phase = 'dataset';
    this.actual = this.declared ?? EXPLICIT_LITTLE;
    if (at > total) return;
    if (!this.hasMeta) this.warn('no-meta', 'The file has no meta information, so its transfer syntax is guessed.');
    else if (!this.declared) this.warn('wrong-meta', 'The file meta names no transfer syntax, so it is guessed.');
    if (this.hasMeta && this.metaEnd !== at) {
      this.warn(
        'wrong-meta-length',
        `The file meta ends at byte ${at}, but its group length is ${this.metaEnd ? 'wrong' : 'missing'}.`,
      );
    }
  }

  private readFirst(window: ByteWindow, at: number, level: Encoding): void {
    const declared = this.declared
      ? { implicit: isImplicit(this.actual), big: this.actual === EXPLICIT_BIG }
      : EXPLICIT;
    // Commands that were stored with a dataset are always implicit little endian (PS3.7 §6.3.1).
    const command = window.tag(at, false) >>> 16 === 0;
    const { implicit, big } = command
      ? { implicit: !window.vr(at), big: !!window.vr(at) && declared.big }
      : sniffEncoding(window, at, declared);
    level.implicit = implicit;
    level.big = big;
    if (command) return;
    this.done = true;
    if (implicit === declared.implicit && big === declared.big) return;
    const native = big ? EXPLICIT_BIG : implicit ? IMPLICIT_LITTLE : EXPLICIT_LITTLE;
    const fact = `${implicit ? 'implicit' : 'explicit'} VR ${big ? 'big' : 'little'} endian`;
    this.contradict(isNative(this.actual) ? native : this.actual, fact);
  }
}
