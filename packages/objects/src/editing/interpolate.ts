// Fills the frames that the reader skipped, in whichever plane they drew.
import { DicomError } from '@roentgen/core';
import type { Frame, Point } from '@roentgen/image';
import { aspectOf, dot, norm, pacer } from '@roentgen/image/internal';
import { type Span, shapesBetween } from '@roentgen/measure';
import { type Sheet, sheetOf } from '../geometry/sheet.ts';
import { type Mark, markAsStored, markByPosition } from '../masks/sliced-mask.ts';
import { checkEdit, ink, type Labels, type Marks, marksOf } from './ink.ts';
import { laySpans } from './lay-spans.ts';
import { depthsShown, framesAround, type Surface, surfaceOf, type VoxelTaker } from './surface.ts';
import type { EditOptions } from './types.ts';

/** Parallel frames, in order. */
interface Frames {
  depths: number[];
  spacing: Point;
  /** On how many frames one voxel can show. Of those, only the one that was drawn on has the whole shape. */
  spread: number;
  trace(at: number, mark: Mark): Promise<void>;
  lay(at: number, spans: Span[], take: VoxelTaker): void;
}

/** Frames with no position are taken in the order of the stack, so a loop is interpolated in time. */
function ownFrames({ grid, mask }: Labels, { target, sheet, slices }: Surface, index: number): Frames {
  const isSolid = slices.length > 1;
  const indices = isSolid ? slices.map((slice) => slice.index) : framesAround(grid, index);
  return {
    depths: indices.map((_, at) => (isSolid ? dot(slices[at].sheet.origin, sheet.axes[2]) : at)),
    spacing: target.frame.spacing ?? { x: 1, y: aspectOf(target.frame) },
    spread: 1,
    trace: (at, mark) => markAsStored(mask, [{ index: indices[at] }], mark, target.signal),
    lay(at, spans, take) {
      for (const [y, from, to] of spans) {
        if (y >= 0 && y < grid.height) take(indices[at], y, Math.max(0, from), Math.min(grid.width, to));
      }
    },
  };
}

function otherFrames({ grid, mask }: Labels, { target, sheet, slices }: Surface): Frames {
  const { stack } = target;
  const spacing = { x: norm(sheet.across), y: norm(sheet.down) };
  const normal = sheet.axes[2];
  const depthOf = ({ origin }: Sheet): number => dot(origin, normal);
  const sheets = Array.from({ length: stack?.frameCount ?? 0 }, (_, index) => stack?.plane?.(index))
    .flatMap((plane) => (plane ? sheetOf(plane, spacing) : []))
    .sort((a, b) => depthOf(a) - depthOf(b));
  const depths = sheets.map(depthOf);
  const step = depths.slice(1).reduce((least, depth, at) => Math.min(least, depth - depths[at]), Infinity);
  if (sheets.length === 0 || !(step > 0) || sheets.some(({ axes }) => dot(axes[2], normal) < 0.9999)) {
    throw new DicomError('not-editable', 'Interpolation needs the `stack` of parallel frames that were drawn on.');
  }
  const [low, high] = depthsShown(slices[slices.length >> 1], normal);
  const placed = slices.map((place) => ({ index: place.index, place }));
  return {
    depths,
    spacing,
    spread: Math.max(1, Math.ceil((high - low) / step - 1e-3)),
    trace: (at, mark) => markByPosition(mask, placed, { ...target, sheet: sheets[at] }, mark),
    lay(at, spans, take) {
      // Each voxel is decided by the frame that is nearest to its centre.
      const reach = [(depths[at - 1] - depths[at]) / 2, (depths[at + 1] - depths[at]) / 2] as const;
      laySpans(grid, slices, { sheet: sheets[at], spans }, () => reach, take);
    },
  };
}

const areaOf = (spans: readonly Span[]): number => spans.reduce((sum, [, from, to]) => sum + to - from, 0);

export async function interpolateSegment(labels: Labels, frame: Frame, options: EditOptions): Promise<number> {
  checkEdit(labels, options);
  const surface = surfaceOf(labels.grid, frame, options);
  const frames = surface.own ? ownFrames(labels, surface, surface.own.index) : otherFrames(labels, surface);
  const { depths, spread } = frames;
  const pace = pacer(options.signal);
  const shapes = depths.map((): Span[] => []);
  for (const [at, spans] of shapes.entries()) {
    await frames.trace(at, (segment, y, from, to) => segment === options.segment && spans.push([y, from, to]));
    await pace();
  }
  const areas = shapes.map(areaOf);
  function drawnNear(edge: number, way: number): number {
    let best = edge;
    for (let i = 1; i < spread && areas[edge + way * i] > 0; i++)
      if (areas[edge + way * i] > areas[best]) best = edge + way * i;
    return best;
  }

  const drawn = [...areas.keys()].filter((at) => areas[at] > 0);
  const marks: Marks = new Map();
  let filled = 0;
  for (const [i, after] of drawn.entries()) {
    if (!(after - drawn[i - 1] > 1)) continue;
    const [first, last] = [drawnNear(drawn[i - 1], -1), drawnNear(after, 1)];
    const shapeAt = shapesBetween(shapes[first], shapes[last], frames.spacing);
    for (let at = first + 1; at < last; at++) {
      const spans = shapeAt((depths[at] - depths[first]) / (depths[last] - depths[first]));
      marksOf((take) => frames.lay(at, spans, take), marks);
      if (spans.length > 0) filled++;
      await pace();
    }
  }
  return (await ink(labels, marks, { ...options, onlyEmpty: true })) ? filled : 0;
}
