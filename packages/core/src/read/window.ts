import { NO_BYTES, tagAt, uint16, uint32 } from '../bytes.ts';
import { UNDEFINED_LENGTH } from '../tags.ts';
import { type VrTraits, vrAt } from '../vr.ts';

/** The farthest that a repair looks ahead, which bounds what a stream must hold. */
export const PEEK = 1 << 20;

/** Thrown inside the tokenizer when it must see bytes outside its window. It then starts the token again. */
export const MORE: unique symbol = Symbol();

export interface Encoding {
  implicit: boolean;
  big: boolean;
}

/** One way to read an element's header. */
export interface Header {
  vr: VrTraits | undefined;
  valueAt: number;
  length: number;
}

/** The part of a file that is in memory. All positions count from the start of the file. */
export class ByteWindow {
  bytes: Uint8Array = NO_BYTES;
  base = 0;
  /** The size of the file, once it is known. */
  total: number = Number.POSITIVE_INFINITY;
  /** The range to load before reading goes on. */
  wantedFrom = 0;
  wantedTo = 0;

  /** Whether the range is in memory, as far as the file has it. If not, it becomes the wanted one. */
  holds(from: number, to: number): boolean {
    if (from >= this.total || (from >= this.base && Math.min(to, this.total) <= this.base + this.bytes.length))
      return true;
    this.wantedFrom = from;
    this.wantedTo = to;
    return false;
  }

  require(from: number, to: number): void {
    if (!this.holds(from, to)) throw MORE;
  }

  view(from: number, to: number): Uint8Array {
    return this.bytes.subarray(from - this.base, to - this.base);
  }

  tag(at: number, big: boolean): number {
    return tagAt(this.bytes, at - this.base, big);
  }

  uint32(at: number, big: boolean): number {
    return uint32(this.bytes, at - this.base, big);
  }

  vr(at: number): VrTraits | undefined {
    return vrAt(this.bytes, at + 4 - this.base);
  }

  header(at: number, shape: 'implicit' | 'short' | 'long', big: boolean): Header {
    const vr = shape === 'implicit' ? undefined : this.vr(at);
    const valueAt = at + (shape === 'long' ? 12 : 8);
    return {
      vr,
      valueAt,
      length: shape === 'short' ? uint16(this.bytes, at + 6 - this.base, big) : this.uint32(valueAt - 4, big),
    };
  }

  /**
   * Whether an element that can follow `tag`, or the end of the file, is at `at`. Undefined if that is too far from
   * `from` to look.
   */
  continuesAt(from: number, at: number, tag: number, { implicit, big }: Encoding): boolean | undefined {
    if (at - from > PEEK) return undefined;
    this.require(from, at + 8);
    if (at + 8 > this.total) return at === this.total;
    const next = this.tag(at, big);
    if (next >>> 8 === 0xfffee0) return true;
    if (next <= tag) return false;
    const length = this.uint32(at + 4, big);
    return implicit ? length === UNDEFINED_LENGTH || length < 1 << 28 : this.vr(at) !== undefined;
  }

  /** Whether reading the header at `from` in this way leads to another. */
  leadsOn(from: number, { valueAt, length }: Header, encoding: Encoding): boolean | undefined {
    const end = length === UNDEFINED_LENGTH ? valueAt : valueAt + length;
    return this.continuesAt(
      from,
      end,
      length === UNDEFINED_LENGTH ? 0xfffe0000 : this.tag(from, encoding.big),
      encoding,
    );
  }
}
