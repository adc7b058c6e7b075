import type { FrameStack } from '../types.ts';
import type { Volume, VolumeOptions } from './types.ts';

/** Reads every slice of a series or a multi-frame file into a volume, or says why they make none. */
export async function createVolume(stack: FrameStack, options: VolumeOptions = {}): Promise<Volume> {
  // A viewer offers planes long before a reader asks for any.
  return (await import('./build-volume.ts')).buildVolume(stack, options);
}
