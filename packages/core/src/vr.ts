/** A value representation (PS3.5 §6.2). */
// biome-ignore format: a table
export type VR =
  | 'AE' | 'AS' | 'AT' | 'CS' | 'DA' | 'DS' | 'DT' | 'FD' | 'FL' | 'IS' | 'LO' | 'LT' | 'OB' | 'OD' | 'OF' | 'OL' | 'OV'
  | 'OW' | 'PN' | 'SH' | 'SL' | 'SQ' | 'SS' | 'ST' | 'SV' | 'TM' | 'UC' | 'UI' | 'UL' | 'UN' | 'UR' | 'US' | 'UT' | 'UV';

export interface VrTraits {
  name: VR;
  /** `decimal` is a number stored as text; `number` one stored in binary; `bulk` an array or opaque bytes. */
  kind: 'text' | 'decimal' | 'number' | 'bulk' | 'sequence';
  /** Bytes in a unit that byte order applies to. */
  word: number;
  /** An explicit header has a 32-bit length. */
  long: boolean;
  /** Specific Character Set applies. */
  localized: boolean;
  /** A backslash is text, not a separator. */
  single: boolean;
}

function describe(name: VR): VrTraits {
  const among = (names: string): boolean => names.includes(name);
  const binary = among('AT FD FL SL SS SV UL US UV') ? 'number' : among('OB OD OF OL OV OW UN') ? 'bulk' : undefined;
  return {
    name,
    kind: binary ?? (name === 'SQ' ? 'sequence' : among('DS IS') ? 'decimal' : 'text'),
    word: among('AT OW SS US') ? 2 : among('FL OF OL SL UL') ? 4 : among('FD OD OV SV UV') ? 8 : 1,
    long: among('OB OD OF OL OV OW SQ SV UC UN UR UT UV'),
    localized: among('LO LT PN SH ST UC UT'),
    single: among('LT ST UR UT'),
  };
}

const names = 'AE AS AT CS DA DS DT FD FL IS LO LT OB OD OF OL OV OW PN SH SL SQ SS ST SV TM UC UI UL UN UR US UT UV';

export const vrs = /* @__PURE__ */ Object.fromEntries(
  /* @__PURE__ */ names.split(' ').map((name) => [name, describe(name as VR)]),
) as Record<VR, VrTraits>;

export const isVr = (name: unknown): name is VR => typeof name === 'string' && Object.hasOwn(vrs, name);

const byLetters: (VrTraits | undefined)[] = /* @__PURE__ */ Array.from(
  { length: 1024 },
  (_, i) => vrs[String.fromCharCode(64 + (i >> 5), 64 + (i & 31)) as VR],
);

/** The VR that the two bytes at `at` spell, if any. */
export function vrAt(bytes: Uint8Array, at: number): VrTraits | undefined {
  const first = bytes[at] ^ 64;
  const second = bytes[at + 1] ^ 64;
  return (first | second) < 32 ? byLetters[(first << 5) | second] : undefined;
}
