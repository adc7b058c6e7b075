// The state of a code-block, as sets of bits, from which a pass finds its next coefficient without a search.
//
// A group is eight columns of a stripe. With the coefficients around it, it is ten columns of six, and so fits in 64
// bits: the one in column x and row y of the group is bit 6 × (x + 1) + (y + 1). Its *place* is 7 less, 6x + y. Places
// rise in the order of the scan, and a shift by its place brings any 3 × 3 neighbourhood to the same low bits.
//
// Groups are stored stripe by stripe, with an empty one between stripes and an empty stripe above and below.
import { type Code, i32, i64, locals, sequence, set } from './wat.ts';

/** These two hold the rows above and below the group, but not the columns beside it. */
export const SIGNIFICANT = 0;
export const NEGATIVE = 8;
/** These are sets of places: coded by this plane's first pass, refined before, and inside the code-block. */
export const VISITED = 16;
export const REFINED = 24;
export const PRESENT = 32;
/** A quarter of the room that the group's 48 places take as coefficients. */
export const GROUP_SIZE = 48;

/** From a place to its bit. */
export const CENTRE = 7;
/** The top place of each column. */
export const TOP_PLACES = 0x041041041041n;
export const ALL_PLACES = TOP_PLACES * 15n;
const OWN_COLUMNS = (2n ** 48n - 1n) << 6n;

/** The address of the present group, and the distance to the one below it. */
export const { group, pitch } = locals('i32');
const { beside } = locals('i32');

/** One of the group's first two sets, with the columns beside it. */
export const surrounded = (field: number): Code =>
  i64.or(
    i64.load(group, field),
    i64.shr_u(i64.load(i32.sub(group, GROUP_SIZE), field), 48),
    i64.shl(i64.load(group, field + GROUP_SIZE), 48),
  );

/** Stores such a set, and copies its top and bottom rows to the groups above and below. */
export function publish(field: number, bits: Code): Code {
  const add = (address: Code, row: Code): Code =>
    sequence(set(beside, address), i64.store(beside, field, i64.or(i64.load(beside, field), row)));
  return sequence(
    i64.store(group, field, i64.and(bits, OWN_COLUMNS)),
    add(i32.sub(group, pitch), i64.shl(i64.and(bits, TOP_PLACES << 7n), 4)),
    add(i32.add(group, pitch), i64.shr_u(i64.and(bits, TOP_PLACES << 10n), 4)),
  );
}

const { vertical, column } = locals('i64');

/** Sets `places` to those that have a neighbour in `bits`. */
export const findNeighbours = (places: Code, bits: Code): Code =>
  sequence(
    set(vertical, i64.or(bits, i64.shr_u(bits, 2))),
    set(column, i64.or(vertical, i64.shr_u(bits, 1))),
    set(places, i64.or(column, i64.shr_u(vertical, 6), i64.shr_u(column, 12))),
  );
