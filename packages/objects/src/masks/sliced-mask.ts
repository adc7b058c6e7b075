// Segments that are stored as slices of pixels: a SEG, an array of labels, a NIfTI label map.
import type { Vector3 } from '@roentgen/image';
import { norm, pacer } from '@roentgen/image/internal';
import { medianOf } from '../geometry/polygons.ts';
import { pixelArea, positionOf } from '../geometry/sheet.ts';
import { cornersAround, sheetsThrough, type Target } from '../geometry/target.ts';
import { meets, type PlacedSlice, resampleRuns } from './resample.ts';
import type { RunStore } from './run-store.ts';
import { forEachRun, type Runs } from './runs.ts';

export interface MaskSlice {
  /** In the store. */
  index: number;
  /** Absent where the runs' values are the segments' numbers. */
  segment?: number;
  place?: PlacedSlice;
}

export interface SlicedMask {
  width: number;
  height: number;
  store: RunStore;
}

/** Takes some pixels of a row that are inside a segment. */
export type Mark = (segment: number, y: number, from: number, to: number) => void;

/** Marks slices that lie on a frame pixel for pixel. */
export const markAsStored = (
  mask: SlicedMask,
  slices: readonly MaskSlice[],
  mark: Mark,
  signal?: AbortSignal,
): Promise<void> =>
  mask.store.each(
    slices,
    ({ segment }, runs) => forEachRun(runs, (y, from, to, value) => mark(segment ?? value, y, from, to)),
    signal,
  );

function* cornersOf({ width, height }: SlicedMask, places: readonly PlacedSlice[]): Generator<Vector3> {
  for (const { sheet } of places)
    for (const x of [0, width]) for (const y of [0, height]) yield positionOf(sheet, x, y);
}

/** Marks what of the slices lies on a frame by position. On a slab, that is all within it. */
export async function markByPosition(
  mask: SlicedMask,
  slices: readonly MaskSlice[],
  target: Target,
  mark: Mark,
): Promise<void> {
  const { width, height, signal } = target;
  const places = target.frame.cut?.slab ? slices.flatMap(({ place }) => place ?? []) : [];
  const thickest = places.reduce((most, { before, after }) => Math.max(most, before, after), 0);
  const step = places.reduce(
    (least, { sheet, before, after }) => Math.min(least, before + after, norm(sheet.across), norm(sheet.down)),
    Infinity,
  );
  const pace = pacer(signal);
  for (const sheet of sheetsThrough(target, step, cornersAround(cornersOf(mask, places), thickest))) {
    const frame = { sheet, width, height };
    const isOnFrame = meets(frame);
    await mask.store.each(
      slices.filter(({ place }) => place && isOnFrame(place)),
      ({ place, segment }, runs) =>
        resampleRuns(place as PlacedSlice, runs, frame, (y, from, to, value) => mark(segment ?? value, y, from, to)),
      signal,
    );
    await pace();
  }
}

const pixelCounts = /* @__PURE__ */ new WeakMap<Runs, Map<number, number>>();

/** A label map's slice is asked about once for each segment. */
function countIn(runs: Runs, value: number): number {
  let counts = pixelCounts.get(runs);
  if (!counts) {
    const found = new Map<number, number>();
    forEachRun(runs, (_, from, to, each) => found.set(each, (found.get(each) ?? 0) + to - from));
    pixelCounts.set(runs, found);
    counts = found;
  }
  return counts.get(value) ?? 0;
}

/** How many pixels of a segment each of its slices has. */
async function countsOf<Slice extends MaskSlice>(
  mask: SlicedMask,
  all: readonly Slice[],
  segment: number,
  signal?: AbortSignal,
): Promise<Map<Slice, number>> {
  const slices = all.filter((slice) => (slice.segment ?? segment) === segment);
  const counts = new Map(slices.map((slice) => [slice, 0]));
  await mask.store.each(
    slices,
    (slice, runs) => counts.set(slice, countIn(runs, slice.segment === undefined ? segment : 1)),
    signal,
  );
  return counts;
}

/** In millilitres. Undefined if some of it lies on a slice that has no place. */
export async function volumeOf(
  mask: SlicedMask,
  slices: readonly MaskSlice[],
  segment: number,
  signal?: AbortSignal,
): Promise<number | undefined> {
  let volume = 0;
  for (const [{ place }, count] of await countsOf(mask, slices, segment, signal)) {
    if (!place) return undefined;
    volume += count * pixelArea(place.sheet) * (place.before + place.after);
  }
  return volume / 1000;
}

/** A segment's middle slice, and the middle of its longest run in the middle row. That is inside, as a centroid may not be. */
export async function middleOf<Slice extends MaskSlice>(
  mask: SlicedMask,
  slices: readonly Slice[],
  segment: number,
  signal?: AbortSignal,
): Promise<{ slice: Slice; position?: Vector3 } | undefined> {
  const counts = await countsOf(mask, slices, segment, signal);
  const slice = [...counts.keys()][medianOf([...counts.values()])];
  if (!slice) return undefined;
  const own: { y: number; from: number; to: number }[] = [];
  await markAsStored(mask, [slice], (number, y, from, to) => number === segment && own.push({ y, from, to }), signal);
  const middleRow = own[medianOf(own.map(({ from, to }) => to - from))].y;
  const { y, from, to } = own
    .filter((run) => run.y === middleRow)
    .reduce((a, b) => (b.to - b.from > a.to - a.from ? b : a));
  return { slice, position: slice.place && positionOf(slice.place.sheet, ((from + to - 1) >> 1) + 0.5, y + 0.5) };
}
