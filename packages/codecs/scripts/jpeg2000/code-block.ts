// One code-block, from its bytes to dequantised coefficients in their sub-band.
import { PACKED_LINE } from '../../src/jpeg2000/own/memory-map.ts';
import { BAND_CONTEXTS, COEFFICIENTS, GROUPS, ZERO_CONTEXTS } from './addresses.ts';
import { ALL_PLACES, GROUP_SIZE, group, PRESENT, pitch, TOP_PLACES } from './groups.ts';
import {
  block,
  type Code,
  call,
  count,
  f32x4,
  func,
  i32,
  i32x4,
  i64,
  increase,
  jump,
  jumpIf,
  locals,
  loop,
  op,
  select,
  sequence,
  set,
  shuffle,
  v128,
} from './wat.ts';

const { length, band, planes, passes, width, height, to, stride, first, end, half, x, y, from, stripe } = locals('i32');
const { step } = locals('f32');
const { value, sign, scale, column0, column1, column2, column3, pair01, pair23 } = locals('v128');

const least = (left: Code, right: number): Code => select(i32.lt_u(left, right), left, right);

/** Finds the code-block's first group, after the empty ones. */
const layOut = sequence(
  set(pitch, i32.mul(i32.add(i32.shr_u(i32.add(width, 7), 3), 1), GROUP_SIZE)),
  set(first, i32.add(pitch, GROUPS)),
);

const presentPlaces = i64.and(
  i64.mul(i64.sub(i64.shl(1, i64.from(least(i32.sub(height, y), 4))), 1), TOP_PLACES),
  i64.sub(i64.shl(1, i64.from(i32.mul(least(i32.sub(width, x), 8), 6))), 1),
  ALL_PLACES,
);

const runPass = (name: string): Code =>
  sequence(call(name, first, end, pitch, half), increase(passes, -1), jumpIf('done', i32.eqz(passes)));

const decodeBlock = func(
  'decodeBlock',
  [length, band, planes, passes, width, height],
  call('startDecoder', length),
  op('memory.copy', ZERO_CONTEXTS, i32.add(i32.shl(band, 9), BAND_CONTEXTS), 512),
  layOut,
  set(end, i32.add(first, i32.mul(i32.shr_u(i32.add(height, 3), 2), pitch))),
  op('memory.fill', GROUPS, 0, i32.sub(i32.add(end, pitch), GROUPS)),
  op('memory.fill', i32.add(i32.shl(first, 2), COEFFICIENTS), 0, i32.shl(i32.sub(end, first), 2)),
  set(group, first),
  count(
    y,
    0,
    height,
    4,
    count(x, 0, width, 8, i64.store(group, PRESENT, presentPlaces), increase(group, GROUP_SIZE)),
    increase(group, GROUP_SIZE),
  ),
  set(half, i32.shl(1, i32.sub(planes, 1))),
  block(
    'done',
    loop(
      'planes',
      runPass('cleanUp'),
      set(half, i32.shr_u(half, 1)),
      runPass('propagate'),
      runPass('refine'),
      jump('planes'),
    ),
  ),
);

const COLUMN_SIZE = 24;

/** Turns four columns at a time into rows, and so may write up to three zeros past the end of a row. */
function placeBlock(name: string, parameters: Code[], dequantise: Code[]): Code {
  const { row0, row1, row2, row3 } = locals('i32');
  const rows = [row0, row1, row2, row3];
  const columns = [column0, column1, column2, column3];
  const storeRows = (row: number): Code =>
    sequence(
      set(pair01, shuffle(4, [row, row + 4, row + 1, row + 5], column0, column1)),
      set(pair23, shuffle(4, [row, row + 4, row + 1, row + 5], column2, column3)),
      v128.store(i32.add(rows[row], x), 0, shuffle(8, [0, 2], pair01, pair23)),
      v128.store(i32.add(rows[row + 1], x), 0, shuffle(8, [1, 3], pair01, pair23)),
    );
  return func(
    name,
    [width, height, to, stride, ...parameters],
    layOut,
    set(stripe, first),
    ...parameters.map((parameter) => set(scale, f32x4.splat(parameter))),
    count(
      y,
      0,
      height,
      4,
      // Rows below the code-block go where they do no harm.
      ...rows.map((row, i) =>
        sequence(set(row, select(i32.lt_u(i32.add(y, i), height), to, PACKED_LINE)), increase(to, stride)),
      ),
      set(from, i32.shl(stripe, 2)),
      count(
        x,
        0,
        i32.shl(width, 2),
        16,
        ...columns.map((column, i) =>
          sequence(set(value, v128.load(from, COEFFICIENTS + COLUMN_SIZE * i)), ...dequantise, set(column, value)),
        ),
        storeRows(0),
        storeRows(2),
        increase(from, 4 * COLUMN_SIZE),
      ),
      increase(stripe, pitch),
    ),
  );
}

const magnitude = (halvings: number): Code => i32x4.shr_u(i32x4.shl(value, 1), 1 + halvings);

export const codeBlock: Code = sequence(
  decodeBlock,
  placeBlock(
    'placeIntegers',
    [],
    [set(sign, i32x4.shr_s(value, 31)), set(value, i32x4.sub(v128.xor(magnitude(1), sign), sign))],
  ),
  placeBlock(
    'placeReals',
    [step],
    [
      set(sign, i32x4.shl(i32x4.shr_u(value, 31), 31)),
      set(value, v128.or(f32x4.mul(f32x4.convert_i32x4_s(magnitude(0)), scale), sign)),
    ],
  ),
);
