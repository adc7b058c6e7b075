import { DicomError } from '@roentgen/core';
import type { FrameStack, Volume } from '@roentgen/image';
import { isStack } from '@roentgen/image/internal';
import { checkSpace } from '../geometry/space.ts';
import { sheetOrRefuse, type Target, unplaced } from '../geometry/target.ts';
import { framesByRepeat, gridOf, type SliceGrid } from './grid.ts';

/** Which slices of an array lie on a frame. */
export interface ArrayGrid extends SliceGrid {
  source?: FrameStack | Volume;
  /** It has several slices at each position. */
  isRepeated?: boolean;
  /** The slice that is this very frame, if there is one. */
  indexOf(target: Target): number | undefined;
  /** The slices to place by position. Throws if none can be. */
  indicesFor(target: Target): readonly number[];
}

export function arrayGridOver(grid: SliceGrid, source: FrameStack | Volume): ArrayGrid {
  const { width, height, places, space } = grid;
  const all = places.map((_, index) => index);
  const byRepeat = framesByRepeat(source);
  return {
    ...grid,
    source,
    isRepeated: !!byRepeat,
    indexOf(target) {
      const isOnly = places.length === 1 && !places[0] && !target.stack;
      const index = isOnly ? 0 : target.stack === source ? target.index : undefined;
      if (index === undefined || (target.width === width && target.height === height)) return index;
      throw unplaced(
        `its slices have ${width} × ${height} pixels, and this frame has ${target.width} × ${target.height}`,
      );
    },
    indicesFor(target) {
      if (!places.every(Boolean))
        throw unplaced('its grid has no positions, so it lies only on the frames of that stack');
      sheetOrRefuse(target);
      checkSpace(space, target);
      if (!byRepeat) return all;
      const indices = target.frame.cut && byRepeat[target.frame.cut.repeat ?? 0];
      if (indices) return indices;
      throw new DicomError(
        'repeated-positions',
        "The layer's grid has several time points or echoes. Give one of its repeats as the grid.",
      );
    },
  };
}

/** An array for a stack with repeats has all of its frames, or those of one repeat, which then holds for each. */
export async function arrayGridOf(
  source: FrameStack | Volume | undefined,
  length: number,
  signal?: AbortSignal,
): Promise<ArrayGrid> {
  if (!source)
    throw new DicomError('invalid-argument', 'An array needs the `grid` that it lies on: a stack or a volume.');
  const grid = await gridOf(source, signal);
  const { width, height, places } = grid;
  if (length === width * height * places.length) return arrayGridOver(grid, source);
  const [repeat] = (isStack(source) && source.repeats) || [];
  if (repeat && length === width * height * repeat.frameCount) return arrayGridOf(repeat, length, signal);
  const message = `The array has ${length} values, and its grid of ${width} × ${height} × ${places.length} has ${width * height * places.length}.`;
  throw new DicomError('invalid-argument', message);
}
