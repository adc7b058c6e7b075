import type { Volume } from '@roentgen/image';
import type { Grid } from '@roentgen/image/internal';

export interface ValueGrid extends Pick<Volume, 'voxels' | 'rescale' | 'padding'> {
  grid: Grid;
  /** Values end at the outermost samples in the plane, as a dose's do, and not half a voxel past them. */
  endsAtSamples?: boolean;
}
