import { expect, it } from 'vitest';
import { wheelStepper } from './wheel.ts';

function steps(deltas: number[], gap: number, deltaMode = 0) {
  const step = wheelStepper();
  return deltas.reduce((sum, deltaY, i) => sum + step({ deltaX: 0, deltaY, deltaMode, timeStamp: i * gap }), 0);
}

it('steps once a notch, however the browser counts it and however fast it turns', () => {
  expect(steps([100, 100, 100, -100], 10)).toBe(2);
  expect(steps([53, 53, 53], 10)).toBe(3);
  expect(steps([3, 3], 10, 1)).toBe(2);
  expect(steps([4, 4, 4], 300)).toBe(3);
});

it('follows the travel on a trackpad, and ignores a trembling finger', () => {
  expect(steps(Array(100).fill(2), 8)).toBe(5);
  expect(
    steps(
      Array.from({ length: 100 }, (_, i) => (i % 2 ? 2 : -2)),
      8,
    ),
  ).toBe(0);
});
