import { asciiBytes } from '../text/encode.ts';

const DIGITS = /* @__PURE__ */ asciiBytes('ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/');

let pairs: Uint16Array | undefined;

/** `btoa` needs a string of the bytes first, which makes it several times slower on pixel data. */
export function toBase64(bytes: Uint8Array): string {
  const native = (bytes as { toBase64?: () => string }).toBase64;
  if (native) return native.call(bytes);
  pairs ??= Uint16Array.from({ length: 4096 }, (_, i) => DIGITS[i >> 6] | (DIGITS[i & 63] << 8));
  const table = pairs;
  const quads = new Uint32Array(Math.ceil(bytes.length / 3));
  const whole = Math.floor(bytes.length / 3);
  const quad = (bits: number): number => table[bits >> 12] | (table[bits & 4095] << 16);
  for (let i = 0, at = 0; i < whole; i++, at += 3)
    quads[i] = quad((bytes[at] << 16) | (bytes[at + 1] << 8) | bytes[at + 2]);
  const text = new Uint8Array(quads.buffer);
  const rest = bytes.length % 3;
  if (rest) {
    quads[whole] = quad((bytes[whole * 3] << 16) | (rest > 1 ? bytes[whole * 3 + 1] << 8 : 0));
    text.fill(0x3d, text.length - 3 + rest);
  }
  return new TextDecoder().decode(text);
}

export const fromBase64 = (text: string): Uint8Array => asciiBytes(atob(text));
