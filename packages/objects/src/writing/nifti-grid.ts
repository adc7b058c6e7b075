// The one affine that places a stack's pixels, or why there is none.
import { DicomError } from '@roentgen/core';
import type { FrameStack, Plane, Vector3, Volume } from '@roentgen/image';
import {
  addScaled,
  dot,
  gapsOf,
  inOrder,
  norm,
  normalOf,
  SAME_POSITION,
  scale,
  subtract,
} from '@roentgen/image/internal';
import { framesByRepeat, isVolume } from '../model/grid.ts';
import { checkLength, labelsByFrame, stackOfLabels } from './labels.ts';
import type { Snapshot } from './snapshot.ts';
import { type SourceImage, sourceImagesOf } from './source-images.ts';

type Slice = Pick<SourceImage, 'width' | 'height' | 'plane' | 'spacing'> & { index: number };

export interface NiftiGrid {
  width: number;
  height: number;
  /** For each volume of the file, the frames that are its slices. */
  volumes: number[][];
  spacing?: { x: number; y: number };
  /** In DICOM's patient coordinates: the steps along its three axes, and the centre of its first voxel. */
  affine?: [Vector3, Vector3, Vector3, Vector3];
}

const irregular = (cause: string): DicomError =>
  new DicomError('irregular-grid', `NIfTI cannot hold this grid, since ${cause}. A SEG can.`);

/** How far a voxel may lie from where the affine puts it: more than rounding, and a small part of a voxel. */
const toleranceOf = (step: number): number => Math.max(2 * SAME_POSITION, step / 20);

const planeOf = ({ plane }: Slice): Plane => plane as Plane;

const stepsOf = (slice: Slice): Vector3[] => [
  scale(planeOf(slice).rowDirection, slice.spacing?.x ?? 1),
  scale(planeOf(slice).columnDirection, slice.spacing?.y ?? 1),
];

const depthsOf = (slices: Slice[]): number[] =>
  slices.map((slice) => dot(planeOf(slice).position, normalOf(planeOf(slices[0]))));

/** A file may store its frames in any order. Those that already run one way are left so. */
function inLine(slices: Slice[]): Slice[] {
  const depths = depthsOf(slices);
  if (gapsOf(depths).every((gap) => gap < 0)) return slices;
  return [...slices.keys()].sort((a, b) => depths[a] - depths[b]).map((i) => slices[i]);
}

function affineOf(slices: Slice[]): NonNullable<NiftiGrid['affine']> {
  const [first, last] = [planeOf(slices[0]), planeOf(slices[slices.length - 1])];
  const [across, down] = stepsOf(slices[0]);
  const through =
    slices.length > 1
      ? scale(subtract(last.position, first.position), 1 / (slices.length - 1))
      : scale(normalOf(first), first.thickness ?? 1);
  return [across, down, through, first.position];
}

function checkFit(slices: Slice[], [across, down, through, origin]: NonNullable<NiftiGrid['affine']>): void {
  const inPlane = toleranceOf(Math.min(norm(across), norm(down)));
  for (const slice of slices) {
    const [x, y] = stepsOf(slice);
    if (Math.max(norm(subtract(x, across)) * slice.width, norm(subtract(y, down)) * slice.height) > inPlane)
      throw irregular(`frame ${slice.index} differs from the first in its orientation or its pixel spacing`);
  }
  const gaps = gapsOf(depthsOf(slices))
    .map(Math.abs)
    .sort((a, b) => a - b);
  if (gaps[0] < SAME_POSITION) throw irregular('several of its frames are at one position');
  for (const [z, slice] of slices.entries()) {
    const off = subtract(planeOf(slice).position, addScaled(origin, through, z));
    const normal = normalOf(planeOf(slice));
    const along = dot(off, normal);
    if (Math.abs(along) <= toleranceOf(norm(through)) && norm(addScaled(off, normal, -along)) <= inPlane) continue;
    const [least, most] = [gaps[0], gaps[gaps.length - 1]].map((gap) => Number(gap.toFixed(2)));
    throw irregular(
      most > least
        ? `the gaps between its slices are uneven, from ${least} to ${most} mm`
        : `frame ${slice.index} lies ${norm(off).toFixed(2)} mm out of line`,
    );
  }
}

async function slicesOf(source: FrameStack | Volume, snapshot: Snapshot, signal?: AbortSignal): Promise<Slice[]> {
  if (isVolume(source)) {
    const { width, height, plane, positions, spacing } = source;
    checkLength(snapshot, width, height, positions.length);
    return positions.map((position, index) => ({ width, height, spacing, index, plane: { ...plane, position } }));
  }
  const first = await source.frame(0, { signal });
  checkLength(snapshot, first.width, first.height, source.frameCount);
  const slices: Slice[] = [];
  const indices = [...Array(source.frameCount).keys()];
  const images = inOrder(indices, sourceImagesOf(source, first, signal), { concurrency: 8, signal });
  for await (const [index, { width, height, plane, spacing }] of images) {
    if (width !== first.width || height !== first.height) throw irregular(`frame ${index} is of another size`);
    slices.push({ width, height, plane, spacing, index });
  }
  return slices;
}

/** Labels on one repeat make one volume, as masks mostly are. Labels on several make a volume for every repeat. */
function volumesOf(source: FrameStack | Volume, labels: number[][]): number[][] {
  const all = framesByRepeat(source) ?? [];
  if (all.flat().length !== labels.length) return [[...labels.keys()]];
  const labelled = all.filter((indices) => indices.some((index) => labels[index].length > 0));
  if (labelled.length <= 1) return [labelled[0] ?? all[0]];
  if (all.some(({ length }) => length !== all[0].length)) throw irregular('its repeats differ in their slices');
  return all;
}

export async function niftiGridOf(
  given: FrameStack | Volume,
  snapshot: Snapshot,
  signal?: AbortSignal,
): Promise<NiftiGrid> {
  const source = isVolume(given) ? given : await stackOfLabels(given, snapshot, signal);
  const slices = await slicesOf(source, snapshot, signal);
  const [{ width, height, spacing }] = slices;
  const volumes = volumesOf(source, await labelsByFrame(snapshot, width * height, signal));
  if (!slices.every((slice) => slice.plane && slice.spacing)) return { width, height, spacing, volumes };
  const sorted = volumes.map((indices) => inLine(indices.map((index) => slices[index])));
  const affine = affineOf(sorted[0]);
  for (const each of sorted) checkFit(each, affine);
  return { width, height, spacing, affine, volumes: sorted.map((each) => each.map(({ index }) => index)) };
}
