import type { VR } from '../vr.ts';
import { ASCII, type Charset, type GraphicSet } from './charsets.ts';
import { decodeRun, decodeText, decodeWith, delimitersOf } from './decode.ts';
import { utf8Codes } from './utf8.ts';

type Codes = Map<string, number[]>;

const tables = /* @__PURE__ */ new Map<GraphicSet | string, Codes>();

/** The platform has only decoders, so an encoder is made by decoding every code once. */
function invert(key: GraphicSet | string, codes: () => Iterable<number[]>): Codes {
  let table = tables.get(key);
  if (table) return table;
  table = new Map();
  for (const code of codes()) {
    const bytes = Uint8Array.from(code);
    const character = typeof key === 'string' ? decodeWith(key, bytes) : decodeRun(key, bytes);
    if (character !== '\ufffd' && !table.has(character)) table.set(character, code);
  }
  tables.set(key, table);
  return table;
}

function* pairs(first: number, last: number, low: number, high: number): Iterable<number[]> {
  for (let a = first; a <= last; a++) for (let b = low; b <= high; b++) yield [a, b];
}

function codesOf(set: GraphicSet): Codes {
  const base = set.high ? 0xa1 : 0x21;
  // Rows 9 to 15 and those past 84 of JIS X 0208 are empty; decoders fill them with vendors' characters.
  const assigned = ([row]: number[]): boolean => set.escape !== '$B' || row < 0x29 || (row > 0x2f && row < 0x75);
  return invert(set, () =>
    set.wide
      ? [...pairs(base, base + 93, base, base + 93)].filter(assigned)
      : Array.from({ length: set.high ? 96 : 0 }, (_, i) => [0xa0 + i]),
  );
}

/** The four-byte codes of GB18030 are not written: such text moves to UTF-8. */
function encodeChinese(text: string, label: string): number[] | undefined {
  const table = invert(label, () => pairs(0x81, 0xfe, 0x40, 0xfe));
  const codes = Array.from(text, (character) =>
    character < '\x80' ? [character.charCodeAt(0)] : table.get(character),
  );
  return codes.includes(undefined) ? undefined : (codes as number[][]).flat();
}

function encodeSets(text: string, charset: Charset, vr: VR): number[] | undefined {
  const { initial, extended } = charset;
  const delimiters = delimitersOf(vr);
  const bytes: number[] = [];
  let high = initial;
  let low = ASCII;
  const designate = (sequence: string): number => bytes.push(0x1b, ...Array.from(sequence, (c) => c.charCodeAt(0)));
  const restore = (both: boolean): void => {
    if (low !== ASCII) designate(initial?.escape === ')I' ? '(J' : '(B');
    low = ASCII;
    if (!both) return;
    if (initial && high !== initial) designate(initial.escape);
    high = initial;
  };
  for (const character of text) {
    if (character < '\x80') {
      restore(delimiters.includes(character));
      bytes.push(character.charCodeAt(0));
      continue;
    }
    const set = [high ?? low, ...charset.sets].find((candidate) => codesOf(candidate).has(character));
    if (!set) return undefined;
    if (set.high) restore(false);
    if (set !== high && set !== low) {
      if (!extended) return undefined;
      designate(set.escape);
      if (set.high) high = set;
      else low = set;
    }
    bytes.push(...(codesOf(set).get(character) ?? []));
  }
  restore(true);
  return bytes;
}

export const isAscii = (text: string): boolean => !/[\x80-\uffff]/.test(text);

export function asciiBytes(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

/** Undefined when the character set cannot hold the text. */
export function encodeText(text: string, charset: Charset, vr: VR): Uint8Array | undefined {
  if (isAscii(text)) return asciiBytes(text);
  const { label } = charset;
  if (label === 'utf-8') return asciiBytes(utf8Codes(text));
  const codes = label ? encodeChinese(text, label) : encodeSets(text, charset, vr);
  const bytes = codes && Uint8Array.from(codes);
  return bytes && decodeText(bytes, charset, vr) === text ? bytes : undefined;
}
