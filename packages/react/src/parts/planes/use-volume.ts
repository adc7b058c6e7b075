import { createVolume, type FrameStack, type Progress, type Volume } from '@roentgen/image';
import { useState } from 'react';
import { type Loading, useOpened } from '../../hooks/use-opened.ts';

interface Built {
  stack: FrameStack;
  repeat: number;
  volume: Volume;
}

export interface VolumeState extends Loading {
  /** While another repeat of the same stack is being read, this is still the one before. */
  built: Built | null;
  progress: Progress | null;
}

/** Builds the volume of one repeat of a stack, once that is open. */
export function useVolume(
  { value: stack, status, error }: Loading & { value: FrameStack | null },
  repeat: number,
): VolumeState {
  const { value, ...building } = useOpened(
    stack?.repeats?.[repeat] ?? stack,
    undefined,
    async (_, { signal }, onProgress) => {
      const volume = await createVolume(stack as FrameStack, { repeat, signal, onProgress });
      return { stack: stack as FrameStack, repeat, volume };
    },
  );
  const [last, setLast] = useState<Built | null>(null);
  const built = value ?? (last?.stack === stack && !building.error ? last : null);
  if (built !== last) setLast(built);
  return { ...(stack ? building : { status, error, progress: null }), built };
}
