import { createMeasurement } from '@roentgen/render';
import { expect, it } from 'vitest';
import { rampFrame } from '../testing/stacks.ts';
import { readLength } from './label-field.tsx';
import { measurementText } from './text.ts';
import { textBoxOf } from './text-box.ts';

/** Of columns 10 and 11. */
function valuesIn(unit) {
  const frame = rampFrame(0, { unit });
  const corners = [10, 12].map((at) => ({ x: at, y: at }));
  return measurementText(frame, createMeasurement('rectangle', corners, frame)).slice(1);
}

it.each(['SIGNAL INTENSITY (UNITLESS)', 'Arbitrary Units', "[arb'U]", 'a.u.', 'dimensionless'])(
  'writes no unit for %s',
  (unit) => {
    expect(valuesIn(unit)).toEqual(['Mean 10.5', 'SD 0.5', 'Min 10', 'Max 11']);
  },
);

it('writes a long unit once, and a short one on each line', () => {
  expect(valuesIn('ml/100g/min')).toEqual(['Mean 10.5 ml/100g/min', 'SD 0.5', 'Min 10', 'Max 11']);
  expect(valuesIn('Bq/ml')).toEqual(['Mean 10.5 Bq/ml', 'SD 0.5 Bq/ml', 'Min 10 Bq/ml', 'Max 11 Bq/ml']);
});

it('wraps words at 40 letters, and cuts them short after 8 rows', () => {
  expect(textBoxOf([`${'a'.repeat(30)} ${'b'.repeat(45)}\nc`]).rows).toEqual([
    'a'.repeat(30),
    'b'.repeat(40),
    'bbbbb',
    'c',
  ]);
  expect(textBoxOf(['x'.repeat(1e6)]).rows.slice(7)).toEqual([`${'x'.repeat(40)}…`]);
});

it('reads a typed length, and refuses one that has two readings or another unit', () => {
  expect(['25', ' 2,5 mm', '.5', '0,125'].map(readLength)).toEqual([25, 2.5, 0.5, 0.125]);
  expect(['', '0', '-3', '1,000', '2.5 cm', '1e3'].filter(readLength)).toEqual([]);
});
