import type { DicomWarning } from '@roentgen/core';
import { throwIfAborted } from '@roentgen/core/internal';
import { crc32 } from '@roentgen/sources';
import { addScaled, scale } from '../geometry/vector.ts';
import { inOrder } from '../pace.ts';
import { isGrey, modalityOf } from '../pixels/values.ts';
import { noteWarnings } from '../studies/series.ts';
import { compact, textOf } from '../tags/lookup.ts';
import type { Frame, FrameStack, PixelArray, Series, Vector3 } from '../types.ts';
import { ColourStore } from './colour.ts';
import { blankOf, displayOf, type SliceFacts } from './display.ts';
import { type Grid, pointInGrid, voxelGridOf } from './grid.ts';
import { withRealWorldValues } from './real-world.ts';
import { type ReformatSource, reformat } from './reformat.ts';
import { lineSampler } from './sample.ts';
import { chooseRepeat, notAVolume, type Slice, slicesOf } from './slices.ts';
import type { Volume, VolumeOptions } from './types.ts';
import { VoxelStore } from './voxels.ts';

/** Enough to keep the decode workers and a network busy. */
const FRAMES_AT_ONCE = 8;

type Spacing = NonNullable<Frame['spacing']>;

const kindOf = (frame: Frame): string => (isGrey(frame) ? 'grey' : 'in colour');

/** Refuses a frame that cannot share an array with the first, and gives its spacing. */
function checkFrame(frame: Frame, index: number, first: Frame): Spacing {
  const { width, height, spacing, unit } = frame;
  if (isGrey(frame) !== isGrey(first))
    throw notAVolume(`frame ${index} is ${kindOf(frame)}, and another is ${kindOf(first)}`);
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
  // The jsdom of Jest 29 has no `AbortSignal.any`.
  const abort = (): void => failed.abort(signal?.reason);
  throwIfAborted(signal);
  signal?.addEventListener('abort', abort);
  const options = { signal: failed.signal, cache: false };
  const read = async ({ index }: Slice): Promise<Frame> =>
    withRealWorldValues(await stack.frame(index, { ...options, priority: 'prefetch' }));
  try {
    const centre = slices[slices.length >> 1];
    const middle = await read(centre);
    const spacing = checkFrame(middle, centre.index, middle);
    const store = new (isGrey(middle) ? VoxelStore : ColourStore)(middle, slices.length);
    const facts: SliceFacts[] = [];
    const warnings = new Map<string, DicomWarning>();
    const readOnce = async (slice: Slice): Promise<Frame> => (slice === centre ? middle : read(slice));
    for await (const [{ index }, frame] of inOrder(slices, readOnce, { concurrency: FRAMES_AT_ONCE, signal })) {
      checkFrame(frame, index, middle);
      store.add(frame);
      const { suv, lossy, rescale, supplementalPalette, instance, tile } = frame;
      facts.push({ suv, lossy, rescale, supplementalPalette, instance, tile });
      noteWarnings(warnings, frame.warnings ?? []);
      onProgress?.({ done: facts.length, total: slices.length });
    }
    const { width, height } = middle;
    const display = displayOf(middle, facts, store);
    return { store, width, height, spacing, display, first: facts[0], repairs: warnings };
  } catch (error) {
    failed.abort(error);
    throw error;
  } finally {
    signal?.removeEventListener('abort', abort);
  }
}

function centerOf({ steps, width, height }: Grid, positions: Vector3[]): Vector3 {
  const middle = scale(addScaled(positions[0], positions[positions.length - 1], 1), 0.5);
  return addScaled(addScaled(middle, steps[0], (width - 1) / 2), steps[1], (height - 1) / 2);
}

/** What tells these voxels from those of any other series or repeat. */
function nameOf({ instance, tile }: SliceFacts, { buffer, byteOffset, byteLength }: PixelArray): string {
  if (instance) return `${instance.uid}/${tile?.index ?? instance.frame}`;
  return crc32(new Uint8Array(buffer, byteOffset, byteLength)).toString(16);
}

export async function buildVolume(stack: FrameStack, options: VolumeOptions): Promise<Volume> {
  throwIfAborted(options.signal);
  const chosen = stack.repeats?.length ? chooseRepeat(stack.repeats, options.repeat) : stack;
  const slices = await slicesOf(chosen, chosen === stack ? options : { ...options, repeat: undefined });
  const { store, width, height, spacing, display, first, repairs } = await load(chosen, slices, options);
  const { voxels } = store;
  const grey = store instanceof VoxelStore ? store : undefined;
  const { rescale, padding } = grey ?? {};
  const planes = slices.map(({ plane }) => plane);
  const positions = planes.map(({ position }) => position);
  const grid = voxelGridOf(planes, width, height, spacing);
  noteWarnings(repairs, (stack as Series).warnings ?? []);
  const warnings = [...grid.warnings, ...repairs.values()];
  const source: ReformatSource = {
    grid,
    samplers: (store instanceof VoxelStore ? [voxels] : store.channels).map((one) => lineSampler(grid, one, padding)),
    space: { frameOfReferenceUid: planes[0].frameOfReferenceUid, axes: planes[0].axes },
    origin: compact({
      seriesUid: textOf(display.dataset, 'SeriesInstanceUID') ?? ((stack as Series).uid || undefined),
      repeat: slices.length < stack.frameCount ? options.repeat : undefined,
      volume: nameOf(first, voxels),
    }),
    display: { ...display, warnings },
    ...blankOf(store),
    busy: 0,
  };
  return {
    ...compact({ rescale, padding, unit: display.unit, channels: grey ? undefined : (3 as const) }),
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
      if (!grey) return undefined;
      const value = new Float64Array(1);
      source.samplers[0](value, pointInGrid(grid, position), [0, 0, 0]);
      return Number.isNaN(value[0]) ? undefined : modalityOf({ rescale })(value[0]);
    },
    reformat: (orientation, reformatOptions = {}) => reformat(source, orientation, reformatOptions),
  };
}
