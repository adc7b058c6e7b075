// UTF-8 by way of the language's own URI functions, since Jest's jsdom has no `TextDecoder` or `TextEncoder`.
import { latin1 } from '../bytes.ts';

/** Undefined if the bytes are not valid. */
export function strictUtf8(bytes: Uint8Array): string | undefined {
  try {
    return decodeURIComponent(escape(latin1(bytes, 0, bytes.length)));
  } catch {
    return undefined;
  }
}

/** Each run of bytes that is no character becomes U+FFFD. */
export const lenientUtf8 = (bytes: Uint8Array): string =>
  latin1(bytes, 0, bytes.length).replace(
    /[\x80-\xff][\x80-\xbf]*/g,
    (run, at: number) => strictUtf8(bytes.subarray(at, at + run.length)) ?? '\ufffd',
  );

/** One character for each byte. A surrogate with no partner is written as U+FFFD, as `TextEncoder` does. */
export const utf8Codes = (text: string): string =>
  unescape(encodeURIComponent(text.replace(/[\ud800-\udfff]/gu, '\ufffd')));
