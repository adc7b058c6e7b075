// The public writers. The code of each loads on first need.
import type { FrameStack, Volume } from '@roentgen/image';
import type { SegmentedVoxels } from '../types.ts';
import { snapshotOf } from './snapshot.ts';
import type { SaveOptions, SegmentationOptions } from './types.ts';

/** A binary SEG file of the labels as they are at the call. Its segments are numbered from 1, in the given order. */
export async function writeSegmentation(
  stack: FrameStack,
  labels: SegmentedVoxels,
  options: SegmentationOptions = {},
): Promise<Uint8Array> {
  const snapshot = snapshotOf(labels);
  return (await import('./segmentation-file.ts')).segmentationFile(stack, snapshot, options);
}

/** A .nii.gz file of the labels as they are at the call. */
export async function writeNifti(
  grid: FrameStack | Volume,
  labels: SegmentedVoxels,
  options: SaveOptions = {},
): Promise<Uint8Array> {
  const snapshot = snapshotOf(labels);
  return (await import('./nifti-file.ts')).niftiFile(grid, snapshot, options);
}
