// The MQ arithmetic decoder. ITU-T T.800 C.3.
//
// The interval A is the top 16 bits of 32, and the code C the top 16 of 64, so counting zeros gives the shift that
// renormalises both. Under C lie the bits to come and then a single 1, which takes the place of the counter CT.
import { BLOCK_BYTES, CODE_WORDS } from '../../src/jpeg2000/own/memory-map.ts';
import { CONTEXTS, FIRST_CONTEXTS, LAST_WORD, NEXT_WORD, REGISTER_A, REGISTER_C, TRANSITIONS } from './addresses.ts';
import {
  block,
  type Code,
  count,
  data,
  func,
  i32,
  i64,
  increase,
  jump,
  jumpIf,
  locals,
  loop,
  type Operand,
  select,
  sequence,
  set,
  when,
} from './wat.ts';

/** Table C.2, by columns. */
const QE = [
  0x5601, 0x3401, 0x1801, 0x0ac1, 0x0521, 0x0221, 0x5601, 0x5401, 0x4801, 0x3801, 0x3001, 0x2401, 0x1c01, 0x1601,
  0x5601, 0x5401, 0x5101, 0x4801, 0x3801, 0x3401, 0x3001, 0x2801, 0x2401, 0x2201, 0x1c01, 0x1801, 0x1601, 0x1401,
  0x1201, 0x1101, 0x0ac1, 0x09c1, 0x08a1, 0x0521, 0x0441, 0x02a1, 0x0221, 0x0141, 0x0111, 0x0085, 0x0049, 0x0025,
  0x0015, 0x0009, 0x0005, 0x0001, 0x5601,
];
const NMPS = QE.map((_, index) => ({ 5: 38, 13: 29, 45: 45, 46: 46 })[index] ?? index + 1);
const NLPS = [
  1, 6, 9, 12, 29, 33, 6, 14, 14, 14, 17, 18, 20, 21, 14, 14, 15, 16, 17, 18, 19, 19, 20, 21, 22, 23, 24, 25, 26, 27,
  28, 29, 30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 46,
];
const SWITCH = [0, 6, 14];

/** A context is named by its offset among the others. */
export const context = (label: number): number => 4 * label;
export const RUN_LENGTH = context(17);
export const UNIFORM = context(18);

/** A state is Qe in the top half, then the offset of its two successors, with the more probable symbol in bit 0. */
const stateOf = (index: number, mps: number): number => (QE[index] << 16) | (16 * index + 8 * mps) | mps;
const bytesOf = (words: number[]): number[] => words.flatMap((word) => [0, 8, 16, 24].map((at) => (word >> at) & 0xff));

const transitions = QE.flatMap((_, index) =>
  [0, 1].flatMap((mps) => [stateOf(NMPS[index], mps), stateOf(NLPS[index], SWITCH.includes(index) ? 1 - mps : mps)]),
);
/** Table D.7. */
const firstStates = Array.from({ length: 20 }, (_, label) => stateOf({ 0: 4, 17: 3, 18: 46 }[label] ?? 0, 0));

const { a, qe, rest, state, successor, lps, shift, word } = locals('i32');
const { at, length, byte, previous, held, width } = locals('i32');
const { c, wideQe, bits } = locals('i64');

/** What `decide` found. */
export const { decision } = locals('i32');

export const loadRegisters = sequence(set(a, i32.load(REGISTER_A)), set(c, i64.load(REGISTER_C)));
export const saveRegisters = sequence(i32.store(REGISTER_A, 0, a), i64.store(REGISTER_C, 0, c));

/** Puts 32 more bits where the 1 is. The last word is all ones, and is read again and again. */
const refill = when(
  i32.eqz(i32.from(c)),
  set(word, i32.load(NEXT_WORD)),
  set(c, i64.add(c, i64.shl(i64.load(word), i64.sub(i64.ctz(c), 32)))),
  i32.store(NEXT_WORD, 0, i32.add(word, i32.shl(i32.lt_u(word, i32.load(LAST_WORD)), 3))),
);

/**
 * Decodes one `decision` in a context, which is a variable or a constant. It is figures C.15 to C.18 with no branch on
 * the data, since no processor can predict a compressed bit.
 */
export const decide = (cx: Operand): Code =>
  sequence(
    set(state, i32.load(cx, CONTEXTS)),
    set(qe, i32.and(state, -0x10000)),
    set(wideQe, i64.shl(i64.from(qe), 32)),
    set(rest, i32.sub(a, qe)),
    // The lower part of the interval is the less probable symbol's, unless it is the larger part.
    set(lps, i32.xor(i64.lt_u(c, wideQe), i32.lt_u(rest, qe))),
    set(a, select(i64.lt_u(c, wideQe), qe, rest)),
    set(c, select(i64.lt_u(c, wideQe), c, i64.sub(c, wideQe))),
    set(decision, i32.xor(i32.and(state, 1), lps)),
    // A context moves on only when the interval is renormalised.
    set(successor, i32.load(i32.add(i32.and(state, 0xfff8), i32.shl(lps, 2)), TRANSITIONS)),
    i32.store(cx, CONTEXTS, select(i32.lt_s(a, 0), state, successor)),
    set(shift, i32.clz(a)),
    set(a, i32.shl(a, shift)),
    set(c, i64.shl(c, i64.from(shift))),
    refill,
  );

/** If the next eight decisions are zeros that leave the context as it is, takes them at once and runs `then`. */
export const skipEightZeros = (cx: number, then: Code): Code =>
  sequence(
    set(state, i32.load(cx, CONTEXTS)),
    set(qe, i32.shl(i32.shr_u(state, 16), 3)),
    when(
      i32.and(
        i32.eqz(i32.and(state, 1)),
        i32.ge_s(i32.sub(i32.shr_u(a, 16), qe), 0x8000),
        i32.ge_u(i32.from(i64.shr_u(c, 48)), qe),
      ),
      set(a, i32.sub(a, i32.shl(qe, 16))),
      set(c, i64.sub(c, i64.shl(i64.from(qe), 48))),
      then,
    ),
  );

/** A word as `refill` adds it: less the 1 that it replaces, and with a new 1 after it. */
const storeWord = (value: Operand): Code =>
  sequence(i64.store(word, 0, i64.add(i64.shl(value, 1), 1n - 2n ** 32n)), increase(word, 8));

const append = (value: Code): Code =>
  sequence(
    set(bits, i64.add(i64.shl(bits, i64.from(width)), i64.from(value))),
    increase(held, width),
    when(
      i32.ge_u(held, 32),
      increase(held, -32),
      storeWord(i64.shr_u(bits, i64.from(held))),
      set(bits, i64.and(bits, i64.sub(i64.shl(1, i64.from(held)), 1))),
    ),
  );

/**
 * BYTEIN for a whole code-block, then INITDEC. The byte after FF has seven new bits and a carry, so a word may overflow
 * into the one before: `refill` adds it.
 */
const startDecoder = func(
  'startDecoder',
  [length],
  set(word, CODE_WORDS),
  block(
    'ended',
    loop(
      'bytes',
      jumpIf('ended', i32.ge_u(at, length)),
      set(byte, i32.load8(at, BLOCK_BYTES)),
      set(width, i32.sub(8, i32.eq(previous, 0xff))),
      jumpIf('ended', i32.and(i32.eq(previous, 0xff), i32.gt_u(byte, 0x8f))),
      append(byte),
      set(previous, byte),
      increase(at, 1),
      jump('bytes'),
    ),
  ),
  storeWord(i64.sub(i64.shl(i64.add(bits, 1), i64.from(i32.sub(32, held))), 1)),
  i32.store(LAST_WORD, 0, word),
  storeWord(0xffffffff),
  i32.store(NEXT_WORD, 0, CODE_WORDS),
  set(a, -0x80000000),
  set(c, 2n ** 62n),
  refill,
  saveRegisters,
  count(at, 0, context(20), 8, i64.store(at, CONTEXTS, i64.load(at, FIRST_CONTEXTS))),
);

export const mqDecoder: Code = sequence(
  data(TRANSITIONS, bytesOf(transitions)),
  data(FIRST_CONTEXTS, bytesOf(firstStates)),
  startDecoder,
);
