import { latin1 } from '../bytes.ts';
import type { VR } from '../vr.ts';
import { ASCII, type Charset, type GraphicSet, graphicSets } from './charsets.ts';
import { lenientUtf8 } from './utf8.ts';

const decoders = /* @__PURE__ */ new Map<string, TextDecoder>();

/** Only `TextDecoder` has the tables of the legacy sets. Without it, their text is marked as unreadable. */
export function decodeWith(label: string, bytes: Uint8Array): string {
  if (!globalThis.TextDecoder) return label === 'utf-8' ? lenientUtf8(bytes) : '\ufffd';
  const decoder = decoders.get(label) ?? new TextDecoder(label);
  decoders.set(label, decoder);
  // A decoder refuses a view of shared memory.
  return decoder.decode(bytes.slice());
}

/** Decodes bytes that all belong to one set. */
export function decodeRun(set: GraphicSet | undefined, run: Uint8Array): string {
  if (!set?.label) return latin1(run, 0, run.length);
  const codes: number[] = [];
  run.forEach((byte, i) => {
    if (set.prefix && !(set.wide && i % 2)) codes.push(set.prefix);
    codes.push(set.high ? byte : byte | 0x80);
  });
  return decodeWith(set.label, Uint8Array.from(codes));
}

/** The characters at which the first character set comes back into force (PS3.5 §6.1.2.5.3). */
export const delimitersOf = (vr: VR): string => (vr === 'PN' ? '\\^=' : vr.endsWith('T') ? '\r\n\t\f' : '\\');

export function isPlainAscii(bytes: Uint8Array, from: number, to: number): boolean {
  for (let i = from; i < to; i++) if (bytes[i] > 0x7f || bytes[i] === 0x1b) return false;
  return true;
}

export function decodeText(bytes: Uint8Array, charset: Charset, vr: VR): string {
  if (charset.label) return decodeWith(charset.label, bytes);
  // Some writers leave out the escape for the only upper set that they declare.
  let high = charset.initial ?? charset.sets.find((set) => set.high);
  if (!high && !bytes.includes(0x1b)) {
    // With no set declared, bytes that are valid UTF-8 are almost never anything else.
    const text = decodeWith('utf-8', bytes);
    if (!text.includes('\ufffd')) return text;
  }
  const delimiters = delimitersOf(vr);
  let low = ASCII;
  let text = '';
  for (let at = 0; at < bytes.length; ) {
    const byte = bytes[at];
    let end = at + 1;
    const following = byte === 0x1b && latin1(bytes, end, Math.min(at + 4, bytes.length));
    const chosen = following && Object.values(graphicSets).find((set) => set && following.startsWith(set.escape));
    if (chosen) {
      if (chosen.high) high = chosen;
      else low = chosen;
      end += chosen.escape.length;
    } else if (byte > 0x7f) {
      // Windows' extensions of the Korean and Chinese sets have second bytes below 0x80.
      if (high?.wide) for (end = at; bytes[end] > 0x7f; ) end += bytes[end + 1] >= 0x40 ? 2 : 1;
      else while (bytes[end] > 0x7f) end++;
      text += decodeRun(high, bytes.subarray(at, end));
    } else if (low.wide && byte > 0x20) {
      while (bytes[end] > 0x20 && bytes[end] < 0x7f) end++;
      text += decodeRun(low, bytes.subarray(at, end));
    } else {
      const character = String.fromCharCode(byte);
      if (delimiters.includes(character)) {
        high = charset.initial ?? high;
        low = ASCII;
      }
      text += character;
    }
    at = end;
  }
  return text;
}
