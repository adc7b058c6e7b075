// The reader may paint on while a file is written, so a writer takes the labels at once, and works from that.
import { DicomError } from '@roentgen/core';
import { dataViewOf, kindOf } from '@roentgen/core/internal';
import type { CodedSegment, SegmentedVoxels } from '../types.ts';

export const BLOCK = 1 << 16;

export interface Snapshot {
  length: number;
  /** Of `BLOCK` voxels each: its runs as `end << 8 | label`, or a copy of it where that is smaller. */
  blocks: (Uint32Array | Uint8Array)[];
  segments: CodedSegment[];
}

function blockOf(voxels: Uint8Array, runs: Uint32Array): Uint32Array | Uint8Array {
  const view = dataViewOf(voxels);
  const { length } = voxels;
  let count = 0;
  for (let at = 0; at < length; ) {
    if (count === runs.length) return new Uint8Array(voxels);
    const label = voxels[at];
    const four = Math.imul(label, 0x01010101);
    while (at + 4 <= length && view.getInt32(at, true) === four) at += 4;
    while (at < length && voxels[at] === label) at++;
    runs[count++] = (at << 8) | label;
  }
  return runs.slice(0, count);
}

export function snapshotOf({ voxels, segments }: SegmentedVoxels): Snapshot {
  if (!/^Uint8/.test(kindOf(voxels)) || !Array.isArray(segments))
    throw new DicomError('invalid-argument', 'Labels are `voxels`, a Uint8Array, and `segments`, a list.');
  const runs = new Uint32Array(BLOCK / 4);
  const blocks = [];
  for (let at = 0; at < voxels.length; at += BLOCK) blocks.push(blockOf(voxels.subarray(at, at + BLOCK), runs));
  return { length: voxels.length, blocks, segments: segments.map((segment) => ({ ...segment })) };
}
