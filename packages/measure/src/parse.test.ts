import { expect, it } from 'vitest';
import { fieldOf, parseMeasurements } from './index.ts';

const saved = (type, count, fields = {}) => ({
  version: 1,
  id: 'a',
  type,
  points: Array.from({ length: count }, (_, x) => ({ x, y: x % 2 })),
  frame: 0,
  ...fields,
});

it.each([
  ['polyline', 2, 1],
  ['polygon', 3, 2],
  ['freehand', 5000, 5001],
  ['acme:trace', 5000, 5001],
  ['cobb', 4, 3],
  ['bidirectional', 4, 5],
  ['text', 1, 2],
])('takes a %s of %s points, and not of %s', (type, good, bad) => {
  expect(parseMeasurements([saved(type, good)])).toHaveLength(1);
  expect(() => parseMeasurements([saved(type, bad)])).toThrow(/Measurement 0 needs \d+( to 5000)? points/);
});

it.each([
  ['color', [0, 128, 255], 7],
  ['color', [0, 0, 0], [0, 0, 256]],
  ['hidden', true, 'yes'],
  ['locked', true, 1],
  ['labelOffset', { x: -1, y: 2 }, [1, 2]],
  ['knownLength', 0.5, 0],
])("checks %s, but keeps and ignores an app's own on a shape of the first release", (name, good, bad) => {
  expect(fieldOf(parseMeasurements([saved('arrow', 2, { [name]: good })])[0], name)).toEqual(good);
  expect(parseMeasurements([saved('arrow', 2, { [name]: null })])).toStrictEqual([saved('arrow', 2)]);
  expect(() => parseMeasurements([saved('arrow', 2, { [name]: bad })])).toThrow(`has a broken ${name}`);
  const [old] = parseMeasurements([saved('length', 2, { [name]: bad })]);
  expect([old[name], fieldOf(old, name)]).toEqual([bad, undefined]);
});

it('refuses a calibration line with no length', () => {
  expect(() => parseMeasurements([saved('calibration', 2)])).toThrow('needs a knownLength');
});
