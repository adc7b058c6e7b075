// The three coding passes. ITU-T T.800 D.3.
//
// Each is a function, so an engine can swap in its optimised code between two passes of the first frame.
// A coefficient is a sign bit and twice the magnitude, set to the middle of what is still unknown. T.800 E.1.1.2.
import { COEFFICIENTS } from './addresses.ts';
import { signContext, zeroContext } from './contexts.ts';
import {
  ALL_PLACES,
  CENTRE,
  findNeighbours,
  GROUP_SIZE,
  group,
  NEGATIVE,
  PRESENT,
  pitch,
  publish,
  REFINED,
  SIGNIFICANT,
  surrounded,
  VISITED,
} from './groups.ts';
import { context, decide, decision, loadRegisters, RUN_LENGTH, saveRegisters, skipEightZeros, UNIFORM } from './mq.ts';
import {
  block,
  type Code,
  count,
  either,
  func,
  i32,
  i64,
  jump,
  jumpIf,
  locals,
  loop,
  sequence,
  set,
  when,
} from './wat.ts';

/** `half` is half the weight of the bit-plane. */
const { first, end, half, cx, flip, coefficient, run } = locals('i32');
const { significant, negative, todo, place, insignificant, visited, refined, firstTime } = locals('i64');

/** The places after a coefficient that are its neighbours: the one below, and three in the next column. */
const LATER_NEIGHBOURS = 0b11100010;
/** A column of four and the fourteen coefficients around it. */
const COLUMN_AND_NEIGHBOURS = 2 ** 18 - 1;

const pass = (name: string, ...eachGroup: Code[]): Code =>
  func(
    name,
    [first, end, pitch, half],
    loadRegisters,
    count(group, first, end, GROUP_SIZE, block('group', ...eachGroup)),
    saveRegisters,
  );

const skipIfEmpty = (places: Code): Code => jumpIf('group', i64.eqz(places));
const around = (bits: Code): Code => i32.from(i64.shr_u(bits, place));
const eachPlace = (...body: Code[]): Code =>
  loop('places', set(place, i64.ctz(todo)), ...body, jumpIf('places', i64.ne(todo, 0)));
const dropPlace = set(todo, i64.and(todo, i64.sub(todo, 1)));
const coefficientAddress = i32.shl(i32.add(group, i32.from(place)), 2);
const significantPlaces = i64.shr_u(i64.load(group, SIGNIFICANT), CENTRE);
const publishGroup = sequence(publish(SIGNIFICANT, significant), publish(NEGATIVE, negative));

/** D.3.2. */
const becomeSignificant = sequence(
  set(flip, signContext(around(significant), around(negative))),
  set(cx, i32.and(flip, ~1)),
  decide(cx),
  set(decision, i32.xor(decision, i32.and(flip, 1))),
  set(significant, i64.or(significant, i64.shl(1 << CENTRE, place))),
  set(negative, i64.or(negative, i64.shl(i64.from(i32.shl(decision, CENTRE)), place))),
  i32.store(coefficientAddress, COEFFICIENTS, i32.or(i32.shl(decision, 31), i32.mul(half, 3))),
);

/** D.3.1. */
const propagate = pass(
  'propagate',
  set(insignificant, i64.without(i64.load(group, PRESENT), significantPlaces)),
  set(significant, surrounded(SIGNIFICANT)),
  findNeighbours(todo, significant),
  set(todo, i64.and(todo, insignificant)),
  skipIfEmpty(todo),
  set(visited, todo),
  set(negative, surrounded(NEGATIVE)),
  eachPlace(
    dropPlace,
    set(cx, zeroContext(around(significant))),
    decide(cx),
    when(
      decision,
      set(todo, i64.or(todo, i64.and(i64.shl(LATER_NEIGHBOURS, place), insignificant))),
      set(visited, i64.or(visited, todo)),
      becomeSignificant,
    ),
  ),
  i64.store(group, VISITED, visited),
  publishGroup,
);

/** D.3.3. */
const refine = pass(
  'refine',
  set(todo, i64.without(i64.and(significantPlaces, ALL_PLACES), i64.load(group, VISITED))),
  skipIfEmpty(todo),
  set(refined, i64.load(group, REFINED)),
  i64.store(group, REFINED, todo),
  set(significant, surrounded(SIGNIFICANT)),
  findNeighbours(firstTime, significant),
  set(firstTime, i64.or(firstTime, refined)),
  eachPlace(
    dropPlace,
    // Table D.4: 14 with no significant neighbour, 15 with one, and 16 after the first time.
    set(cx, i32.add(i32.shl(i32.add(i32.and(around(firstTime), 1), i32.and(around(refined), 1)), 2), context(14))),
    decide(cx),
    set(coefficient, coefficientAddress),
    i32.store(
      coefficient,
      COEFFICIENTS,
      i32.add(i32.load(coefficient, COEFFICIENTS), i32.mul(i32.sub(i32.shl(decision, 1), 1), half)),
    ),
  ),
);

/** D.3.4. */
const cleanUp = pass(
  'cleanUp',
  set(todo, i64.without(i64.load(group, PRESENT), i64.or(significantPlaces, i64.load(group, VISITED)))),
  i64.store(group, VISITED, 0),
  skipIfEmpty(todo),
  set(significant, surrounded(SIGNIFICANT)),
  when(i32.and(i64.eqz(significant), i64.eq(todo, ALL_PLACES)), skipEightZeros(RUN_LENGTH, jump('group'))),
  set(negative, surrounded(NEGATIVE)),
  eachPlace(
    block(
      'place',
      either(
        i32.or(i32.and(around(significant), COLUMN_AND_NEIGHBOURS), i32.xor(i32.and(around(todo), 15), 15)),
        [dropPlace, set(cx, zeroContext(around(significant))), decide(cx), jumpIf('place', i32.eqz(decision))],
        [
          decide(RUN_LENGTH),
          when(i32.eqz(decision), set(todo, i64.and(todo, i64.shl(-16, place))), jump('place')),
          decide(UNIFORM),
          set(run, i32.shl(decision, 1)),
          decide(UNIFORM),
          set(place, i64.add(place, i64.from(i32.or(run, decision)))),
          set(todo, i64.and(todo, i64.shl(-2, place))),
        ],
      ),
      becomeSignificant,
    ),
  ),
  publishGroup,
);

export const codingPasses: Code = sequence(propagate, refine, cleanUp);
