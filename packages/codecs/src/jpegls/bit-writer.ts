/** Writes bits, most significant first. A byte that follows FF starts with a 0 bit. ITU-T T.87 A.1. */
export class BitWriter {
  #bytes = new Uint8Array(1 << 16);
  #length = 0;
  #pending = 0;
  #pendingCount = 0;
  /** How many bits the next byte takes. */
  #room = 8;

  /** Up to 24 bits. */
  write(value: number, count: number): void {
    if (this.#length + 8 > this.#bytes.length) {
      const grown = new Uint8Array(this.#bytes.length * 2);
      grown.set(this.#bytes);
      this.#bytes = grown;
    }
    this.#pending = (this.#pending << count) | value;
    this.#pendingCount += count;
    while (this.#pendingCount >= this.#room) {
      this.#pendingCount -= this.#room;
      const byte = (this.#pending >>> this.#pendingCount) & ((1 << this.#room) - 1);
      this.#bytes[this.#length++] = byte;
      this.#room = byte === 0xff ? 7 : 8;
    }
  }

  /** This many zeros, and then a one. */
  unary(zeros: number): void {
    for (; zeros > 16; zeros -= 16) this.write(0, 16);
    this.write(1, zeros + 1);
  }

  /** Pads the last byte, which must not be FF. */
  finish(): Uint8Array {
    if (this.#pendingCount > 0 || this.#room === 7) this.write(0, this.#room - this.#pendingCount);
    return this.#bytes.subarray(0, this.#length);
  }
}
