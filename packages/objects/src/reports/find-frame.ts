// Which frame of the open images a report's coordinates are on, and where on it.
import { type Dataset, DicomError } from '@roentgen/core';
import { throwIfAborted } from '@roentgen/core/internal';
import { type FrameStack, type Plane, type Point, patientToPixel, type Vector3 } from '@roentgen/image';
import { dot, inOrder, itemsOf, normalOf, numberOf, subtract, textOf } from '@roentgen/image/internal';
import type { Place } from '@roentgen/measure';
import { targetOf } from '../geometry/target.ts';
import { sourceImagesOf } from '../writing/source-images.ts';
import type { StoredGraphic } from './findings.ts';

export interface Found extends Place {
  /** For each graphic, in the frame's pixels. */
  outlines: Point[][];
  /** What had to be chosen or changed to put it there. */
  doubts: string[];
}

export const unplaced = (reason: string): DicomError => new DicomError('unplaced-measurement', reason);

/** Millimetres that rounding may put a point off its plane. */
const ON_PLANE = 0.1;

const chunks = (data: number[], size: number): number[][] =>
  Array.from({ length: data.length / size }, (_, i) => data.slice(i * size, (i + 1) * size));

/** The series of each instance that the report lists as its evidence. PS3.3 C.17.2.1. */
function evidenceOf(report: Dataset): Map<string | undefined, string | undefined> {
  const series = (['CurrentRequestedProcedureEvidenceSequence', 'PertinentOtherEvidenceSequence'] as const)
    .flatMap((keyword) => itemsOf(report, keyword))
    .flatMap((study) => itemsOf(study, 'ReferencedSeriesSequence'));
  return new Map(
    series.flatMap((each) =>
      itemsOf(each, 'ReferencedSOPSequence').map(
        (image) => [textOf(image, 'ReferencedSOPInstanceUID'), textOf(each, 'SeriesInstanceUID')] as const,
      ),
    ),
  );
}

type Index = Map<string, { index: number; frame: number }[]>;

/** Where each instance is in a stack. A file that cannot be read is passed over. */
async function indexOf(stack: FrameStack, signal?: AbortSignal): Promise<Index> {
  const found: Index = new Map();
  const first = await stack.frame(0, { signal, priority: 'prefetch' }).catch(() => undefined);
  if (first?.cut) return found;
  const imageAt = first ? sourceImagesOf(stack, first, signal) : (index: number) => stack.frame(index, { signal });
  const indices = [...Array(stack.frameCount).keys()];
  const images = inOrder(indices, (index) => imageAt(index).catch(() => undefined), { concurrency: 8, signal });
  for await (const [index, image] of images) {
    if (!image?.instance) continue;
    const { uid, frame } = image.instance;
    if (!found.get(uid)?.push({ index, frame })) found.set(uid, [{ index, frame }]);
  }
  return found;
}

export function frameFinder(report: Dataset, stacks: readonly FrameStack[], signal?: AbortSignal) {
  const evidence = evidenceOf(report);
  const cited = new Set(evidence.values());
  const indexes = new Map<FrameStack, Index>();
  const seriesOf = (stack: FrameStack): string | undefined =>
    'uid' in stack ? String(stack.uid) : textOf((stack as { dataset?: Dataset }).dataset, 'SeriesInstanceUID');
  const read = (stack: FrameStack, index: number) =>
    stack.frame(index, { signal }).catch((error: unknown) => {
      throwIfAborted(signal);
      throw unplaced(`its image cannot be read (${error instanceof Error ? error.message : error})`);
    });

  async function amongFrames(
    stack: FrameStack,
    indices: number[],
    outlines: Point[][],
  ): Promise<Place & Pick<Found, 'outlines'>> {
    for (const index of indices) {
      const frame = await read(stack, index);
      const { tile, width, height } = frame;
      if (!tile && indices.length > 1) throw unplaced('several images have the UID that it names');
      const moved = outlines.map((points) =>
        points.map(({ x, y }) => ({ x: x - (tile?.x ?? 0), y: y - (tile?.y ?? 0) })),
      );
      if (!tile || moved.flat().every(({ x, y }) => x >= 0 && y >= 0 && x <= width && y <= height))
        return { stack, index, frame, outlines: moved };
    }
    throw unplaced('it is not within one slice of its mosaic');
  }

  async function byImage(graphics: StoredGraphic[]): Promise<Found> {
    const [{ images = [], isOnSlide }] = graphics;
    if (images.length === 0) throw unplaced('it names no image');
    if (isOnSlide) throw unplaced('it is in the coordinates of a whole slide');
    const outlines = graphics.map(({ data }) => chunks(data, 2).map(([x, y]) => ({ x, y })));
    for (const { uid, frames } of images) {
      const isLikely = (stack: FrameStack): number => +(seriesOf(stack) === evidence.get(uid));
      for (const stack of stacks.toSorted((a, b) => isLikely(b) - isLikely(a))) {
        if (!indexes.has(stack)) indexes.set(stack, await indexOf(stack, signal));
        const all = indexes.get(stack)?.get(uid);
        if (!all) continue;
        const count = numberOf((await read(stack, all[0].index)).dataset, 'NumberOfFrames') ?? 1;
        const wanted = count > 1 ? (frames[0] ?? 1) - 1 : 0;
        const indices = all.filter(({ frame }) => frame === wanted).map(({ index }) => index);
        if (indices.length === 0) continue;
        const isForSeveral = images.length > 1 || (count > 1 && frames.length !== 1);
        const doubts = isForSeveral ? ['it is for several frames, and is put on the first'] : [];
        return { ...(await amongFrames(stack, indices, outlines)), doubts };
      }
    }
    throw unplaced('its image is not open');
  }

  /** How far the points are from a plane, or Infinity if they are not parallel to it. */
  function offsetFrom(plane: Plane, positions: Vector3[]): number {
    const normal = normalOf(plane);
    const depths = positions.map((position) => dot(subtract(position, plane.position), normal));
    return depths.every((depth) => Math.abs(depth - depths[0]) <= ON_PLANE) ? Math.abs(depths[0]) : Infinity;
  }

  async function byPosition(graphics: StoredGraphic[]): Promise<Found> {
    const [{ frameOfReferenceUid }] = graphics;
    const positions = graphics.map(({ data }) => chunks(data, 3).map(([x, y, z]): Vector3 => [x, y, z]));
    const inSpace = stacks.filter(
      (stack) => frameOfReferenceUid && stack.plane?.(0)?.frameOfReferenceUid === frameOfReferenceUid,
    );
    if (inSpace.length === 0) throw unplaced('no image in its frame of reference is open');
    const all = positions.flat();
    const nearest = inSpace.flatMap((stack) => {
      const offsets = Array.from({ length: stack.frameCount }, (_, index) => {
        const plane = stack.plane?.(index);
        return plane ? offsetFrom(plane, all) : Infinity;
      });
      const offset = offsets.reduce((least, each) => Math.min(least, each), Infinity);
      const indices = [...offsets.keys()].filter((index) => offsets[index] < offset + 1e-3);
      const rank = 2 * +!(cited.size > 0 && cited.has(seriesOf(stack))) + +(offset > ON_PLANE);
      return indices.length > 0 ? { stack, indices, offset, rank } : [];
    });
    for (const { stack, indices, offset, rank } of nearest.sort((a, b) => a.rank - b.rank)) {
      const [index] = indices;
      const frame = await read(stack, index);
      const { thickness = 0 } = targetOf(frame, { stack, index });
      if (!frame.spacing || offset > Math.max(ON_PLANE, thickness / 2 + 1e-3)) continue;
      const isChosen = indices.length > 1 || nearest.some((other) => other.stack !== stack && other.rank === rank);
      const doubts = [
        offset > ON_PLANE && `it is moved by ${offset.toFixed(2)} mm, on to the nearest slice`,
        isChosen && 'several images are at its position, and it is put on the first',
        !isChosen && rank > 1 && cited.size > 0 && !frame.cut && 'it is put on a series that the report does not name',
      ].filter((doubt) => doubt !== false);
      const outlines = positions.map((each) => each.map((position) => patientToPixel(frame, position) as Point));
      return { stack, index, frame, outlines, doubts };
    }
    throw unplaced('it lies in the plane of no open image');
  }

  return (graphics: StoredGraphic[]): Promise<Found> => {
    if (
      new Set(graphics.map(({ images, frameOfReferenceUid }) => JSON.stringify(images ?? frameOfReferenceUid))).size > 1
    )
      throw unplaced('its two lines are on different images');
    return graphics[0].images ? byImage(graphics) : byPosition(graphics);
  };
}
