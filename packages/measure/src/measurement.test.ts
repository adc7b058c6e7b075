import { createVolume } from '@roentgen/image';
import { describe, expect, it } from 'vitest';
import { createMeasurement, isOnFrame, measure, measurementOnFrame, parseMeasurements } from './index.ts';

const ENDS = [
  { x: 0, y: 1 },
  { x: 2, y: 1 },
];
const saved = (measurement) => parseMeasurements(JSON.stringify([measurement]))[0];
const planeAt = (z) => ({ position: [0, 0, z], rowDirection: [1, 0, 0], columnDirection: [0, 1, 0] });

describe('on a reformatted plane', () => {
  /** Four slices of 4 × 4, each taken `times` times. */
  const stackOf = ({ uid = '1.2', value = 1, times = 1, named = true } = {}) => ({
    uid,
    frameCount: 4 * times,
    plane: (index) => planeAt(index % 4),
    frame: async (index) => ({
      width: 4,
      height: 4,
      pixels: new Uint8Array(16).fill(value),
      spacing: { x: 1, y: 1 },
      instance: named ? { uid: `${uid}.${index}`, frame: 0 } : undefined,
    }),
  });
  const cut = async (stack, options = {}, repeat = 0) =>
    (await createVolume(stackOf(stack), { repeat })).reformat('axial', options).frame(1);
  const drawnOn = (frame) => saved(createMeasurement('length', ENDS, frame, 1));
  const slab = (mode, thickness) => ({ slab: { mode, thickness } });

  it.each([
    ['pixel spacing', [{}], [{}, { pixelSpacing: 2 }]],
    ['slab', [{}], [{}, slab('maximum', 3)]],
    ['slab mode', [{}, slab('mean', 3)], [{}, slab('maximum', 3)]],
    ['slab thickness', [{}, slab('mean', Infinity)], [{}, slab('mean', 4)]],
    ['series', [{}], [{ uid: '1.3' }]],
    ['repeat', [{ times: 2 }], [{ times: 2 }, {}, 1]],
    ['stack with no UIDs', [{ uid: '', named: false }], [{ uid: '', named: false, value: 2 }]],
  ])('belongs to the same cut made again, and not to another %s', async (_, own, other) => {
    const measurement = drawnOn(await cut(...own));
    const elsewhere = await cut(...other);
    expect(elsewhere.plane.position).toEqual(measurement.plane.position);
    expect([isOnFrame(measurement, await cut(...own), 1), isOnFrame(measurement, elsewhere, 1)]).toEqual([true, false]);
  });

  it('records its series, repeat, grid and slab', async () => {
    expect(drawnOn(await cut({ times: 2 }, slab('mean', 3), 1)).cut).toEqual({
      seriesUid: '1.2',
      repeat: 1,
      volume: '1.2.4/0',
      slab: { mode: 'mean', thickness: 3 },
      spacing: { x: 1, y: 1 },
    });
  });

  it('opens as before if it was saved with no record of the cut', async () => {
    const [old] = parseMeasurements([
      { version: 1, id: 'a', type: 'length', points: ENDS, frame: 1, plane: planeAt(1) },
    ]);
    const frame = await cut({});
    expect([isOnFrame(old, frame, 1), measure(frame, old).length]).toEqual([true, { value: 2, unit: 'mm' }]);
  });
});

describe('on a mosaic', () => {
  const instance = { uid: '1.2', frame: 0 };
  const sheet = { width: 8, height: 8, pixels: new Uint8Array(64), instance };
  const slice = (index) => ({
    ...sheet,
    width: 4,
    height: 4,
    plane: planeAt(index),
    tile: { index, x: 4 * index, y: 0 },
  });

  it('belongs to one slice, though all share an instance and may have no plane', () => {
    const [first, second] = [0, 1].map((index) => ({ ...slice(index), plane: undefined }));
    const measurement = saved(createMeasurement('length', ENDS, second));
    expect([first, second, sheet].map((frame) => isOnFrame(measurement, frame))).toEqual([false, true, false]);
  });

  it('stays on the sheet that it was saved on, and moves to the slice that holds it', () => {
    const points = ENDS.map(({ x, y }) => ({ x: x + 5, y }));
    const old = {
      version: 1,
      id: 'a',
      label: 'Cyst',
      type: 'length',
      points,
      instanceUid: '1.2',
      frame: 0,
      plane: planeAt(-300),
    };
    expect([measurementOnFrame(old, sheet), measurementOnFrame(old, slice(0))]).toEqual([old, undefined]);
    expect(measurementOnFrame(old, slice(1))).toEqual({
      ...old,
      points: [
        { x: 1, y: 1 },
        { x: 3, y: 1 },
      ],
      tile: 1,
      plane: planeAt(1),
    });
    expect(measurementOnFrame({ ...old, instanceUid: '1.3' }, slice(1))).toBeUndefined();
  });
});

describe('parseMeasurements', () => {
  const plain = { version: 1, id: 'a', type: 'length', points: ENDS, frame: 0 };

  it('passes over a byte order mark, and the nulls that a database writes', () => {
    const plane = { ...planeAt(1), frameOfReferenceUid: null };
    const rows = [
      { ...plain, instanceUid: null, plane: null, label: null, tile: null, cut: null, own: null },
      { ...plain, id: 'b', plane },
    ];
    expect(parseMeasurements(`\uFEFF${JSON.stringify(rows)}`)).toStrictEqual([
      { ...plain, own: null },
      { ...plain, id: 'b', plane: planeAt(1) },
    ]);
  });

  it.each([{ tile: -1 }, { cut: 5 }, { cut: { volume: 'a' } }, { frame: null }])('refuses %j', (fields) => {
    expect(() => parseMeasurements([{ ...plain, ...fields }])).toThrow(/Measurement 0/);
  });
});
