import { decline } from './decline.ts';

/** Reads packet headers, in which the byte after FF has only seven bits. ITU-T T.800 B.10.1. */
export class HeaderBits {
  readonly bytes: Uint8Array;
  /** The next byte that has not been touched. */
  at = 0;
  #byte = 0;
  #left = 0;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
  }

  bit(): number {
    if (this.#left === 0) {
      if (this.at >= this.bytes.length) decline('a packet header is cut short');
      this.#left = this.#byte === 0xff ? 7 : 8;
      this.#byte = this.bytes[this.at++];
    }
    return (this.#byte >> --this.#left) & 1;
  }

  bits(count: number): number {
    let value = 0;
    for (let i = 0; i < count; i++) value = 2 * value + this.bit();
    return value;
  }

  /** Ends a header, whose last byte is never FF. */
  align(): void {
    if (this.#byte === 0xff) this.at++;
    this.#byte = 0;
    this.#left = 0;
  }

  /** Passes a marker and its segment, of this many bytes in all, if it comes next. */
  skip(marker: number, length: number): boolean {
    const found = 256 * this.bytes[this.at] + this.bytes[this.at + 1] === marker;
    if (found) this.at += length;
    return found;
  }
}
