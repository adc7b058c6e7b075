export const NO_BYTES: Uint8Array = /* @__PURE__ */ new Uint8Array(0);

export const uint16 = (bytes: Uint8Array, at: number, big?: boolean): number =>
  big ? (bytes[at] << 8) | bytes[at + 1] : bytes[at] | (bytes[at + 1] << 8);

export const uint32 = (bytes: Uint8Array, at: number, big?: boolean): number =>
  (big
    ? (bytes[at] << 24) | (bytes[at + 1] << 16) | (bytes[at + 2] << 8) | bytes[at + 3]
    : bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24)) >>> 0;

export const tagAt = (bytes: Uint8Array, at: number, big?: boolean): number =>
  ((uint16(bytes, at, big) << 16) | uint16(bytes, at + 2, big)) >>> 0;

/** A plain view of the same memory. Node's `Buffer` is not kept, since its `slice` does not copy. */
export function asBytes(data: ArrayBufferView | ArrayBufferLike): Uint8Array {
  if (data.constructor === Uint8Array) return data as Uint8Array;
  return ArrayBuffer.isView(data)
    ? new Uint8Array(data.buffer, data.byteOffset, data.byteLength)
    : new Uint8Array(data);
}

/** Such as 'Array' or 'URL', also for a value from an iframe or from jsdom, on which `instanceof` fails. */
export const kindOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

/** `instanceof` fails on buffers from another realm. */
export const isBinary = (value: unknown): value is ArrayBufferView | ArrayBufferLike =>
  ArrayBuffer.isView(value) || kindOf(value).endsWith('ArrayBuffer');

export const dataViewOf = (view: ArrayBufferView): DataView =>
  new DataView(view.buffer, view.byteOffset, view.byteLength);

/** The parts end to end, in memory of their own. */
export function concatCopy(
  parts: readonly ArrayLike<number>[],
  allocate: (length: number) => Uint8Array = (length) => new Uint8Array(length),
): Uint8Array {
  const whole = allocate(parts.reduce((sum, part) => sum + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

/** The parts end to end. A lone one is not copied. */
export const concat = (parts: readonly Uint8Array[]): Uint8Array => (parts.length === 1 ? parts[0] : concatCopy(parts));

/** A copy in the other byte order; the same bytes when `word` is 1. */
export function swapped(bytes: Uint8Array, word: number): Uint8Array {
  if (word < 2) return bytes;
  const copy = bytes.slice();
  if (word === 2) {
    const words = new Uint16Array(copy.buffer, 0, copy.length >>> 1);
    for (let i = 0; i < words.length; i++) words[i] = (words[i] << 8) | (words[i] >> 8);
  } else {
    for (let at = 0; at + word <= bytes.length; at += word) {
      for (let i = 0; i < word; i++) copy[at + i] = bytes[at + word - 1 - i];
    }
  }
  return copy;
}

/** One character for each byte. */
export function latin1(bytes: Uint8Array, from: number, to: number): string {
  const char = String.fromCharCode;
  let text = '';
  let i = from;
  for (; to - i > 64; i += 4096) text += Reflect.apply(char, null, bytes.subarray(i, Math.min(i + 4096, to)));
  for (; i + 4 <= to; i += 4) text += char(bytes[i], bytes[i + 1], bytes[i + 2], bytes[i + 3]);
  for (; i < to; i++) text += char(bytes[i]);
  return text;
}

export interface AbortOptions {
  signal?: AbortSignal;
}

/** Bytes that can be read at any offset: a file, a Blob, a server that takes ranges. */
export interface ByteSource {
  /** The length in bytes, if it is known. */
  readonly size?: number;
  /** Gives fewer than `length` bytes only where the source ends. The result is kept, so it must not be reused. */
  read(offset: number, length: number, options?: AbortOptions): Promise<Uint8Array>;
}

export const memorySource = (bytes: Uint8Array, base = 0): ByteSource => ({
  size: base + bytes.length,
  read: async (offset, length) => bytes.subarray(offset - base, offset - base + length),
});
