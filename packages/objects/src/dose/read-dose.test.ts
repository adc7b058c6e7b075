import { expect, it } from 'vitest';
import { openLayer, openObject } from '../index.ts';
import { CORONAL, dose, frameAt, phantom } from '../testing/objects.ts';
import { refusal } from '../testing/refusal.ts';
import { isolinesOf } from './isolines.ts';

const ramp = (x, y, z) => 5 * x + y + 2 * z;

it('interpolates up to its outermost samples, across any gap', async () => {
  const { valueAt, unit } = await openObject(dose(ramp, [0, 1, 2, 3, 4, 30]));
  expect(unit).toBe('Gy');
  for (const position of [
    [0, 0, 0],
    [3.3, 1.2, 17],
    [8, 6, 30],
  ])
    expect(valueAt(position)).toBeCloseTo(ramp(...position), 6);
  expect(
    [
      [-0.1, 0, 0],
      [0, 6.1, 0],
      [0, 0, 30.1],
      [0, 0, -0.1],
    ].map(valueAt),
  ).toEqual(Array(4).fill(undefined));
});

it('lays on a frame what `valueAt` gives, and nothing where it gives none', async () => {
  const [{ frame }] = await (await openLayer(dose(ramp))).contentsOn(frameAt([2, 1, 4], CORONAL));
  const expected = Array.from({ length: 48 }, (_, i) => [2 + (i % 8), 1, 4 - Math.floor(i / 8)]).map(([x, y, z]) =>
    x > 8 || z < 0 ? Number.NaN : expect.closeTo(ramp(x, y, z), 4),
  );
  expect([frame.unit, [...frame.pixels]]).toEqual(['Gy', expected]);
});

it('draws isodose lines in Gy, or in percent of a prescription', async () => {
  const layer = await openLayer(dose((x) => 5 * x));
  async function linesAt(style) {
    const [, { paths }] = await layer.contentsOn(frameAt([0, 0, 3]), { style });
    return paths.map(({ text, lines }) => [
      text,
      lines.length,
      ...new Set(lines[0].filter((_, i) => i % 2 === 0).map((x) => +x.toFixed(4))),
    ]);
  }
  expect(await linesAt({ levels: [22, 12, 99] })).toEqual([
    ['12 Gy', 1, 2.9],
    ['22 Gy', 1, 4.9],
  ]);
  expect(await linesAt({ levels: [95], percentOf: 20 })).toEqual([['95%', 1, 4.3]]);
  expect(layer.scale()).toMatchObject({
    unit: 'Gy',
    range: [0, 40],
    levels: [5, 10, 15, 20, 25, 30, 35].map((value) => ({ value })),
  });
  expect(layer.scale({ percentOf: 'maximum' })).toMatchObject({ unit: '%', range: [0, 100] });
  const [wash] = await layer.contentsOn(frameAt([0, 0, 3]), {
    style: { percentOf: 20, range: [50, 150], threshold: 25 },
  });
  expect(wash).toMatchObject({ voi: { center: 20, width: 20 }, threshold: 5 });
});

it('can still be probed with its wash and its lines both off', async () => {
  const contents = await (await openLayer({ file: dose(ramp), fill: false, outline: false })).contentsOn(
    frameAt([0, 0, 0]),
  );
  expect(contents).toMatchObject([{ type: 'values', opacity: 0 }]);
});

it('follows a ring and its hole as two closed lines', () => {
  const values = Float32Array.from(
    { length: 41 * 41 },
    (_, i) => -Math.abs(Math.hypot((i % 41) - 20, Math.floor(i / 41) - 20) - 10),
  );
  const [lines] = isolinesOf(values, 41, 41, [-4.5]);
  const radii = lines.map((line) => line.flatMap((x, i) => (i % 2 ? [] : Math.hypot(x - 20.5, line[i + 1] - 20.5))));
  expect(radii.map((all) => [...new Set(all.map((radius) => radius.toFixed(1)))])).toEqual([['14.5'], ['5.5']]);
  for (const line of lines) expect(line.slice(0, 2)).toEqual(line.slice(-2));
});

it('keeps lines whole where two peaks meet at a corner', () => {
  const values = Float32Array.from({ length: 16 }, (_, i) => (i === 5 || i === 10 ? 1 : 0));
  const lines = isolinesOf(values, 4, 4, [0.4, 0.6]);
  expect(lines.map((level) => level.map((line) => line.length / 2))).toEqual([[9], [5, 5]]);
  const mirrored = isolinesOf(
    values.map((_, i) => (i === 6 || i === 9 ? 1 : 0)),
    4,
    4,
    [0.4, 0.6],
  );
  expect(mirrored.map((level) => level.map((line) => line.length / 2))).toEqual([[9], [5, 5]]);
});

it('gives the phantom 60 Gy at its lesion', async () => {
  expect((await openObject(phantom('head-dose.dcm'))).valueAt([-39.6, 21.6, 4])).toBeCloseTo(60, 2);
});

it.each([
  [{ DoseGridScaling: undefined }, 'invalid-object'],
  [{ PixelData: undefined }, 'no-pixel-data'],
  [{ GridFrameOffsetVector: undefined }, 'not-a-volume'],
])('refuses a dose with %o', async (tags, code) => {
  await expect(openObject(dose(ramp, [0, 3], tags))).rejects.toMatchObject(refusal(code));
});
