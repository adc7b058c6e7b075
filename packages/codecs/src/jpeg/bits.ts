import { dataViewOf } from '@roentgen/core/internal';
import { damaged } from '../failure.ts';
import { scratch } from '../scratch.ts';
import { isRestart } from './header.ts';
import { extend, findCode, type HuffmanTable } from './huffman.ts';

/** The next 25 bits or more, at the top of a 32-bit integer. */
export const peek = (view: DataView, position: number): number => view.getInt32(position >>> 3) << (position & 7);

/** Room after the data, so that a row or a group of blocks can be read whole before looking for the end. */
const SLACK = 2 ** 20 + 64;

/** The entropy-coded data of a frame, one restart interval at a time, with byte stuffing taken out beforehand. */
export class BitReader {
  readonly view: DataView;
  /** In bits, from the start of the interval. */
  position = 0;
  /** Where the interval ends in the codestream. */
  end = 0;
  /** Bytes that no sample used, padding aside. */
  surplus = 0;
  readonly #source: Uint8Array;
  readonly #data: Uint8Array;
  #length = 0;
  #restarts = 0;

  constructor(source: Uint8Array) {
    this.#source = source;
    this.#data = scratch(source.length + SLACK);
    this.view = dataViewOf(this.#data);
  }

  startScan(at: number): void {
    this.#restarts = 0;
    this.#load(at);
  }

  /** Moves past the restart marker that must come next. T.81 E.2.4. */
  restart(): void {
    this.finishInterval();
    const marker = this.#source[this.end + 1];
    const expected = this.#restarts++ & 7;
    if (!isRestart(marker) || (marker & 7) !== expected) throw damaged('JPEG', `restart marker ${expected} is missing`);
    this.#load(this.end + 2);
  }

  finishInterval(): void {
    this.checkEnd();
    const rest = this.#data.subarray((this.position + 7) >>> 3, this.#length);
    if (rest.some((byte) => byte !== 0 && byte !== 0xff)) this.surplus += rest.length;
  }

  get exhausted(): boolean {
    return this.position >>> 0 > this.#length * 8;
  }

  checkEnd(): void {
    if (this.exhausted) throw damaged('JPEG', `its data ends at byte ${this.end}, before the image does`);
  }

  symbol(table: HuffmanTable): number {
    const code = findCode(table, peek(this.view, this.position));
    this.position += code & 0xff;
    return code >> 8;
  }

  /** From 0 to 16 bits, as they stand. */
  bits(count: number): number {
    const window = peek(this.view, this.position);
    this.position += count;
    return (window >>> 1) >>> (31 - count);
  }

  /** From 0 to 16 bits, as a signed value. */
  signed(size: number): number {
    const window = peek(this.view, this.position);
    this.position += size;
    return size === 0 ? 0 : extend(window, size);
  }

  #load(start: number): void {
    const source = this.#source;
    const data = this.#data;
    const words = dataViewOf(source);
    const { view } = this;
    let from = start;
    let to = 0;
    while (from < source.length) {
      // Four bytes at a time, until one of them is FF.
      for (; from + 4 <= source.length; from += 4, to += 4) {
        const word = words.getInt32(from, true);
        if ((~word - 0x01010101) & word & 0x80808080) break;
        view.setInt32(to, word, true);
      }
      while (from < source.length && source[from] !== 0xff) data[to++] = source[from++];
      while (source[from + 1] === 0xff) from++;
      if (source[from + 1] !== 0) break;
      data[to++] = 0xff;
      from += 2;
    }
    data.fill(0, to, to + 8);
    this.#length = to;
    this.end = from;
    this.position = 0;
  }
}
