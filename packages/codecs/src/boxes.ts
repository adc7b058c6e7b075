import { dataViewOf } from '@roentgen/core/internal';

/** Whether these bytes open with the 12-byte signature box of this type. */
export const hasSignature = (bytes: Uint8Array, type: string): boolean =>
  String.fromCharCode(...bytes.subarray(0, 8)) === `\0\0\0\x0c${type}`;

/** The contents of the first box of a type, in the container format that JP2 and JPEG XL share. ITU-T T.800 I.4. */
export function findBox(bytes: Uint8Array, type: string): Uint8Array | undefined {
  const view = dataViewOf(bytes);
  for (let at = 0; at + 8 <= bytes.length; ) {
    const stated = view.getUint32(at);
    const long = stated === 1 && at + 16 <= bytes.length;
    const length = long ? Number(view.getBigUint64(at + 8)) : stated || bytes.length - at;
    if (length < 8) break;
    if (String.fromCharCode(...bytes.subarray(at + 4, at + 8)) === type) {
      return bytes.subarray(at + (long ? 16 : 8), at + length);
    }
    at += length;
  }
  return undefined;
}
