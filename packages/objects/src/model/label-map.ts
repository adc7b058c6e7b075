// An array with a segment's number for each voxel.
import { DicomError } from '@roentgen/core';
import { colorFor } from '../colors.ts';
import type { LayerData } from '../layers/layer-data.ts';
import { labelsOn, shownSegments } from '../layers/segments.ts';
import { runStore } from '../masks/run-store.ts';
import { runsOfLabels } from '../masks/runs.ts';
import {
  type MaskSlice,
  markAsStored,
  markByPosition,
  middleOf,
  type SlicedMask,
  volumeOf,
} from '../masks/sliced-mask.ts';
import type { Segment } from '../types.ts';
import type { ArrayGrid } from './array-grid.ts';
import { solidOrder } from './grid.ts';

export type LabelArray = ArrayLike<number | bigint> & { subarray(from: number, to: number): LabelArray };

const MAX_SEGMENTS = 65_535;
const MAX_LABEL = 2 ** 32 - 1;

export async function labelMapLayer(
  labels: LabelArray,
  grid: ArrayGrid,
  name: string,
  signal?: AbortSignal,
): Promise<LayerData> {
  const { width, height, places } = grid;
  const pixels = width * height;
  const numbers = new Set<number>();
  function check(label: number): void {
    if (numbers.has(label)) return;
    if (!(Number.isInteger(label) && label > 0 && label <= MAX_LABEL)) {
      throw new DicomError('invalid-argument', `A label is 0 or a whole number up to ${MAX_LABEL}, not ${label}.`);
    }
    if (numbers.add(label).size > MAX_SEGMENTS) {
      throw new DicomError('limit-exceeded', `The labels name more than ${MAX_SEGMENTS} segments, which is the limit.`);
    }
  }
  const read = (index: number) =>
    runsOfLabels(labels.subarray(index * pixels, (index + 1) * pixels), width, height, 0, check);
  const mask = { width, height, store: runStore(read, { count: places.length, pixels, voxels: labels.length }) };
  const slices = places.map((place, index): MaskSlice => ({ index, place }));
  await mask.store.each(slices, () => {}, signal);
  const segments = [...numbers]
    .sort((a, b) => a - b)
    .map((number) => ({ number, label: `Segment ${number}`, color: colorFor(number) }));

  return labelsData(mask, grid, name, () => segments);
}

/** The layer of a mask that has one slice for each of a grid's. */
export function labelsData(
  mask: SlicedMask,
  grid: ArrayGrid,
  name: string,
  segmentsNow: () => readonly Required<Segment>[],
): LayerData {
  const { places, space } = grid;
  const slices = places.map((place, index): MaskSlice => ({ index, place }));
  const isSolid = grid.hasThickness && !grid.isRepeated && !!solidOrder(places, [...places.keys()]);
  return {
    ...{ name, space },
    get segments() {
      return segmentsNow();
    },
    kind: 'segmentation',
    style: { fill: true, outline: true },
    warnings: [],
    contents: (target, style) =>
      labelsOn(target, shownSegments(segmentsNow(), style), style, (mark) => {
        const own = grid.indexOf(target);
        if (own !== undefined) return markAsStored(mask, [slices[own]], mark, target.signal);
        return markByPosition(
          mask,
          grid.indicesFor(target).map((index) => slices[index]),
          target,
          mark,
        );
      }),
    segmentVolume: async (segment, request) => (isSolid ? volumeOf(mask, slices, segment, request.signal) : undefined),
    async findSegment(segment, { stack, signal }) {
      const found = await middleOf(mask, slices, segment, signal);
      return (
        found && { position: found.position, frame: stack && stack === grid.source ? found.slice.index : undefined }
      );
    },
  };
}
