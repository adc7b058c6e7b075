import { DicomError } from '@roentgen/core';
import type { FrameStack, OpenOptions } from '@roentgen/image';
import { itemsOf, textOf } from '@roentgen/image/internal';
import { sharedWork } from '@roentgen/sources';
import { identityOf, type ObjectFile } from '../files/object-file.ts';
import { checkSpace } from '../geometry/space.ts';
import { type Target, targetOf, unplaced } from '../geometry/target.ts';
import { checkSegment, dataOf, type LayerData } from '../layers/layer-data.ts';
import { labelsOn, maskOn, shownSegments, withColors, withoutSlab } from '../layers/segments.ts';
import type { LayerRequest } from '../layers/types.ts';
import { type Mark, markAsStored, markByPosition, middleOf, volumeOf } from '../masks/sliced-mask.ts';
import { gridOf, isStack } from '../model/grid.ts';
import type { SegmentedObject } from '../types.ts';
import { type SegmentationFrame, segmentationFramesOf } from './frames.ts';
import { segmentationPixelsOf } from './pixels.ts';
import { indexReferredTo, placedOn, refersTo } from './references.ts';
import { segmentsOf, withPaletteColors } from './segments.ts';

export async function readSegmentation(file: ObjectFile, { signal }: OpenOptions): Promise<SegmentedObject> {
  const { dataset, warnings, warn } = file;
  const pixels = segmentationPixelsOf(file);
  const { width, height, background } = pixels;
  const segments = (await withPaletteColors(file, segmentsOf(file), signal)).filter(
    ({ number }) => number !== background,
  );
  const isLabelMap = background !== undefined;
  const onlySegment = segments.length === 1 ? segments[0].number : undefined;
  const { frames, hasThickness, repeated, depth } = await segmentationFramesOf(file, {
    isLabelMap,
    onlySegment,
    signal,
  });
  const listed = new Set(segments.map(({ number }) => number));
  for (const number of new Set(frames.flatMap(({ segment }) => segment ?? []))) {
    if (listed.has(number)) continue;
    warn('invalid-object', `Segment ${number} has frames, and is missing from the Segment Sequence.`);
    segments.push({ number, label: `Segment ${number}` });
  }
  const identity = identityOf(
    file,
    textOf(dataset, 'ContentDescription'),
    textOf(dataset, 'ContentLabel'),
    'Segmentation',
  );
  const maskAt = (threshold?: number) => pixels.maskOf(depth || frames.length, threshold);
  const isPlaced = frames.every(({ place }) => place);
  const isDrawnPerImage = repeated && frames.every((frame) => frame.references().length > 0);

  const borrowed = new WeakMap<
    FrameStack,
    { frames?: SegmentationFrame[]; share: ReturnType<typeof sharedWork<SegmentationFrame[]>> }
  >();
  /** Frames with no position take that of the images that they name. */
  async function framesOn(stack: FrameStack, signal?: AbortSignal): Promise<SegmentationFrame[]> {
    const known = borrowed.get(stack) ?? { share: sharedWork() };
    borrowed.set(stack, known);
    known.frames ??= await known.share('', { signal }, async (demand) => {
      const grid = await gridOf(stack, demand.signal);
      checkSize(grid);
      return grid.places.some(Boolean) ? placedOn(frames, stack, grid.places, demand.signal) : frames;
    });
    return known.frames;
  }

  function checkSize(image: { width: number; height: number }): void {
    if (image.width === width && image.height === height) return;
    throw unplaced(
      `it has ${width} × ${height} pixels, the image has ${image.width} × ${image.height}, and one of them has no position`,
    );
  }

  async function trace(target: Target, wanted: ReadonlySet<number>, mark: Mark, threshold?: number): Promise<void> {
    const { frame, grid, signal } = target;
    const mask = maskAt(threshold);
    const among = (all: SegmentationFrame[]) =>
      all.filter(({ segment }) => segment === undefined || wanted.has(segment));
    if (isPlaced && target.sheet) {
      checkSpace(identity.space, target);
      if (!isDrawnPerImage) return markByPosition(mask, among(frames), target, mark);
      if (frame.instance)
        return markByPosition(
          mask,
          among(frames).filter((each) => refersTo(each, frame.instance)),
          target,
          mark,
        );
      throw new DicomError(
        'repeated-positions',
        'This segmentation was drawn on several time points or echoes, so it shows only on their own images.',
      );
    }
    if (!frame.instance) {
      if (!isStack(grid)) throw unplaced('only the images that it names place it, and this frame is none of them');
      return markByPosition(mask, among(await framesOn(grid, signal)), target, mark);
    }
    if (!frames.some((each) => each.references().length > 0))
      throw unplaced('it names no image, and the image has no position');
    const own = among(frames).filter((each) => refersTo(each, frame.instance));
    if (own.length > 0) checkSize(target);
    return markAsStored(mask, own, mark, signal);
  }

  /** With no positions to go by, an image of another series would only look as if nothing were segmented on it. */
  function checkSeries({ frame, sheet }: Target): void {
    if (isPlaced && sheet) return;
    const named = itemsOf(dataset, 'ReferencedSeriesSequence').map((item) => textOf(item, 'SeriesInstanceUID'));
    const series = textOf(frame.dataset, 'SeriesInstanceUID');
    if (!series || named.length === 0 || named.includes(series)) return;
    if (!frames.some((each) => refersTo(each, frame.instance)))
      throw unplaced('it was drawn on the images of another series');
  }

  async function measurable({ stack, grid = stack, signal }: LayerRequest): Promise<SegmentationFrame[]> {
    const placed = isPlaced || !isStack(grid) ? [] : await framesOn(grid, signal);
    return placed.length > 0 ? placed : frames;
  }

  const colored = withColors(segments);
  const data: LayerData = {
    ...identity,
    kind: 'segmentation',
    segments: colored,
    style: { fill: true, outline: true, ...(pixels.isFractional && { threshold: 0.5 }) },
    contents(target, style) {
      checkSeries(target);
      const shown = shownSegments(colored, style);
      const wanted = new Set(shown.map(({ number }) => number));
      return labelsOn(target, shown, style, (mark) => trace(target, wanted, mark, style.threshold));
    },
    async segmentVolume(segment, request) {
      if (repeated || !hasThickness || (!isPlaced && isStack(request.stack) && request.stack.repeats)) return undefined;
      return volumeOf(maskAt(request.style?.threshold), await measurable(request), segment, request.signal);
    },
    async findSegment(segment, request) {
      const { stack, signal } = request;
      const found = await middleOf(maskAt(request.style?.threshold), await measurable(request), segment, signal);
      if (!found) return undefined;
      const byReference = !found.position || isDrawnPerImage || !stack?.plane?.(0);
      return {
        position: found.position,
        frame: stack && byReference ? await indexReferredTo(found.slice, stack, signal) : undefined,
      };
    },
    preload: (signal, style) => maskAt(style.threshold).store.preload(frames.length, signal),
  };
  const object: SegmentedObject = {
    kind: 'segmentation',
    dataset,
    warnings,
    segments,
    async mask(segment, frame, options) {
      checkSegment(segments, segment);
      const target = withoutSlab(targetOf(frame, options));
      return maskOn(target, segment, (mark) => trace(target, new Set([segment]), mark));
    },
  };
  dataOf.set(object, { data });
  return object;
}
