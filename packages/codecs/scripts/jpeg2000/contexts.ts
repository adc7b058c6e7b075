// From a coefficient's neighbours to the context in which it is coded. ITU-T T.800 D.3.
import { BAND_CONTEXTS, SIGN_CONTEXTS, ZERO_CONTEXTS } from './addresses.ts';
import { context } from './mq.ts';
import { type Code, data, i32, sequence } from './wat.ts';

/** The bits of a neighbourhood, as groups.ts lays it out. */
const [LEFT, UP, DOWN, RIGHT] = [1, 6, 8, 13];
const DIAGONALS = [0, 2, 12, 14];
const maskOf = (bits: number[]): number => bits.reduce((mask, bit) => mask | (1 << bit), 0);
const CROSS = maskOf([LEFT, UP, DOWN, RIGHT]);

/** Moves bits 12 to 14 into the gap at 3 to 5, which leaves an index of nine bits. */
const fold = (neighbourhood: Code): Code => i32.shr_u(i32.mul(neighbourhood, 2 ** 23 + 2 ** 14), 23);

const table = (entry: (has: (bit: number) => number) => number): number[] =>
  Array.from({ length: 512 }, (_, index) => entry((bit) => (index >> (bit >= 12 ? bit - 9 : bit)) & 1));

/** Table D.1, for LL and LH. */
function labelAlong(h: number, v: number, d: number): number {
  if (h === 2) return 8;
  if (h === 1) return v > 0 ? 7 : 5 + Math.min(d, 1);
  return v > 0 ? 2 + v : Math.min(d, 2);
}

/** Table D.1, for HH. */
function labelDiagonal(hv: number, d: number): number {
  if (d >= 3) return 8;
  return d === 2 ? 6 + Math.min(hv, 1) : 3 * d + Math.min(hv, 2);
}

/** For LL, HL, LH and HH in turn. */
const zeroContexts = [0, 1, 2, 3].flatMap((band) =>
  table((has) => {
    const [h, v] = [has(LEFT) + has(RIGHT), has(UP) + has(DOWN)];
    const d = DIAGONALS.filter(has).length;
    return context([labelAlong(h, v, d), labelAlong(v, h, d), labelAlong(h, v, d), labelDiagonal(h + v, d)][band]);
  }),
);

/** Tables D.2 and D.3. A neighbour's sign is in the bit below its significance, and the XOR bit is bit 0 of the entry. */
const signContexts = table((has) => {
  const contribution = (bit: number): number => has(bit) * (1 - 2 * has(bit - 1));
  const h = Math.sign(contribution(LEFT) + contribution(RIGHT));
  const v = Math.sign(contribution(UP) + contribution(DOWN));
  return context(9 + Math.abs(3 * h + v)) + (3 * h + v < 0 ? 1 : 0);
});

export const zeroContext = (significant: Code): Code =>
  i32.load8(fold(i32.and(significant, CROSS | maskOf(DIAGONALS))), ZERO_CONTEXTS);

export const signContext = (significant: Code, negative: Code): Code =>
  i32.load8(fold(i32.or(i32.and(significant, CROSS), i32.shr_u(i32.and(negative, CROSS), 1))), SIGN_CONTEXTS);

export const contextTables: Code = sequence(data(SIGN_CONTEXTS, signContexts), data(BAND_CONTEXTS, zeroContexts));
