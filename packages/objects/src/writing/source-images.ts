// Which stored image each frame of a stack is, from tags alone wherever they tell.
import { type Dataset, type DatasetInit, DicomError } from '@roentgen/core';
import type { Frame, FrameStack, Plane } from '@roentgen/image';
import { frameTagsOf, isMosaic, numberOf, planeOf, spacingOf, textOf } from '@roentgen/image/internal';

export type SourceImage = Pick<Frame, 'width' | 'height' | 'spacing' | 'plane' | 'instance' | 'dataset' | 'lossy'>;

const placeKey = (plane: Plane | undefined): string =>
  plane ? [plane.position, plane.rowDirection, plane.columnDirection].join() : '';

const frameCountOf = (dataset: Dataset | undefined): number => numberOf(dataset, 'NumberOfFrames') ?? 1;

function describe(dataset: Dataset): { tagsOf: ReturnType<typeof frameTagsOf>; byPlace: Map<string, number[]> } {
  const tagsOf = frameTagsOf(dataset);
  const byPlace = new Map<string, number[]>();
  for (let frame = 0; frame < frameCountOf(dataset); frame++) {
    const key = placeKey(planeOf(tagsOf(frame)));
    const known = byPlace.get(key);
    if (known) known.push(frame);
    else byPlace.set(key, [frame]);
  }
  return { tagsOf, byPlace };
}

/** `first` is the stack's first frame. No pixels are kept. */
export function sourceImagesOf(
  stack: FrameStack,
  first: Frame,
  signal?: AbortSignal,
): (index: number) => Promise<SourceImage> {
  const described = new Map<string, ReturnType<typeof describe>>();

  function fromTags(dataset: Dataset, index: number): SourceImage | undefined {
    const uid = textOf(dataset, 'SOPInstanceUID');
    if (!uid) return undefined;
    const plane = stack.plane?.(index);
    const count = frameCountOf(dataset);
    const file = (count > 1 && described.get(uid)) || describe(dataset);
    if (count > 1) described.set(uid, file);
    // A series sorts a file's frames only if each has a place of its own.
    const there = count === 1 ? [0] : (file.byPlace.get(placeKey(plane)) ?? []);
    const isAsStored = count === stack.frameCount && first.instance?.frame === 0 && there.includes(index);
    const frame = there.length === 1 ? there[0] : isAsStored ? index : undefined;
    if (frame === undefined) return undefined;
    const [width = first.width, height = first.height] = isMosaic(dataset)
      ? []
      : [numberOf(dataset, 'Columns'), numberOf(dataset, 'Rows')];
    const { spacing = first.spacing } = spacingOf(file.tagsOf(frame), () => {});
    const lossy = textOf(dataset, 'LossyImageCompression') === '01';
    return { width, height, spacing, plane, dataset, lossy, instance: { uid, frame } };
  }

  return async (index) => {
    const own = 'dataset' in stack ? (stack.dataset as Dataset) : undefined;
    const tags = index > 0 && stack.plane ? (own ?? (await stack.tags?.(index, { signal }))) : undefined;
    const { width, height, spacing, plane, instance, dataset, lossy } =
      (tags && fromTags(tags, index)) ?? (index === 0 ? first : await stack.frame(index, { signal, cache: false }));
    return { width, height, spacing, plane, instance, dataset, lossy };
  };
}

type Stored = Pick<Frame, 'instance' | 'dataset'>;

function uidOf({ dataset }: Stored, keyword: 'SOPClassUID' | 'SeriesInstanceUID'): string {
  const inMeta = keyword === 'SOPClassUID' ? textOf(dataset?.meta, 'MediaStorageSOPClassUID') : undefined;
  const uid = textOf(dataset, keyword) ?? inMeta;
  if (uid) return uid;
  throw new DicomError('missing-uid', `An image has no ${keyword}, without which no file can refer to it.`);
}

const instanceReference = (image: Stored): DatasetInit => ({
  ReferencedSOPClassUID: uidOf(image, 'SOPClassUID'),
  ReferencedSOPInstanceUID: image.instance?.uid,
});

/** The Image SOP Instance Reference Macro, PS3.3 table 10-3. */
export const imageReference = (image: Stored): DatasetInit => ({
  ...instanceReference(image),
  ...(frameCountOf(image.dataset) > 1 && { ReferencedFrameNumber: (image.instance?.frame ?? 0) + 1 }),
});

/** Each instance once, under its series. */
export function seriesReferences(
  images: Iterable<Stored>,
  sequence: 'ReferencedInstanceSequence' | 'ReferencedSOPSequence',
): DatasetInit[] {
  const series = new Map<string, Map<string, DatasetInit>>();
  for (const image of images) {
    if (!image.instance) continue;
    const uid = uidOf(image, 'SeriesInstanceUID');
    series.set(uid, (series.get(uid) ?? new Map()).set(image.instance.uid, instanceReference(image)));
  }
  return Array.from(series, ([uid, instances]) => ({ SeriesInstanceUID: uid, [sequence]: [...instances.values()] }));
}
