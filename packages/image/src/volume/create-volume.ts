import type { DicomWarning } from '@roentgen/core';
import { addScaled, scale } from '../geometry/vector.ts';
import { inOrder } from '../pace.ts';
import { isGrey, toModality } from '../pixels/values.ts';
import { noteWarnings } from '../studies/series.ts';
import { compact } from '../tags/lookup.ts';
import type { Frame, FrameStack, Vector3 } from '../types.ts';
import { blankOf, displayOf, type SliceFacts } from './display.ts';
import { type Grid, gridOf, pointInGrid } from './grid.ts';
import { type ReformatSource, reformat } from './reformat.ts';
import { lineSampler } from './sample.ts';
import { notAVolume, type Slice, slicesOf } from './slices.ts';
import type { Volume, VolumeOptions } from './types.ts';
import { VoxelStore } from './voxels.ts';

/** Enough to keep the decode workers and a network busy. */
const FRAMES_AT_ONCE = 8;

type Spacing = NonNullable<Frame['spacing']>;

/** Refuses a frame that cannot share an array with the first, and gives its spacing. */
function checkFrame(frame: Frame, index: number, first: Frame): Spacing {
  const { width, height, spacing, unit } = frame;
  if (!isGrey(frame)) throw notAVolume(`frame ${index} is in colour`);
  if (!spacing) throw notAVolume(`frame ${index} has no pixel spacing`);
  if (width !== first.width || height !== first.height) {
    throw notAVolume(`frame ${index} is ${width} × ${height} pixels, and another ${first.width} × ${first.height}`);
  }
  const { x, y } = first.spacing ?? spacing;
  if (Math.abs(spacing.x / x - 1) * width > 0.25 || Math.abs(spacing.y / y - 1) * height > 0.25) {
    throw notAVolume(`frame ${index} has pixels of ${spacing.x} × ${spacing.y} mm, and another of ${x} × ${y} mm`);
  }
  if (unit !== first.unit)
    throw notAVolume(`frame ${index} is in ${unit ?? 'no unit'}, and another in ${first.unit ?? 'no unit'}`);
  return spacing;
}

async function load(stack: FrameStack, slices: Slice[], { signal, onProgress }: VolumeOptions) {
  // Ends the reads still under way when one slice fails.
  const failed = new AbortController();
  const options = { signal: signal ? AbortSignal.any([signal, failed.signal]) : failed.signal, cache: false };
  const read = ({ index }: Slice): Promise<Frame> => stack.frame(index, { ...options, priority: 'prefetch' });
  try {
    const centre = slices[slices.length >> 1];
    const middle = await read(centre);
    const spacing = checkFrame(middle, centre.index, middle);
    const store = new VoxelStore(middle, slices.length);
    const facts: SliceFacts[] = [];
    const warnings = new Map<string, DicomWarning>();
    const readOnce = async (slice: Slice): Promise<Frame> => (slice === centre ? middle : read(slice));
    for await (const [{ index }, frame] of inOrder(slices, readOnce, { concurrency: FRAMES_AT_ONCE, signal })) {
      checkFrame(frame, index, middle);
      store.add(frame);
      facts.push({ suv: frame.suv, lossy: frame.lossy });
      noteWarnings(warnings, frame.warnings ?? []);
      onProgress?.({ done: facts.length, total: slices.length });
    }
    const { width, height } = middle;
    return { store, width, height, spacing, display: displayOf(middle, facts, store), repairs: [...warnings.values()] };
  } catch (error) {
    failed.abort(error);
    throw error;
  }
}

function centerOf({ steps, width, height }: Grid, positions: Vector3[]): Vector3 {
  const middle = scale(addScaled(positions[0], positions[positions.length - 1], 1), 0.5);
  return addScaled(addScaled(middle, steps[0], (width - 1) / 2), steps[1], (height - 1) / 2);
}

/** Reads every slice of a series or a multi-frame file into a volume, or says why they make none. */
export async function createVolume(stack: FrameStack, options: VolumeOptions = {}): Promise<Volume> {
  options.signal?.throwIfAborted();
  const slices = await slicesOf(stack, options);
  const { store, width, height, spacing, display, repairs } = await load(stack, slices, options);
  const { voxels, rescale, padding } = store;
  const planes = slices.map(({ plane }) => plane);
  const positions = planes.map(({ position }) => position);
  const grid = gridOf(planes, width, height, spacing);
  const warnings = [...grid.warnings, ...repairs];
  const source: ReformatSource = {
    grid,
    sampleLine: lineSampler(grid, voxels, padding),
    frameOfReferenceUid: planes[0].frameOfReferenceUid,
    display: { ...display, warnings },
    ...blankOf(store),
    busy: 0,
  };
  return {
    ...compact({ rescale, padding, unit: display.unit }),
    width,
    height,
    depth: slices.length,
    voxels,
    spacing: { ...spacing, z: grid.sliceSpacing },
    plane: planes[0],
    positions,
    center: centerOf(grid, positions),
    warnings,
    valueAt(position) {
      const value = new Float64Array(1);
      source.sampleLine(value, pointInGrid(grid, position), [0, 0, 0]);
      return Number.isNaN(value[0]) ? undefined : toModality({ rescale }, value[0]);
    },
    reformat: (orientation, reformatOptions = {}) => reformat(source, orientation, reformatOptions),
  };
}
