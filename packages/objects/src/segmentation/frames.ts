// Which segment each frame of a segmentation holds, and where it lies. PS3.3 A.51.5.
import { type Dataset, DicomError } from '@roentgen/core';
import type { Vector3 } from '@roentgen/image';
import {
  codeOf,
  dot,
  type FrameTags,
  frameTagsOf,
  gapsOf,
  itemsOf,
  MAX_PLACED_FRAMES,
  numberIn,
  numbersOf,
  pacer,
  planeOf,
  SAME_POSITION,
  spacingOf,
  textOf,
} from '@roentgen/image/internal';
import { invalidObject, type ObjectFile } from '../files/object-file.ts';
import { areParallel } from '../geometry/prism.ts';
import { distinctDepths, firstAtLeast, type Reach, reachOf } from '../geometry/reach.ts';
import { type Sheet, sheetOf } from '../geometry/sheet.ts';
import type { MaskSlice } from '../masks/sliced-mask.ts';

/** Frames count from 0, and none stands for all. */
export interface Reference {
  uid: string;
  frames: number[];
  /** The file says that its pixels are not where the image's are. */
  isMoved: boolean;
}

export interface SegmentationFrame extends MaskSlice {
  /** The images that it was drawn on. They are read on first need, since position mostly decides. */
  references(): Reference[];
}

export interface SegmentationFrames {
  /** By segment, and then along the normal. */
  frames: SegmentationFrame[];
  /** Whether the file says how thick its frames are, or their positions show it. */
  hasThickness: boolean;
  /** Whether a segment has several frames at one position, as one that was drawn on each phase of a heartbeat has. */
  repeated: boolean;
  /** How many positions there are. */
  depth: number;
}

/** A frame of unknown thickness still lies on the image that it was drawn on, whose position may be rounded. */
const NOMINAL_THICKNESS = 0.5;
/** Neighbours up to this many times the spacing apart are so only by rounding. */
const JOINED = 1.1;

const referencesIn = (items: Dataset[]): Reference[] =>
  items.flatMap((item) => {
    const uid = textOf(item, 'ReferencedSOPInstanceUID');
    const frames = numbersOf(item, 'ReferencedFrameNumber').map((number) => number - 1);
    return uid
      ? { uid, frames, isMoved: /^(NO|REORIENTED_ONLY)$/.test(codeOf(item, 'SpatialLocationsPreserved') ?? '') }
      : [];
  });

function referencesOf(tags: FrameTags, isOnlyFrame: () => boolean): Reference[] {
  const own = referencesIn(
    tags.items('DerivationImageSequence').flatMap((item) => itemsOf(item, 'SourceImageSequence')),
  );
  if (own.length > 0) return own;
  const listed = itemsOf(tags.dataset, 'ReferencedSeriesSequence').flatMap((item) =>
    itemsOf(item, 'ReferencedInstanceSequence'),
  );
  return listed.length === 1 && isOnlyFrame() ? referencesIn(listed) : [];
}

interface Positioned {
  frame: SegmentationFrame;
  sheet: Sheet;
  between?: number;
  /** The frame has measures of its own, as among uneven slices. */
  isUneven: boolean;
  thickness?: number;
}

/** Splits off the frames that are parallel to the first, and so on. There is seldom more than one such family. */
function familiesOf(all: Positioned[]): Positioned[][] {
  const families: Positioned[][] = [];
  for (const each of all) {
    const family = families.slice(-16).find(([first]) => areParallel(first.sheet.axes[2], each.sheet.axes[2]));
    if (family) family.push(each);
    else families.push([each]);
  }
  return families;
}

function groupBy<Item, Key>(items: readonly Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return groups;
}

const median = (values: number[]): number | undefined => values.sort((a, b) => a - b)[(values.length - 1) >> 1];

/**
 * Among uneven slices, a frame's own Spacing Between Slices is all that it stands for, and it lies off the middle of
 * that. What one side gives up to a near neighbour, the other has.
 */
function offCentre({ before, after }: Reach, spacing: number, depths: number[], at: number): Reach {
  const [below, above] = [depths[at] - depths[at - 1], depths[at + 1] - depths[at]].map((gap) => gap || Infinity);
  if (Math.min(below, above) >= JOINED * spacing) return { before, after };
  return below < above
    ? { before, after: Math.min(spacing - before, above / 2) }
    : { before: Math.min(spacing - after, below / 2), after };
}

/** A frame reaches half of Spacing Between Slices each way, or else of Slice Thickness, but never past its neighbour. */
function place(family: Positioned[], found: SegmentationFrames): void {
  const normal: Vector3 = family[0].sheet.axes[2];
  const depthOf = ({ sheet }: Positioned): number => dot(sheet.origin, normal);
  const segments = [...groupBy(family, ({ frame }) => frame.segment).values()].map((members) => ({
    members: members.sort((a, b) => depthOf(a) - depthOf(b)),
    depths: distinctDepths(members.map(depthOf)),
  }));
  const all = distinctDepths(family.map(depthOf));
  const usual = median(segments.flatMap(({ depths }) => gapsOf(depths))) ?? median(gapsOf(all));
  found.depth += all.length;
  for (const { members, depths } of segments) {
    found.repeated ||=
      new Set(members.map(({ sheet }) => sheet.origin.map((value) => Math.round(value / SAME_POSITION)).join())).size <
      members.length;
    for (const member of members) {
      const { frame, sheet, between, thickness, isUneven } = member;
      const spacing = between ?? (thickness && usual ? Math.min(thickness, usual) : (thickness ?? usual));
      found.hasThickness &&= spacing !== undefined;
      const at = Math.max(0, firstAtLeast(depths, depthOf(member) + SAME_POSITION / 2) - 1);
      const taken = spacing ?? NOMINAL_THICKNESS;
      const reach = reachOf(depths, at, taken, JOINED * taken);
      const { before, after } = isUneven && between ? offCentre(reach, between, depths, at) : reach;
      frame.place = dot(sheet.axes[2], normal) > 0 ? { sheet, before, after } : { sheet, before: after, after: before };
      found.frames.push(frame);
    }
  }
}

/** `onlySegment` is for frames that name none. A label map's frames name none either, and hold them all. */
export async function segmentationFramesOf(
  { dataset, image, warn }: ObjectFile,
  { isLabelMap, onlySegment, signal }: { isLabelMap: boolean; onlySegment?: number; signal?: AbortSignal },
): Promise<SegmentationFrames> {
  const count = image.frameCount;
  if (count > MAX_PLACED_FRAMES) {
    throw new DicomError('limit-exceeded', `The segmentation has ${count} frames; the limit is ${MAX_PLACED_FRAMES}.`);
  }
  const described = itemsOf(dataset, 'PerFrameFunctionalGroupsSequence').length;
  if (count > Math.max(1, described)) {
    throw invalidObject(`The segmentation has ${count} frames, and says where only ${described} of them lie.`);
  }
  const tagsOf = frameTagsOf(dataset);
  const found: SegmentationFrames = { frames: [], hasThickness: true, repeated: false, depth: 0 };
  const positioned: Positioned[] = [];
  const counts = new Map<number | undefined, number>();
  const pace = pacer(signal);
  for (let index = 0; index < count; index++) {
    const tags = tagsOf(index);
    const segment = isLabelMap
      ? undefined
      : (numberIn(tags, 'SegmentIdentificationSequence', 'ReferencedSegmentNumber') ?? onlySegment);
    if (!isLabelMap && segment === undefined)
      throw invalidObject(`Frame ${index} of the segmentation names no segment.`);
    counts.set(segment, (counts.get(segment) ?? 0) + 1);
    let references: Reference[] | undefined;
    const frame: SegmentationFrame = {
      index,
      segment,
      references: () => (references ??= referencesOf(tagsOf(index), () => counts.get(segment) === 1)),
    };
    const plane = planeOf(tags, warn);
    const spacing = plane && spacingOf(tags, warn).spacing;
    if (plane && spacing) {
      const between = Math.abs(numberIn(tags, 'PixelMeasuresSequence', 'SpacingBetweenSlices') ?? 0) || undefined;
      const isUneven = itemsOf(tags.group, 'PixelMeasuresSequence').length > 0;
      positioned.push({ frame, sheet: sheetOf(plane, spacing), between, isUneven, thickness: plane.thickness });
    } else found.frames.push(frame);
    if (index % 256 === 255) await pace();
  }
  const lost = found.frames.find((frame) => frame.references().length === 0);
  if (lost)
    throw invalidObject(`Frame ${lost.index} of the segmentation has neither a position nor an image to lie on.`);
  for (const family of familiesOf(positioned)) place(family, found);
  return found;
}
