import { DicomError } from '@roentgen/core';
import { createVolume, type Frame, type FrameStack, type Volume, type VolumeOptions } from '@roentgen/image';
import { addScaled, normalOf, voxelGridOf } from '@roentgen/image/internal';
import type { ValueGrid } from './types.ts';

/** A single slice becomes two like halves, which make a volume as thick as it. */
export async function volumeOf(stack: FrameStack, options: VolumeOptions): Promise<Volume> {
  const only = stack.frameCount === 1 ? await stack.frame(0, { signal: options.signal }) : undefined;
  if (!only) return createVolume(stack, options);
  const { plane } = only;
  const halves = [-0.25, 0.25].map(
    (share) =>
      plane && { ...plane, position: addScaled(plane.position, normalOf(plane), share * (plane.thickness ?? 1)) },
  );
  return createVolume({ frameCount: 2, frame: async () => only, plane: (index) => halves[index] }, options);
}

export function valueGridOfVolume({
  width,
  height,
  plane,
  positions,
  spacing,
  voxels,
  rescale,
  padding,
  channels,
}: Volume): ValueGrid {
  if (channels) throw new DicomError('not-greyscale', 'A colour series has no values to lay over another.');
  const planes = positions.map((position) => ({ ...plane, position }));
  return { voxels, rescale, padding, grid: voxelGridOf(planes, width, height, spacing) };
}

/** A plane of one pixel, which has the windows, the tags and the SUV factor that hold for the whole volume. */
export const describedBy = (volume: Volume): Promise<Frame> =>
  volume.reformat('axial', { pixelSpacing: 1e6, sliceSpacing: 1e6 }).frame(0, { cache: false });
