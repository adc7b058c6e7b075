// Which frames a SEG gets, and the images that they lie on.
import { DicomError } from '@roentgen/core';
import type { Frame, FrameStack } from '@roentgen/image';
import { dot, inOrder, MAX_PLACED_FRAMES, normalOf, SAME_POSITION, sameVector } from '@roentgen/image/internal';
import { firstAtLeast } from '../geometry/reach.ts';
import { gridOf } from '../model/grid.ts';
import { invalidArgument, labelsByFrame } from './labels.ts';
import type { Snapshot } from './snapshot.ts';
import { type SourceImage, sourceImagesOf } from './source-images.ts';
import type { SaveOptions } from './types.ts';

export interface Slice extends SourceImage {
  /** In the stack. */
  index: number;
  /** The millimetres along its normal that it stands for, if that is known. */
  thickness?: number;
  /** That is not the same for all of the stack. */
  isUneven: boolean;
  /** Its pixels are not those of the stored image, as with a slice of a mosaic. */
  isMoved: boolean;
}

export interface PlannedFrame {
  /** Its place among the segments, from 0. */
  segment: number;
  slice: Slice;
  isBlank?: boolean;
}

/** Positions are often rounded to a hundredth of a millimetre. */
const ROUNDING = 0.0101;

/** One value for all where the slices are evenly spaced, since many readers look only at the shared one. */
async function thicknessesOf(stack: FrameStack, signal?: AbortSignal): Promise<(number | undefined)[]> {
  const { places, hasThickness } = await gridOf(stack, signal);
  if (!hasThickness) return [];
  const all = places.map((place) => (place ? place.before + place.after : Number.NaN));
  const mean = all.reduce((sum, each) => sum + each) / all.length;
  const isEven = all.every((each) => Math.abs(each - mean) <= Math.min(ROUNDING, mean / 50));
  return all.map((each) => Number((isEven ? mean : each).toPrecision(9)) || undefined);
}

/**
 * Among uneven slices, half of a frame's thickness may reach past the slice on its near side. Gives that slice for each
 * frame that has one: a reader stops at a neighbour that is in the file, if only as an empty frame.
 */
function nearNeighboursOf(stack: FrameStack, thicknesses: (number | undefined)[]): Map<number, number> {
  const planes = thicknesses.map((_, index) => stack.plane?.(index));
  const near = new Map<number, number>();
  if (!planes.every((plane) => plane !== undefined)) return near;
  const depths = planes.map(({ position }) => dot(position, normalOf(planes[0])));
  const order = [...depths.keys()].sort((a, b) => depths[a] - depths[b]);
  const sorted = order.map((index) => depths[index]);
  for (const [index, depth] of depths.entries()) {
    const around = [firstAtLeast(sorted, depth - SAME_POSITION) - 1, firstAtLeast(sorted, depth + SAME_POSITION)];
    const at = around.find((other) => Math.abs(sorted[other] - depth) < 0.9 * (thicknesses[index] ?? 0));
    if (at !== undefined) near.set(index, order[at]);
  }
  return near;
}

/** The other frames that show the same slice: at other times, say. */
function twinsOf(stack: FrameStack, index: number): number[] {
  const columns = stack.repeats?.map(({ frameIndices = [] }) => frameIndices);
  const level = columns?.find((indices) => indices.includes(index))?.indexOf(index) ?? 0;
  const position = stack.plane?.(index)?.position;
  const isThere = (other: number): boolean => {
    const plane = stack.plane?.(other);
    return !!position && !!plane && sameVector(plane.position, position);
  };
  const all =
    columns?.flatMap((indices) => indices[level] ?? []) ?? [...Array(stack.frameCount).keys()].filter(isThere);
  return all.filter((other) => other !== index);
}

/** By segment, and then in the stack's order. */
export async function planFrames(
  stack: FrameStack,
  first: Frame,
  snapshot: Snapshot,
  { signal, onProgress }: SaveOptions,
): Promise<PlannedFrame[]> {
  const labels = await labelsByFrame(snapshot, first.width * first.height, signal);
  const thicknesses = await thicknessesOf(stack, signal);
  const isUneven = new Set(thicknesses).size > 1;
  const near = nearNeighboursOf(stack, isUneven ? thicknesses : []);
  const wanted = snapshot.segments.flatMap(({ number }, segment) => {
    const drawn = [...labels.keys()].filter((index) => labels[index].includes(number));
    const all = new Set([...drawn, ...drawn.flatMap((index) => near.get(index) ?? [])]);
    return [...all].sort((a, b) => a - b).map((index) => ({ segment, index }));
  });
  if (wanted.length >= MAX_PLACED_FRAMES) {
    const message = `The segmentation would have ${wanted.length} frames; the limit is ${MAX_PLACED_FRAMES - 1}.`;
    throw new DicomError('limit-exceeded', message);
  }
  // A frame goes by its position, and so would show on every time point. An empty one at the same position, on another
  // time point's image, says that each is for its own image.
  const [lead] = wanted;
  const twins = lead && first.plane ? twinsOf(stack, lead.index) : [];
  const number = snapshot.segments[lead?.segment ?? 0].number;
  const positionAt = (index: number): string => String(stack.plane?.(index)?.position);
  const tells = (twin: number): boolean => labels[twin].includes(number) && positionAt(twin) === positionAt(lead.index);
  const needsTwin = twins.length > 0 && !twins.some(tells);
  if (needsTwin) wanted.splice(1, 0, { segment: lead.segment, index: twins[0] });
  // An image has at least one frame.
  if (!lead) wanted.push({ segment: 0, index: 0 });

  const indices = [...new Set(wanted.map(({ index }) => index))];
  const slices = new Map<number, Slice>();
  for await (const [index, image] of inOrder(indices, sourceImagesOf(stack, first, signal), {
    concurrency: 8,
    signal,
  })) {
    if (image.width !== first.width || image.height !== first.height) {
      const [own, usual] = [image, first].map(({ width, height }) => `${width} × ${height}`);
      throw invalidArgument(`Frame ${index} has ${own} pixels and the first has ${usual}, but a SEG has one size.`);
    }
    slices.set(index, { ...image, index, thickness: thicknesses[index], isUneven, isMoved: !!first.tile });
    onProgress?.({ done: slices.size, total: 2 * indices.length });
  }
  const frames = wanted.map(({ segment, index }): PlannedFrame => ({ segment, slice: slices.get(index) as Slice }));
  if (needsTwin) {
    const [own, twin] = frames.map(({ slice }) => slice);
    // The slices of a run may follow a moving head, so the two need not be at quite one position.
    const isElsewhere = positionAt(own.index) !== positionAt(twin.index);
    const slice = isElsewhere ? { ...twin, plane: own.plane, isMoved: true } : twin;
    frames[1] = { segment: lead.segment, slice, isBlank: true };
  }
  return frames;
}
