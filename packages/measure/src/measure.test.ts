import { describe, expect, it } from 'vitest';
import { createMeasurement, isOnFrame, measure, parseMeasurements } from './index.ts';

const pointsOf = (xy: number[]) => xy.flatMap((x, i) => (i % 2 ? [] : { x, y: xy[i + 1] }));
const on = (frame, type, ...xy) => measure(frame, { type, points: pointsOf(xy) });

// Each pixel holds its column, which is 2x − 10 HU.
const bare = { width: 100, height: 100, pixels: Int16Array.from({ length: 10_000 }, (_, i) => i % 100) };
const ct = { ...bare, spacing: { x: 0.5, y: 2 }, rescale: { slope: 2, intercept: -10 }, unit: 'HU' };

describe('measure', () => {
  it('takes lengths, angles and areas in the patient when pixels are not square', () => {
    expect(on(ct, 'length', 0, 0, 60, 20)).toEqual({ length: { value: 50, unit: 'mm' }, spacingSource: 'patient' });
    expect(on(ct, 'angle', 40, 0, 0, 0, 40, 10).angle?.value).toBeCloseTo(45, 9);
    expect(on(ct, 'rectangle', 10, 10, 20, 30).area).toEqual({ value: 200, unit: 'mm²' });
    expect(on(ct, 'ellipse', 0, 0, 40, 10).area?.value).toBeCloseTo(Math.PI * 10 * 10, 9);
  });

  it('takes an ultrasound region before Pixel Spacing, which holds only outside it', () => {
    const regions = [{ left: 0, top: 0, right: 50, bottom: 100, deltaX: 0.25, deltaY: 0.25, unitX: 'mm', unitY: 'mm' }];
    const frame = { ...bare, spacing: { x: 0.1, y: 0.1 }, regions };
    expect(on(frame, 'length', 10, 20, 44, 20)).toEqual({
      length: { value: 8.5, unit: 'mm' },
      spacingSource: 'ultrasound',
    });
    expect(on(frame, 'length', 60, 20, 90, 20)).toEqual({ length: { value: 3, unit: 'mm' }, spacingSource: 'patient' });
    expect(on(frame, 'length', 10, 20, 90, 20)).toEqual({ length: { value: 80, unit: 'px' } });
  });

  it('gives the values of a Real World Value Mapping, and none outside its range', () => {
    const frame = { ...ct, realWorld: { unit: 'ms', ranges: [{ min: 2, max: 4, entries: Float64Array.of(1, 2, 9) }] } };
    expect([on(frame, 'probe', 4.5, 0), on(frame, 'probe', 5.5, 0)]).toEqual([{ value: { value: 9, unit: 'ms' } }, {}]);
    expect(on(frame, 'rectangle', 0, 0, 10, 1)).toMatchObject({
      mean: { value: 4, unit: 'ms' },
      max: { value: 9 },
      count: 3,
    });
    // Columns 2 to 4 are −6, −4 and −2 as modality values, of which SUV is.
    expect(on({ ...frame, suv: { factor: 2 } }, 'rectangle', 0, 0, 10, 1)).toMatchObject({
      suv: { value: -8 },
      suvMax: { value: -4 },
    });
  });

  it('counts in pixels without a spacing, and says where a spacing holds', () => {
    expect(on(bare, 'length', 0, 0, 3, 4)).toEqual({ length: { value: 5, unit: 'px' } });
    expect(on({ ...ct, spacingSource: 'detector' }, 'length', 0, 0, 3, 4).spacingSource).toBe('detector');
  });

  it('gives statistics of modality values, whichever way the box was drawn', () => {
    const { mean, deviation, min, max, count } = on(ct, 'rectangle', 20, 30, 10, 10);
    expect([mean, min?.value, max?.value, count]).toEqual([{ value: 19, unit: 'HU' }, 10, 28, 200]);
    expect(deviation?.value).toBeCloseTo(2 * Math.sqrt((10 ** 2 - 1) / 12), 9);
  });

  it('takes the pixels whose centres are in an ellipse, and leaves out padding', () => {
    expect(on(ct, 'ellipse', 10, 10, 14, 14)).toMatchObject({ count: 12, mean: { value: 13 } });
    const padded = { ...ct, padding: { min: 0, max: 1 } };
    expect(on(padded, 'rectangle', -5, 0, 4, 1)).toMatchObject({ count: 2, min: { value: -6 } });
    expect(on(padded, 'probe', 0, 0)).toEqual({ padding: true });
  });

  it('probes values, SUV and colour, and nothing outside the frame or on a preview', () => {
    expect(on({ ...ct, suv: { factor: 0.5 } }, 'probe', 7.99, 3)).toEqual({
      value: { value: 4, unit: 'HU' },
      suv: { value: 2, unit: 'g/ml' },
    });
    expect(on({ width: 1, height: 1, pixels: Uint8Array.of(1, 2, 3) }, 'probe', 0, 0)).toEqual({ rgb: [1, 2, 3] });
    expect(on(ct, 'probe', 100, 0)).toEqual({});
    expect(on({ ...ct, previewOf: { width: 200, height: 200 } }, 'probe', 1, 1)).toEqual({});
  });

  it('uses the ultrasound region that holds a measurement, and none across two that differ', () => {
    const region = (left, top, deltaX, deltaY, unitX, unitY) => ({
      left,
      top,
      right: left + 50,
      bottom: top + 50,
      deltaX,
      deltaY,
      unitX,
      unitY,
    });
    const regions = [
      region(0, 0, 0.1, 0.1, 'mm', 'mm'),
      region(50, 0, 0.2, 0.2, 'mm', 'mm'),
      region(0, 50, 0.01, -2, 's', 'cm/s'),
    ];
    const us = { ...bare, spacing: { x: 0.1, y: 0.1 }, spacingSource: 'ultrasound', regions };
    expect(on(us, 'length', 10, 10, 20, 10).length).toEqual({ value: 1, unit: 'mm' });
    expect(on(us, 'length', 60, 10, 70, 10).length).toEqual({ value: 2, unit: 'mm' });
    expect(on(us, 'length', 45, 10, 55, 10).length).toEqual({ value: 10, unit: 'px' });
    expect(on(us, 'length', 10, 60, 20, 70)).toEqual({
      deltaX: { value: 0.1, unit: 's' },
      deltaY: { value: 20, unit: 'cm/s' },
      spacingSource: 'ultrasound',
    });
  });
});

describe('stored measurements', () => {
  const plane = {
    position: [0, 0, 5],
    rowDirection: [1, 0, 0],
    columnDirection: [0, 1, 0],
    frameOfReferenceUid: '2.25.9',
  } as const;
  const frame = { ...ct, instance: { uid: '2.25.1', frame: 2 }, plane };
  const made = createMeasurement('length', pointsOf([0, 0, 1, 1]), frame, 7);

  it('survive JSON, and belong to their instance, frame and plane wherever that is in a stack', () => {
    const [read] = parseMeasurements(JSON.stringify([made]));
    expect(read).toEqual(made);
    expect(isOnFrame(read, frame, 0)).toBe(true);
    for (const other of [
      { instance: { uid: '2.25.2', frame: 2 } },
      { instance: { uid: '2.25.1', frame: 3 } },
      { plane: { ...plane, position: [0, 0, 6] as const } },
      { plane: { ...plane, frameOfReferenceUid: '2.25.8' } },
    ]) {
      expect(isOnFrame(read, { ...frame, ...other }, 7)).toBe(false);
    }
  });

  it.each([
    ['{', /not JSON/],
    [{}, /not an array/],
    [[null], /version/],
    [[{ ...made, version: 2 }], /version 2/],
    [[{ ...made, type: 'constructor' }], /unknown type/],
    [[{ ...made, points: [{ x: 0, y: 0 }] }], /needs 2 points/],
    [[made, made], /Measurement 1 repeats/],
  ])('are refused with the cause: %#', (json, cause) => {
    expect(() => parseMeasurements(json)).toThrow(cause);
  });
});
