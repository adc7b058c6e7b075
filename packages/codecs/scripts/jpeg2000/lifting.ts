// The inverse wavelet filters, four samples at a time. ITU-T T.800 F.3.8. Lengths are in bytes.

import { HIGH_GAIN, LIFTING_WEIGHTS, LOW_GAIN } from '../../src/jpeg2000/own/filter.ts';
import { HIGH_LINE, LOW_LINE } from '../../src/jpeg2000/own/memory-map.ts';
import {
  type Code,
  call,
  count,
  f32x4,
  func,
  i32,
  i32x4,
  locals,
  real,
  select,
  sequence,
  set,
  shuffle,
  v128,
} from './wat.ts';

const { at, line, before, after, length, row, high, lows, highs, odd, first, second } = locals('i32');
const { weight, gain } = locals('f32');
const { factor, left, right } = locals('v128');

const vectorAt = (address: Code): Code => v128.load(i32.add(address, at));

/** One lifting step: changes a line by the lines, or the shifted lines, on either side of it. */
const lift = (name: string, parameters: Code[], constant: Code, lifted: Code): Code =>
  func(
    name,
    [line, before, after, length, ...parameters],
    set(factor, constant),
    count(at, 0, length, 16, v128.store(i32.add(line, at), 0, lifted)),
  );

const sum = i32x4.add(vectorAt(before), vectorAt(after));
const steps = [
  lift('liftLow', [], i32x4.splat(2), i32x4.sub(vectorAt(line), i32x4.shr_s(i32x4.add(sum, factor), 2))),
  lift('liftHigh', [], i32x4.splat(0), i32x4.add(vectorAt(line), i32x4.shr_s(sum, 1))),
  lift(
    'liftReals',
    [weight],
    f32x4.splat(weight),
    f32x4.sub(vectorAt(line), f32x4.mul(f32x4.add(vectorAt(before), vectorAt(after)), factor)),
  ),
];

/** Lifts the low or the high half of a row by the other, which is first extended by one sample each way. F.3.7. */
function liftHalf(name: string, isLow: boolean, ...weights: Code[]): Code {
  const [target, other] = isLow ? [LOW_LINE, HIGH_LINE] : [HIGH_LINE, LOW_LINE];
  const [own, others] = isLow ? [lows, highs] : [highs, lows];
  return sequence(
    i32.store(other - 4, 0, i32.load(other)),
    i32.store(others, other, i32.load(others, other - 4)),
    set(before, isLow ? select(odd, other, other - 4) : select(odd, other - 4, other)),
    call(name, target, before, i32.add(before, 4), own, ...weights),
  );
}

/** HOR_SR for a row of two samples or more, whose low half is at its start. It may write seven samples too many. */
function synthesise(name: string, gains: Code[], ...lifts: Code[]): Code {
  const useGain = (index: number): Code => (gains[index] ? set(factor, f32x4.splat(gains[index])) : '');
  const scaled = (vector: Code): Code => (gains.length > 0 ? f32x4.mul(vector, factor) : vector);
  return func(
    name,
    [row, high, lows, highs, odd, ...gains.slice(2)],
    useGain(0),
    count(at, 0, lows, 16, v128.store(at, LOW_LINE, scaled(vectorAt(row)))),
    useGain(1),
    count(at, 0, highs, 16, v128.store(at, HIGH_LINE, scaled(vectorAt(high)))),
    ...lifts,
    useGain(2),
    set(first, select(odd, HIGH_LINE, LOW_LINE)),
    set(second, select(odd, LOW_LINE, HIGH_LINE)),
    set(length, select(odd, highs, lows)),
    count(
      at,
      0,
      length,
      16,
      set(left, scaled(vectorAt(first))),
      set(right, scaled(vectorAt(second))),
      v128.store(row, 0, shuffle(4, [0, 4, 1, 5], left, right)),
      v128.store(row, 16, shuffle(4, [2, 6, 3, 7], left, right)),
      set(row, i32.add(row, 32)),
    ),
  );
}

export const lifting: Code = sequence(
  ...steps,
  synthesise('synthesiseIntegers', [], liftHalf('liftLow', true), liftHalf('liftHigh', false)),
  synthesise(
    'synthesiseReals',
    [real(LOW_GAIN), real(HIGH_GAIN), gain],
    ...LIFTING_WEIGHTS.map((value, index) => liftHalf('liftReals', index % 2 === 0, real(value))),
  ),
);
