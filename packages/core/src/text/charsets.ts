/** A graphic set of PS3.3 C.12.1.1.2, as ISO 2022 designates it. */
export interface GraphicSet {
  /** What follows ESC. */
  escape: string;
  /** The `TextDecoder` that holds the set at the codes with the high bit on; none for ASCII and Latin-1. */
  label?: string;
  /** It takes the codes with the high bit on (G1), not those with it off (G0). */
  high: boolean;
  wide: boolean;
  /** The byte with which the decoder's encoding starts each character of the set. */
  prefix?: number;
}

export interface Charset {
  /** The value of Specific Character Set. */
  name: string;
  /** The decoder of an encoding that stands alone, with no escapes. */
  label?: string;
  sets: GraphicSet[];
  /** The upper set in force at the start of each value. */
  initial?: GraphicSet;
  /** Escapes may be written. */
  extended: boolean;
  /** A term that is no character set. */
  unknown?: string;
}

const upper = (final: string, label?: string): GraphicSet => ({ escape: `-${final}`, label, high: true, wide: false });

export const ASCII: GraphicSet = { escape: '(B', high: false, wide: false };

/** By ISO-IR number. */
export const graphicSets: Record<string, GraphicSet | undefined> = /* @__PURE__ */ (() => ({
  6: ASCII,
  13: { escape: ')I', label: 'euc-jp', high: true, wide: false, prefix: 0x8e },
  14: { escape: '(J', high: false, wide: false },
  58: { escape: '$)A', label: 'gbk', high: true, wide: true },
  87: { escape: '$B', label: 'euc-jp', high: false, wide: true },
  100: upper('A'),
  101: upper('B', 'iso-8859-2'),
  109: upper('C', 'iso-8859-3'),
  110: upper('D', 'iso-8859-4'),
  126: upper('F', 'iso-8859-7'),
  127: upper('G', 'iso-8859-6'),
  138: upper('H', 'iso-8859-8'),
  144: upper('L', 'iso-8859-5'),
  148: upper('M', 'iso-8859-9'),
  149: { escape: '$)C', label: 'euc-kr', high: true, wide: true },
  159: { escape: '$(D', label: 'euc-jp', high: false, wide: true, prefix: 0x8f },
  166: upper('T', 'windows-874'),
  203: upper('b', 'iso-8859-15'),
}))();

export const UTF8 = 'ISO_IR 192';

/** Reads a value of Specific Character Set, whatever spaces, dashes and case it is spelt with. */
export function charsetOf(name: string): Charset {
  const charset: Charset = { name, sets: [], extended: name.includes('\\') || name.includes('2022') };
  name.split('\\').forEach((term, index) => {
    const plain = term.toUpperCase().replace(/[^A-Z\d]/g, '');
    const number = plain === 'ISO88591' ? '100' : /^ISO(?:2022)?IR(\d+)$/.exec(plain)?.[1];
    const set = number === undefined ? undefined : graphicSets[number];
    if (number === '192' || plain === 'UTF8') charset.label ??= 'utf-8';
    else if (/^(ISO2022)?GB(18030|K|2312)$/.test(plain)) charset.label ??= plain.endsWith('0') ? 'gb18030' : 'gbk';
    else if (set) {
      charset.sets.push(set);
      if (index === 0 && set.high) charset.initial = set;
    } else if (plain) charset.unknown = term;
  });
  return charset;
}
