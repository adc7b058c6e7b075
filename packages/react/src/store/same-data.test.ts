import { expect, it } from 'vitest';
import { sameData } from './same-data.ts';

it('compares plain data by its fields, in any order, and takes null for absent', () => {
  expect(sameData({ a: 1, b: [{ x: 2 }], c: null }, { b: [{ x: 2 }], a: 1 })).toBe(true);
  expect(sameData({ a: 1 }, { a: 1, b: 0 })).toBe(false);
  expect(sameData([1, 2], [1])).toBe(false);
  expect(sameData([], {})).toBe(false);
});

it('compares bulk data by identity', () => {
  const voxels = new Uint8Array(4);
  expect(sameData({ voxels }, { voxels })).toBe(true);
  expect(sameData({ voxels }, { voxels: voxels.slice() })).toBe(false);
  expect(sameData([new Blob(['a'])], [new Blob(['b'])])).toBe(false);
});
