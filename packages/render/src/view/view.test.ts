import fc from 'fast-check';
import { expect, it } from 'vitest';
import { fittedView, moveView, orientationLetters, rotateView, scaleBar, viewTransform } from '../index.ts';

const plane = { position: [0, 0, 0], rowDirection: [1, 0, 0], columnDirection: [0, 1, 0] } as const;
const frame = { width: 200, height: 100, pixels: new Uint8Array(20_000), spacing: { x: 0.5, y: 2 }, plane };
const size = { width: 600, height: 400 };

it('fits the true shape in the middle', () => {
  const { toScreen } = viewTransform(frame, size);
  expect([toScreen({ x: 0, y: 0 }), toScreen({ x: 200, y: 100 })]).toEqual([
    { x: 200, y: 0 },
    { x: 400, y: 400 },
  ]);
});

it('keeps the held point under the pointer through any zoom and pan', () => {
  const point = fc.record({ x: fc.integer({ min: 0, max: 600 }), y: fc.integer({ min: 0, max: 400 }) });
  const turn = fc.record({
    rotation: fc.constantFrom(0, 90, 180, 270),
    flipHorizontal: fc.boolean(),
    flipVertical: fc.boolean(),
  });
  const property = fc.property(turn, point, point, fc.constantFrom(0.001, 0.5, 3, 1000), (turned, from, to, scale) => {
    const view = { ...fittedView, ...turned };
    const held = viewTransform(frame, size, view).toImage(from);
    const after = viewTransform(frame, size, moveView(frame, size, view, { from, to, scale })).toScreen(held);
    expect(Math.hypot(after.x - to.x, after.y - to.y)).toBeLessThan(1e-6);
  });
  fc.assert(property, { seed: 2 });
});

it('moves the letters with turns and flips, and turns clockwise as seen even when flipped', () => {
  expect(orientationLetters(frame)).toEqual({ top: 'A', right: 'L', bottom: 'P', left: 'R' });
  expect(orientationLetters(frame, { rotation: 90 })).toEqual({ top: 'R', right: 'A', bottom: 'L', left: 'P' });
  const flipped = { ...fittedView, flipHorizontal: true };
  expect(orientationLetters(frame, flipped)).toEqual({ top: 'A', right: 'R', bottom: 'P', left: 'L' });
  expect(orientationLetters(frame, rotateView(flipped, 90))).toEqual({ top: 'L', right: 'A', bottom: 'R', left: 'P' });
});

it('gives a scale bar of a round length, and none without one scale', () => {
  expect(scaleBar(frame, size)).toEqual({ mm: 50, length: 100 });
  expect(scaleBar(frame, size, { rotation: 90, zoom: 2 })).toEqual({ mm: 20, length: 120 });
  expect(scaleBar({ ...frame, spacing: undefined }, size)).toBeUndefined();
});

it('refuses a view that cannot be drawn', () => {
  for (const view of [{ zoom: 0 }, { rotation: 45 }, { pan: { x: Number.NaN, y: 0 } }]) {
    expect(() => viewTransform(frame, size, view)).toThrow(/A view needs/);
  }
});
