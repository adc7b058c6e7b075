import { expect, it } from 'vitest';
import { colorOf } from './fields.ts';

it.each([
  [
    [1, 2, 3],
    [1, 2, 3],
  ],
  ['#10A0ff', [16, 160, 255]],
  ['#f80', [255, 136, 0]],
  ['url(x)', undefined],
  [{ theme: 'accent' }, undefined],
])('reads the colour %j', (color, expected) => {
  expect(colorOf({ color })).toEqual(expected);
});
