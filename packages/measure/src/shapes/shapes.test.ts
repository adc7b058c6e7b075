import { describe, expect, it } from 'vitest';
import { pointsOf } from '../geometry.ts';
import { builtInShapes, measure, movePoints } from '../index.ts';

// Pixels of 0.5 × 2 mm, each of which holds its column.
const bare = { width: 200, height: 100, pixels: Int16Array.from({ length: 20_000 }, (_, i) => i % 200) };
const frame = { ...bare, spacing: { x: 0.5, y: 2 } };
/** From millimetres. */
const at = (...xy) => pointsOf(...xy).map(({ x, y }) => ({ x: x / 0.5, y: y / 2 }));
const on = (type, ...xy) => measure(frame, { type, points: at(...xy) });
const about = (value, unit) => ({ value: expect.closeTo(value, 6), unit });
const expectAt = (points, ...xy) =>
  expect(points).toEqual(at(...xy).map(({ x, y }) => ({ x: expect.closeTo(x, 6), y: expect.closeTo(y, 6) })));

it('adds up a polyline', () => {
  expect(on('polyline', 0, 0, 30, 40, 35, 52)).toEqual({ length: about(50 + 13, 'mm'), spacingSource: 'patient' });
});

describe.each(['polygon', 'freehand'])('a %s', (type) => {
  it('has the area, perimeter and pixels of an L, either way round', () => {
    const points = at(10, 10, 20, 10, 20, 30, 40, 30, 40, 50, 10, 50);
    for (const each of [points, points.toReversed()]) {
      expect(measure(frame, { type, points: each })).toMatchObject({
        area: about(10 * 20 + 30 * 20, 'mm²'),
        perimeter: about(140, 'mm'),
        count: 800,
        mean: about((200 * 29.5 + 600 * 49.5) / 800, ''),
      });
    }
  });

  it('counts both halves of a bow tie, whose shoelace sum is 0', () => {
    const { area, count } = on(type, 0, 0, 40, 80, 0, 80, 40, 0);
    expect([area, count]).toEqual([about(2 * 800, 'mm²'), 1600]);
  });

  it('leaves out what is circled twice', () => {
    const { area, count } = on(type, 0, 0, 40, 0, 40, 40, 0, 40, 0, 0, 10, 10, 30, 10, 30, 30, 10, 30, 10, 10);
    expect([area, count]).toEqual([about(1600 - 400, 'mm²'), 1200]);
  });

  it('has the area of the five tips of a pentagram', () => {
    const star = [0, 2, 4, 1, 3].flatMap((i) =>
      [Math.sin, Math.cos].map((of) => 50 + 40 * of(0.3 + 0.4 * Math.PI * i)),
    );
    const inner = (40 * Math.cos(0.4 * Math.PI)) / Math.cos(0.2 * Math.PI);
    const tip = inner * Math.sin(0.2 * Math.PI) * (40 - inner * Math.cos(0.2 * Math.PI));
    const { area, count } = on(type, ...star);
    expect(area).toEqual(about(5 * tip, 'mm²'));
    expect(Math.abs(count / (5 * tip) - 1)).toBeLessThan(0.02);
  });
});

it('bends a freehand outline around a dragged point, and leaves the far side', () => {
  // 160 pixels around, so 20 to each side go along, and those 10 away go half as far.
  const points = pointsOf(20, 20, 30, 20, 60, 20, 60, 60, 20, 60, 20, 30);
  const moved = movePoints(builtInShapes.freehand, points, { handle: 0, by: { x: -4, y: 0 }, frame });
  expect(moved.map(({ x }) => x)).toEqual([16, 28, 60, 60, 20, 18]);
});

describe('a circle', () => {
  it('is round in the patient, wherever its rim was put', () => {
    for (const rim of [
      [70, 100],
      [50, 120],
      [62, 116],
    ]) {
      const { diameter, area, count, min, max } = on('circle', 50, 100, ...rim);
      expect([diameter, area, min.value, max.value]).toEqual([about(40, 'mm'), about(400 * Math.PI, 'mm²'), 60, 139]);
      expect(Math.abs(count / (400 * Math.PI) - 1)).toBeLessThan(0.01);
    }
  });

  it('gives no millimetres where it leaves its ultrasound region', () => {
    const regions = [{ left: 20, top: 0, right: 200, bottom: 100, deltaX: 0.5, deltaY: 2, unitX: 'mm', unitY: 'mm' }];
    const diameter = (x) =>
      measure({ ...bare, regions }, { type: 'circle', points: pointsOf(x, 50, x + 20, 50) }).diameter;
    expect([diameter(50), diameter(30)]).toEqual([about(20, 'mm'), about(40, 'px')]);
  });

  it('keeps its size when its centre is dragged', () => {
    const moved = movePoints(builtInShapes.circle, at(50, 50, 60, 50), { handle: 0, by: at(5, 8)[0], frame });
    expectAt(moved, 55, 58, 65, 58);
  });
});

describe('a bidirectional measurement', () => {
  const { bidirectional } = builtInShapes;
  const cross = at(20, 100, 70, 100, 45, 90, 45, 110);
  const drag = (handle, x, y, points = cross) => movePoints(bidirectional, points, { handle, by: at(x, y)[0], frame });

  it('reports the longer as long', () => {
    expect(on('bidirectional', 45, 90, 45, 110, 20, 100, 70, 100)).toMatchObject({
      longAxis: about(50, 'mm'),
      shortAxis: about(20, 'mm'),
    });
  });

  it('turns its short axis with the long one, at right angles in millimetres', () => {
    expectAt(drag(1, -20, 40), 20, 100, 50, 140, 35 + 8, 120 - 6, 35 - 8, 120 + 6);
  });

  it('slides its short axis no further than an end, and keeps it across', () => {
    expectAt(drag(3, 40, 5), 20, 100, 70, 100, 70, 90, 70, 115);
    expectAt(drag(2, 0, 14), 20, 100, 70, 100, 45, 100, 45, 110);
  });

  it('puts the longer axis first', () => {
    expectAt(drag(3, 0, 40), 45, 90, 45, 150, 20, 100, 70, 100);
  });

  it('shortens a short axis that would leave the frame, and does not bend it', () => {
    expectAt(drag(1, -50, 50, at(4, 100, 54, 100, 29, 90, 29, 110)), 4, 100, 4, 150, 14, 125, 0, 125);
  });
});

describe('a Cobb angle', () => {
  it.each([0, 10, 45, 90, 110, 150])('is %s° across such an arc, however its lines were drawn', (degrees) => {
    const half = (degrees * Math.PI) / 360;
    const [upper, lower] = [-1, 1].map((side) =>
      [20, 50].map((reach) => [10 + reach * Math.cos(half), 100 + side * (10 + reach * Math.sin(half))]),
    );
    for (const a of [upper, upper.toReversed()]) {
      for (const b of [lower, lower.toReversed()]) {
        expect(on('cobb', ...[a, b].flat(2))).toEqual({ angle: about(degrees, '°') });
        expect(on('cobb', ...[b, a].flat(2))).toEqual({ angle: about(degrees, '°') });
      }
    }
  });

  it('is the acute one for lines that cross', () => {
    expect(on('cobb', 10, 50, 52, 50, 41, 60, 17, 36).angle).toEqual(about(45, '°'));
    expect(on('cobb', 10, 50, 52, 50, 17, 36, 41, 60).angle).toEqual(about(45, '°'));
  });
});
