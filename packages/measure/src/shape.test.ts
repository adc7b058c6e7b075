import { describe, expect, it } from 'vitest';
import { builtInShapes, createMeasurement, measure, movePoints, parseMeasurements } from './index.ts';

const frame = { width: 100, height: 50, pixels: new Uint8Array(5000) };
const pointsOf = (...xy) => xy.flatMap((x, i) => (i % 2 ? [] : { x, y: xy[i + 1] }));
const failing = (code) => expect.objectContaining({ code });

describe('movePoints', () => {
  const box = pointsOf(10, 10, 30, 20);
  it.each([
    [0, [11, 12, 30, 20]],
    [1, [10, 10, 31, 22]],
    [2, [11, 10, 30, 22]],
    [3, [10, 12, 31, 20]],
    [undefined, [11, 12, 31, 22]],
  ])('moves handle %s of a box', (handle, expected) => {
    expect(movePoints(builtInShapes.rectangle, box, { handle, by: { x: 1, y: 2 }, frame })).toEqual(
      pointsOf(...expected),
    );
  });

  it("stops a whole shape at the frame's edge, with its size kept", () => {
    expect(movePoints(builtInShapes.length, box, { by: { x: -50, y: 50 }, frame })).toEqual(pointsOf(0, 40, 20, 50));
  });
});

describe('a type that is not built in', () => {
  const run = { name: 'Run', initialPoints: pointsOf(0, 0, 9, 0), outline: () => '' };
  const shapes = { 'acme:run': { ...run, results: (_, [a, b]) => ({ deltaX: { value: b.x - a.x, unit: 'px' } }) } };
  const points = pointsOf(1, 1, 8, 5);

  it("is measured by the app's shape", () => {
    expect(measure(frame, { type: 'acme:run', points }, shapes)).toEqual({ deltaX: { value: 7, unit: 'px' } });
  });

  it.each(['spiral', 'toString', 'acme:other'])('is refused as %s, and not taken for a rectangle', (type) => {
    expect(() => measure(frame, { type, points }, shapes)).toThrow(failing('unknown-shape'));
  });

  it("is refused with another number of points than its shape's", () => {
    expect(() => measure(frame, { type: 'acme:run', points: points.slice(1) }, shapes)).toThrow(
      failing('invalid-measurement'),
    );
  });

  it('is loaded only with a prefix and a point', () => {
    const saved = createMeasurement('acme:run', points, frame);
    expect(parseMeasurements([saved])).toEqual([saved]);
    for (const broken of [{ type: 'run' }, { points: [] }]) {
      expect(() => parseMeasurements([{ ...saved, ...broken }])).toThrow(failing('invalid-measurement'));
    }
  });
});
