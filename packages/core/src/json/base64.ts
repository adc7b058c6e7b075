import { latin1 } from '../bytes.ts';
import { asciiBytes } from '../text/encode.ts';

const DIGITS = /* @__PURE__ */ asciiBytes('ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/');

/** Bytes that are encoded at a time. Reusing one small buffer is quicker than making one for each value. */
const BLOCK = 3 << 14;

function makeEncoder(): (block: Uint8Array) => string {
  const pairs = Uint16Array.from({ length: 4096 }, (_, i) => DIGITS[i >> 6] | (DIGITS[i & 63] << 8));
  const input = new Uint8Array(BLOCK + 4);
  const view = new DataView(input.buffer);
  const quads = new Int32Array(BLOCK / 3);
  const text = new Uint8Array(quads.buffer);
  // Jest's jsdom has none.
  const decoder = globalThis.TextDecoder && new TextDecoder();
  return (block) => {
    const count = Math.ceil(block.length / 3);
    input.set(block);
    view.setUint16(block.length, 0);
    fillQuads(quads, count, view, pairs);
    text.fill(0x3d, count + block.length, 4 * count);
    return decoder ? decoder.decode(text.subarray(0, 4 * count)) : latin1(text, 0, 4 * count);
  };
}

function fillQuads(quads: Int32Array, count: number, input: DataView, pairs: Uint16Array): void {
  for (let i = 0, at = 0; i < count; i++, at += 3) {
    const bits = input.getInt32(at);
    quads[i] = pairs[bits >>> 20] | (pairs[(bits >>> 8) & 4095] << 16);
  }
}

let encode: ReturnType<typeof makeEncoder> | undefined;

/** `btoa` needs a string of the bytes first, which makes it several times slower on pixel data. */
export function toBase64(bytes: Uint8Array): string {
  const native = (bytes as { toBase64?: () => string }).toBase64;
  if (native) return native.call(bytes);
  encode ??= makeEncoder();
  let text = '';
  for (let at = 0; at < bytes.length; at += BLOCK) text += encode(bytes.subarray(at, at + BLOCK));
  return text;
}

export const fromBase64 = (text: string): Uint8Array => asciiBytes(atob(text));
