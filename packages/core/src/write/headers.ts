import { UNDEFINED_LENGTH } from '../tags.ts';
import { type VR, vrs } from '../vr.ts';

/** Writes into a buffer that is known to be large enough. */
export class Output {
  readonly bytes: Uint8Array;
  at = 0;

  constructor(size: number) {
    this.bytes = new Uint8Array(size);
  }

  uint16(value: number, big: boolean): void {
    this.bytes[this.at + (big ? 1 : 0)] = value;
    this.bytes[this.at + (big ? 0 : 1)] = value >>> 8;
    this.at += 2;
  }

  uint32(value: number, big: boolean): void {
    this.uint16(big ? value >>> 16 : value, big);
    this.uint16(big ? value : value >>> 16, big);
  }

  /** With no VR: an implicit element, an item or a delimiter. */
  header(tag: number, vr: VR | undefined, length: number, big: boolean): void {
    this.uint16(tag >>> 16, big);
    this.uint16(tag, big);
    if (vr) {
      this.bytes[this.at++] = vr.charCodeAt(0);
      this.bytes[this.at++] = vr.charCodeAt(1);
      this.uint16(vrs[vr].long ? 0 : length, big);
    }
    if (!vr || vrs[vr].long) this.uint32(length, big);
  }

  copy(from: Uint8Array, offset: number, size: number): void {
    const { bytes, at } = this;
    // Making a view costs more than a short loop.
    if (size > 48) bytes.set(from.subarray(offset, offset + size), at);
    else for (let i = 0; i < size; i++) bytes[at + i] = from[offset + i];
    this.at += size;
  }
}

export const headerSize = (vr: VR | undefined): number => (vr && vrs[vr].long ? 12 : 8);

export function headerBytes(
  tag: number,
  vr: VR | undefined,
  length: number = UNDEFINED_LENGTH,
  big = false,
): Uint8Array {
  const output = new Output(headerSize(vr));
  output.header(tag, vr, length, big);
  return output.bytes;
}
