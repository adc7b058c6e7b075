import fc from 'fast-check';
import { expect, it } from 'vitest';
import { LabelStore, UNDO_STEPS } from './label-store.ts';

const storeOf = (size = { width: 6, height: 5, depth: 4 }, onRows = () => {}) =>
  new LabelStore(size, [], undefined, onRows);

it('has no voxels until something other than 0 is written', () => {
  const store = storeOf();
  expect([store.edit((write) => write(0, 120, 0)), store.stored]).toEqual([undefined, undefined]);
  store.edit((write) => write(3, 4, 1));
  expect(store.stored).toHaveLength(120);
});

it('goes back and forth through every state of any edits', () => {
  const span = fc.tuple(fc.nat(119), fc.nat(40), fc.nat(3));
  fc.assert(
    fc.property(fc.array(fc.array(span, { maxLength: 5 }), { maxLength: 8 }), (edits) => {
      const store = storeOf();
      const model = new Uint8Array(120);
      const states = [model.join()];
      for (const spans of edits) {
        const step = store.edit((write) => {
          for (const [start, length, label] of spans) {
            write(start, Math.min(120, start + length), label);
            model.fill(label, start, start + length);
          }
        });
        if (step) states.push(model.join());
      }
      const seen = [store.voxels.join()];
      while (store.travel('undo')) seen.unshift(store.voxels.join());
      while (store.travel('redo')) seen.push(store.voxels.join());
      expect(seen).toEqual([...states, ...states.slice(1)]);
    }),
    { seed: 18 },
  );
});

it('keeps for undo only the runs that changed', () => {
  const store = storeOf({ width: 512, height: 512, depth: 8 });
  const step = store.edit((write) => {
    for (let y = 0; y < 100; y++) write(512 * y, 512 * y + 300, 1);
  });
  // Twelve bytes a run, in an array that doubles.
  expect(step.patch.bytes).toBeLessThanOrEqual(2 * 12 * 100);
});

it('names the rows that an edit touched', () => {
  const rows = [];
  storeOf(undefined, (...touched) => rows.push(touched)).edit((write) => write(25, 43, 1));
  expect(rows).toEqual([
    [0, 4, 5],
    [1, 0, 3],
  ]);
});

it('forgets the oldest steps', () => {
  const store = storeOf();
  for (let at = 0; at < UNDO_STEPS + 5; at++) store.edit((write) => write(at, at + 1, 1));
  while (store.travel('undo'));
  expect(store.voxels.indexOf(0)).toBe(5);
});

it('undoes nothing past a step that was too large to keep', () => {
  const store = storeOf({ width: 4096, height: 4096, depth: 1 });
  store.edit((write) => write(0, 1, 2));
  for (let at = 1; at < store.voxels.length; at += 2) store.voxels[at] = 1;
  store.edit((write) => write(0, store.voxels.length, 3));
  expect([store.travel('undo'), store.voxels.every((label) => label === 3)]).toEqual([false, true]);
});
