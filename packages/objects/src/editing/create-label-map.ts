import type { FrameStack, Volume } from '@roentgen/image';
import type { LabelMap, LabelMapOptions } from './types.ts';

/** A label map on the pixels of a stack or a volume. It takes no memory for its voxels until they are drawn on or read. */
export async function createLabelMap(grid: FrameStack | Volume, options: LabelMapOptions = {}): Promise<LabelMap> {
  return (await import('./label-map.ts')).labelMapOn(grid, options);
}
