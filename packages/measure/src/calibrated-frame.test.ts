import { expect, it } from 'vitest';
import { pointsOf } from './geometry.ts';
import { calibratedFrame, createMeasurement, measure } from './index.ts';

const instance = { uid: '2.25.1', frame: 0 };
const bare = { width: 100, height: 100, pixels: new Uint8Array(10_000), pixelAspect: 2, instance };
/** 30 pixels across and 20 down, which is 50 widths of a pixel. */
const line = (knownLength, frame = bare, index = 0) => ({
  ...createMeasurement('calibration', pointsOf(0, 0, 30, 20), frame, index),
  knownLength,
});

it('gives an unscaled image a scale, and keeps the shape of its pixels', () => {
  const lines = [line(25)];
  const frame = calibratedFrame(bare, lines);
  expect(frame.spacing).toEqual({ x: 0.5, y: 1 });
  expect(measure(frame, { type: 'rectangle', points: pointsOf(0, 0, 10, 10) })).toMatchObject({
    area: { value: 50, unit: 'mm²' },
    spacingSource: 'reader',
  });
  expect(calibratedFrame(bare, [...lines])).toBe(frame);
});

it.each(['detector', 'magnification', 'film', 'patient'])(
  "replaces a projection's spacing from %s",
  (spacingSource) => {
    const frame = { ...bare, pixelAspect: undefined, spacing: { x: 0.3, y: 0.6 }, spacingSource };
    expect(calibratedFrame(frame, [line(10)])).toMatchObject({ spacing: { x: 0.2, y: 0.4 }, spacingSource: 'reader' });
  },
);

it.each([
  { plane: { position: [0, 0, 0], rowDirection: [1, 0, 0], columnDirection: [0, 1, 0] } },
  { unit: 'HU' },
  { regions: [{ left: 0, top: 0, right: 9, bottom: 9, deltaX: 1, deltaY: 1, unitX: 'mm', unitY: 'mm' }] },
])('leaves a slice or an ultrasound image its own scale: %#', (traits) => {
  const frame = { ...bare, spacing: { x: 1, y: 2 }, ...traits };
  expect(calibratedFrame(frame, [line(10, frame)])).toBe(frame);
});

it('covers all frames of its instance, and with no instance only its own', () => {
  const source = (frame, lines, index) => calibratedFrame({ ...bare, instance: frame }, lines, index).spacingSource;
  expect(source({ ...instance, frame: 7 }, [line(25)])).toBe('reader');
  expect(source({ uid: '2.25.2', frame: 0 }, [line(25)])).toBeUndefined();
  const loose = [line(25, { ...bare, instance: undefined }, 3)];
  expect([source(undefined, loose, 3), source(undefined, loose, 2)]).toEqual(['reader', undefined]);
});

it('takes the last line that has two lengths', () => {
  const lines = [line(25), line(100), line(undefined), line(-1), { ...line(5), points: pointsOf(1, 1, 1, 1) }];
  expect(calibratedFrame(bare, lines).spacing).toEqual({ x: 2, y: 4 });
});
