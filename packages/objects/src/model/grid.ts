// The pixels that a model's output lies on: those of a stack, or of a volume.
import type { FrameStack, Plane, Volume } from '@roentgen/image';
import { dot, isStack, normalOf, SAME_POSITION, usualGap } from '@roentgen/image/internal';
import { distinctDepths, firstAtLeast, reachOf } from '../geometry/reach.ts';
import { sheetOf } from '../geometry/sheet.ts';
import type { Space } from '../geometry/space.ts';
import type { PlacedSlice } from '../masks/resample.ts';

export interface SliceGrid {
  width: number;
  height: number;
  space: Space;
  /** One for each slice, in its order. Undefined for one with no position. */
  places: (PlacedSlice | undefined)[];
  /** Whether the slices' positions or tags tell how thick they are. */
  hasThickness: boolean;
}

export const isVolume = (input: unknown): input is Volume => typeof (input as Volume | null)?.reformat === 'function';

/** As in a volume, a gap of more than this many slices is left blank. */
const JOINED = 3.5;

function placesOf(
  planes: (Plane | undefined)[],
  spacing: { x: number; y: number } | undefined,
): Pick<SliceGrid, 'places' | 'hasThickness'> {
  const first = planes.find(Boolean);
  if (!first || !spacing) return { places: planes.map(() => undefined), hasThickness: false };
  const normal = normalOf(first);
  const depths = distinctDepths(planes.flatMap((plane) => (plane ? dot(plane.position, normal) : [])));
  const usual = usualGap(depths) ?? first.thickness;
  const places = planes.map((plane) => {
    if (!plane) return undefined;
    const at = Math.max(0, firstAtLeast(depths, dot(plane.position, normal) + SAME_POSITION / 2) - 1);
    return { sheet: sheetOf(plane, spacing), ...reachOf(depths, at, usual ?? 1, JOINED * (usual ?? 1)) };
  });
  return { places, hasThickness: usual !== undefined };
}

export async function gridOf(source: FrameStack | Volume, signal?: AbortSignal): Promise<SliceGrid> {
  if (isVolume(source)) {
    const { width, height, plane, positions, spacing } = source;
    const planes = positions.map((position) => ({ ...plane, position }));
    return { width, height, space: { frameOfReferenceUid: plane.frameOfReferenceUid }, ...placesOf(planes, spacing) };
  }
  const { width, height, spacing, dataset, plane } = await source.frame(0, { signal });
  const planes = Array.from(
    { length: source.frameCount },
    (_, i) => source.plane?.(i) ?? (source.frameCount === 1 ? plane : undefined),
  );
  return {
    width,
    height,
    space: { dataset, frameOfReferenceUid: plane?.frameOfReferenceUid },
    ...placesOf(planes, spacing),
  };
}

/** Some slices in order along their normal. Undefined unless they are parallel, and each has a position of its own. */
export function solidOrder(places: SliceGrid['places'], indices: readonly number[]): number[] | undefined {
  const normal = places[indices[0]]?.sheet.axes[2];
  const depths = new Map<number, number>();
  for (const index of indices) {
    const { sheet } = places[index] ?? {};
    if (!normal || !sheet || Math.abs(dot(sheet.axes[2], normal)) < 0.9999) return undefined;
    depths.set(index, dot(sheet.origin, normal));
  }
  if (distinctDepths([...depths.values()]).length < indices.length) return undefined;
  return [...depths].sort((a, b) => a[1] - b[1]).map(([index]) => index);
}

/** The frames of each time point or echo. Undefined for a volume, and for a stack with no repeats. */
export const framesByRepeat = (source: FrameStack | Volume | undefined): number[][] | undefined =>
  (isStack(source) ? source.repeats : undefined)?.map(({ frameIndices = [] }) =>
    frameIndices.filter((index) => index !== undefined),
  );
