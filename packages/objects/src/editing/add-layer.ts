// Copies a layer's segments into a label map, so that they can be corrected.
import { DicomError } from '@roentgen/core';
import { type Frame, modalityValues } from '@roentgen/image';
import { inOrder } from '@roentgen/image/internal';
import type { LayerContent } from '@roentgen/render';
import { checkPatient } from '../geometry/space.ts';
import { type Target, targetOf } from '../geometry/target.ts';
import { transformOf } from '../geometry/transform.ts';
import { optionsOf } from '../layers/inputs.ts';
import { dataOf } from '../layers/layer-data.ts';
import { openLayer } from '../layers/open-layer.ts';
import { shownSegments, withColors } from '../layers/segments.ts';
import { styleOf } from '../layers/style.ts';
import type { LayerInput } from '../layers/types.ts';
import { forEachRun, NO_RUNS, type Runs, runsFrom, runsOfLabels } from '../masks/runs.ts';
import { isVolume } from '../model/grid.ts';
import type { Labels } from './ink.ts';
import { MAX_SEGMENT, segmentList } from './segment-list.ts';
import type { AddLayerOptions, LabelMapSegment } from './types.ts';

/** From this probability, a voxel is inside. */
const LIKELY = 0.5;

const overlap = (a: { label: string } | undefined, b: { label: string }): DicomError =>
  new DicomError(
    'overlapping-segments',
    `"${a?.label}" and "${b.label}" overlap, and a label map has one segment at each voxel. Hide or delete one of them.`,
  );

/** Each keeps its number if that is free. */
function numbered(added: readonly LabelMapSegment[], present: readonly LabelMapSegment[]): LabelMapSegment[] {
  const count = added.length + present.length;
  if (count > MAX_SEGMENT) {
    throw new DicomError(
      'limit-exceeded',
      `A label map has at most ${MAX_SEGMENT} segments, and this would make ${count}.`,
    );
  }
  const free = new Set(Array.from({ length: MAX_SEGMENT }, (_, i) => i + 1));
  for (const { number } of present) free.delete(number);
  const keeps = added.map(({ number }) => free.delete(number));
  const spare = [...free];
  return added.map((segment, i) => (keeps[i] ? segment : { ...segment, number: spare.shift() as number }));
}

export async function addLayer({ grid, store }: Labels, input: LayerInput, options: AddLayerOptions): Promise<void> {
  const { width, height, source } = grid;
  const { signal, onProgress } = options;
  const layer = await openLayer({ grid: source, ...optionsOf(input) }, options);
  const { data, transform } = dataOf.get(layer) ?? {};
  if (!data || !['segmentation', 'structureSet', 'probabilities'].includes(data.kind)) {
    throw new DicomError('not-editable', `"${layer.name}" has no segments that a label map can take.`);
  }
  const style = { ...styleOf(layer.style), visible: true };
  const shown = shownSegments(data.segments ?? withColors([{ number: 1, label: layer.name }]), style);
  numbered(shown, store.segments);

  async function targetAt(index: number): Promise<Target> {
    const placing = transform && transformOf(transform);
    if (!isVolume(source)) {
      const frame = await source.frame(index, { signal, priority: 'prefetch' });
      return targetOf(frame, { stack: source, index, signal }, placing);
    }
    const plane = { ...source.plane, position: source.positions[index] };
    const frame: Frame = { width, height, plane, spacing: source.spacing, pixels: source.voxels };
    return targetOf(frame, { grid: source, signal }, placing);
  }

  /** A run's value is its segment's place in `shown`, from 1. */
  function runsOf(content: LayerContent | undefined): Runs {
    if (content?.type === 'values') return runsFrom(modalityValues(content.frame), width, height, LIKELY);
    if (content?.type !== 'labels') return NO_RUNS;
    const [both] = content.overlaps?.values() ?? [];
    if (both) throw overlap(shown[both[0] - 1], shown[both[1] - 1]);
    return runsOfLabels(content.labels, width, height);
  }

  const found: Runs[] = [];
  const indices = [...grid.places.keys()];
  for await (const [index, target] of inOrder(indices, targetAt, { concurrency: 4, signal })) {
    checkPatient(data.space, target);
    if (target.width !== width || target.height !== height) {
      throw new DicomError('not-editable', `Frame ${index + 1} differs in size from the first.`);
    }
    found.push(runsOf((await (data.filledContents ?? data.contents)(target, style))[0]));
    onProgress?.({ done: index + 1, total: indices.length });
  }

  const added = numbered(shown, store.segments);
  const forEachSpan = (take: (start: number, end: number, segment: LabelMapSegment) => void): void => {
    for (const [slice, runs] of found.entries()) {
      const first = slice * width * height;
      forEachRun(runs, (y, from, to, value) =>
        take(first + y * width + from, first + y * width + to, added[value - 1]),
      );
    }
  };
  const { stored, segments } = store;
  if (stored) {
    forEachSpan((start, end, segment) => {
      const held = stored.subarray(start, end).find(Boolean);
      if (held)
        throw overlap(
          segments.find(({ number }) => number === held),
          segment,
        );
    });
  }
  store.edit((write) => forEachSpan((start, end, { number }) => write(start, end, number)), {
    segments: segmentList([...segments, ...added]),
  });
}
