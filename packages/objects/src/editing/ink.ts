// What every tool does last: it writes the voxels that it has found, as far as locks and the range of values allow.
import { DicomError } from '@roentgen/core';
import { throwIfAborted } from '@roentgen/core/internal';
import type { FrameStack, Volume } from '@roentgen/image';
import { inOrder } from '@roentgen/image/internal';
import type { LabelStore, Step } from '@roentgen/measure';
import type { SlicedMask } from '../masks/sliced-mask.ts';
import type { ArrayGrid } from '../model/array-grid.ts';
import { segmentList } from './segment-list.ts';
import type { VoxelTaker } from './surface.ts';
import type { EditOptions, LabelMapSegment } from './types.ts';
import { type Values, valuesOf } from './values.ts';

/** What a label map is made of. */
export interface Labels {
  grid: ArrayGrid & { source: FrameStack | Volume };
  store: LabelStore<LabelMapSegment>;
  mask: SlicedMask;
}

/** For each slice, three numbers for each span: its row, its first column and one past its last. */
export type Marks = Map<number, number[]>;

export function marksOf(find: (take: VoxelTaker) => void, marks: Marks = new Map()): Marks {
  find((slice, y, from, to) => {
    const spans = marks.get(slice) ?? [];
    if (spans.push(y, from, to) === 3) marks.set(slice, spans);
  });
  return marks;
}

export function checkEdit({ store }: Labels, { segment, range }: EditOptions): void {
  if (segment !== 0) segmentList([{ number: segment }]);
  if (range && !(range[0] <= range[1])) {
    throw new DicomError('invalid-argument', `A range goes from low to high, and this is ${range[0]} to ${range[1]}.`);
  }
  const { locked, label } = store.segments.find(({ number }) => number === segment) ?? {};
  if (locked) throw new DicomError('segment-locked', `"${label}" is locked.`);
}

/** A 1 for each label that tools leave alone. */
export function lockedLabels({ store }: Labels): Uint8Array {
  const spared = new Uint8Array(256);
  for (const { number, locked } of store.segments) spared[number] = locked ? 1 : 0;
  return spared;
}

function within(spans: number[], width: number, values: Values, [low, high]: readonly [number, number]): number[] {
  const kept: number[] = [];
  for (let i = 0; i < spans.length; i += 3) {
    const [row, to] = [spans[i] * width, spans[i + 2]];
    for (let x = spans[i + 1], from = -1; x <= to; x++) {
      const value = x < to ? values(row + x) : Number.NaN;
      if (value >= low && value <= high) {
        if (from < 0) from = x;
      } else if (from >= 0) {
        kept.push(spans[i], from, x);
        from = -1;
      }
    }
  }
  return kept;
}

interface InkOptions extends EditOptions {
  joins?: Step<LabelMapSegment>;
  finished?: boolean;
  /** Other segments are left as they are, locked or not. */
  onlyEmpty?: boolean;
}

/** With no range, it has written by the time that it returns. */
export async function ink(
  labels: Labels,
  marks: Marks,
  options: InkOptions,
): Promise<Step<LabelMapSegment> | undefined> {
  const { grid, store } = labels;
  const { width, height, source } = grid;
  const { segment, range, signal, joins, finished, onlyEmpty } = options;
  if (range) {
    const read = (slice: number): Promise<Values> => valuesOf(source, slice, signal);
    for await (const [slice, values] of inOrder([...marks.keys()], read, { concurrency: 4, signal })) {
      marks.set(slice, within(marks.get(slice) as number[], width, values, range));
    }
  }
  throwIfAborted(signal);
  checkEdit(labels, options);
  const spared = onlyEmpty ? new Uint8Array(256).fill(1, 1) : lockedLabels(labels);
  const isListed = segment === 0 || store.segments.some(({ number }) => number === segment);
  const isEmpty = [...marks.values()].every((spans) => spans.length === 0);
  return store.edit(
    (write) => {
      for (const [slice, spans] of marks) {
        for (let i = 0; i < spans.length; i += 3) {
          const row = (slice * height + spans[i]) * width;
          write(row + spans[i + 1], row + spans[i + 2], segment, spared);
        }
      }
    },
    { joins, finished, segments: isListed || isEmpty ? undefined : segmentList(store.segments, [segment]) },
  );
}
