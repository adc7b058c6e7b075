import type { OpenOptions } from '@roentgen/image';
import { textOf } from '@roentgen/image/internal';
import { identityOf, type ObjectFile } from '../files/object-file.ts';
import { type Target, targetOf } from '../geometry/target.ts';
import { checkSegment, dataOf, type LayerData } from '../layers/layer-data.ts';
import { labelsOn, maskOn, shownSegments, withColors, withoutSlab } from '../layers/segments.ts';
import { type Mark, middleOf, volumeOf } from '../masks/sliced-mask.ts';
import type { Segment, SegmentedObject } from '../types.ts';
import { segmentationFramesOf } from './frames.ts';
import { segmentationPixelsOf } from './pixels.ts';
import { placementOf } from './placement.ts';
import { indexReferredTo } from './references.ts';
import { segmentsOf, withPaletteColors } from './segments.ts';

export async function readSegmentation(file: ObjectFile, { signal }: OpenOptions): Promise<SegmentedObject> {
  const { dataset, warnings, warn } = file;
  const pixels = segmentationPixelsOf(file);
  const { background } = pixels;
  const segments = (await withPaletteColors(file, segmentsOf(file), signal)).filter(
    ({ number }) => number !== background,
  );
  const isLabelMap = background !== undefined;
  const onlySegment = segments.length === 1 ? segments[0].number : undefined;
  const layout = await segmentationFramesOf(file, { isLabelMap, onlySegment, signal });
  const { frames, depth } = layout;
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
  const placement = placementOf(layout, pixels, identity.space);
  const trace = (
    target: Target,
    wanted: readonly Pick<Segment, 'number'>[],
    mark: Mark,
    threshold?: number,
  ): Promise<void> => placement.mark(maskAt(threshold), new Set(wanted.map(({ number }) => number)), target, mark);

  const colored = withColors(segments);
  const data: LayerData = {
    ...identity,
    kind: 'segmentation',
    segments: colored,
    style: { fill: true, outline: true, ...(pixels.isFractional && { threshold: 0.5 }) },
    contents(target, style) {
      placement.checkSeries(target);
      const shown = shownSegments(colored, style);
      return labelsOn(target, shown, style, (mark) => trace(target, shown, mark, style.threshold));
    },
    async segmentVolume(segment, request) {
      const placed = await placement.framesFor(request);
      const isSolid = placed === frames ? layout.hasThickness && !layout.repeated : !request.stack?.repeats;
      return isSolid ? volumeOf(maskAt(request.style?.threshold), placed, segment, request.signal) : undefined;
    },
    async findSegment(segment, request) {
      const { stack, style, signal } = request;
      const found = await middleOf(maskAt(style?.threshold), await placement.framesFor(request), segment, signal);
      if (!found) return undefined;
      const byReference = stack && (!found.position || layout.repeated || !stack.plane?.(0));
      return {
        position: found.position,
        frame: byReference ? await indexReferredTo(found.slice, stack, signal) : undefined,
      };
    },
    preload: (signal, style) => maskAt(style.threshold).store.preload(signal),
  };
  const object: SegmentedObject = {
    kind: 'segmentation',
    dataset,
    warnings,
    segments,
    async mask(segment, frame, options) {
      checkSegment(segments, segment);
      const target = withoutSlab(targetOf(frame, options));
      return maskOn(target, segment, (mark) => trace(target, [{ number: segment }], mark));
    },
  };
  dataOf.set(object, { data });
  return object;
}
