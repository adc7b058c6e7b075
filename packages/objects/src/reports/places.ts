// The frames that measurements are on, and what they come to there.
import { DicomError } from '@roentgen/core';
import { includeKeywords, throwIfAborted } from '@roentgen/core/internal';
import type { Frame, FrameStack } from '@roentgen/image';
import { isStack, pacer, textOf } from '@roentgen/image/internal';
import {
  calibratedFrame,
  locate,
  type Measurement,
  type MeasurementResult,
  measure,
  measurementOnFrame,
  type Place,
  parseMeasurements,
  type Quantity,
} from '@roentgen/measure';
import type { MeasuringOptions, Stacks } from './types.ts';

export const listOf = (stacks: Stacks): readonly FrameStack[] => (isStack(stacks) ? [stacks] : stacks);

/** No plane is as large as this. */
const SIDE = 2 ** 20;

/**
 * A reformatted plane is there only while it is shown, but a measurement on it knows where it lay. This stands for it
 * if its series is open. As on a preview, sizes can be measured on it and values cannot.
 */
async function standIn(
  { cut, plane, frame: index }: Measurement,
  stacks: readonly FrameStack[],
  signal: AbortSignal,
): Promise<Place | undefined> {
  if (!cut?.seriesUid || !plane) return undefined;
  for (const stack of stacks) {
    if ('uid' in stack && stack.uid !== cut.seriesUid) continue;
    if (stack.plane?.(0)?.frameOfReferenceUid !== plane.frameOfReferenceUid) continue;
    const dataset = (await stack.frame(0, { signal, priority: 'prefetch' }).catch(() => undefined))?.dataset;
    if (textOf(dataset, 'SeriesInstanceUID') !== cut.seriesUid) continue;
    const previewOf = { width: SIDE, height: SIDE };
    const frame: Frame = { width: 1, height: 1, pixels: new Uint8Array(1), previewOf, spacing: cut.spacing };
    return { stack, index, frame: { ...frame, plane, cut, dataset } };
  }
  return undefined;
}

export async function placeOf(
  measurement: Measurement,
  stacks: readonly FrameStack[],
  signal = new AbortController().signal,
): Promise<Place | undefined> {
  const place = (await locate(measurement, stacks, signal)) ?? (await standIn(measurement, stacks, signal));
  throwIfAborted(signal);
  return place;
}

export interface Measured extends Place {
  /** In the pixels of `frame`, which has the reader's scale if they gave one. */
  measurement: Measurement;
  result: MeasurementResult;
}

/** One at a time, so that the frames need not all be held. */
export async function* measured(
  stacks: Stacks,
  given: readonly Measurement[],
  { signal, onProgress, shapes }: MeasuringOptions,
): AsyncGenerator<Measured> {
  includeKeywords();
  throwIfAborted(signal);
  const all = parseMeasurements(given);
  const lines = all.filter(({ type }) => type === 'calibration');
  const pace = pacer(signal);
  for (const [done, each] of all.entries()) {
    const place = await placeOf(each, listOf(stacks), signal);
    if (!place) {
      const message = `Measurement ${done}, the ${each.type} "${each.id}", is on no frame of these images that can be read.`;
      throw new DicomError('unplaced-measurement', message);
    }
    const measurement = measurementOnFrame(each, place.frame, place.index) ?? each;
    const frame = calibratedFrame(place.frame, lines, place.index);
    yield { ...place, frame, measurement, result: measure(frame, measurement, shapes) };
    onProgress?.({ done: done + 1, total: all.length });
    await pace();
  }
}

/** The quantities of a result by their names, with those that an app's shape adds. */
export const quantitiesOf = (result: MeasurementResult): Map<string, Quantity> =>
  new Map(
    Object.entries(result).filter(([, field]) => Number.isFinite(field?.value) && typeof field.unit === 'string'),
  );
