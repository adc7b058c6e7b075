// Plain boxes and polygons, such as a detector's findings.
import { DicomError } from '@roentgen/core';
import type { Point, Vector3 } from '@roentgen/image';
import { addScaled, dot, norm, normalize, scale, subtract } from '@roentgen/image/internal';
import type { LayerPath } from '@roentgen/render/internal';
import { colorFor } from '../colors.ts';
import { measurePolygons, type Polygon } from '../geometry/polygons.ts';
import {
  areaVectorOf,
  areParallel,
  basisAround,
  cutPrism,
  flatten,
  type Prism,
  positionIn,
  projectPrism,
} from '../geometry/prism.ts';
import { positionOf } from '../geometry/sheet.ts';
import { checkSpace } from '../geometry/space.ts';
import { sheetOrRefuse, type Target, unplaced } from '../geometry/target.ts';
import type { LayerData } from '../layers/layer-data.ts';
import { shownSegments } from '../layers/segments.ts';
import { opacitiesOf } from '../layers/style.ts';
import type { LayerBox, LayerOptions, LayerPolygon } from '../layers/types.ts';
import { gridOf, type SliceGrid } from './grid.ts';

/** A shape in the patient. A polygon in patient coordinates has no thickness. */
interface Solid {
  prism: Prism;
  middle: Vector3;
}

interface Shape {
  /** In image coordinates, if it was given in those. */
  polygon?: Polygon;
  frame?: number;
  solid?: Solid;
}

const invalid = (message: string): DicomError => new DicomError('invalid-argument', message);

function solidOf(points: number[], before: number, after: number, normal: Vector3 = areaVectorOf(points)): Solid {
  if (!(norm(normal) > 0)) throw invalid('A polygon in patient coordinates must enclose an area.');
  const basis = basisAround(normalize(normal));
  const { polygon, depth, spread } = flatten(points, basis);
  if (spread > 1) throw invalid(`A polygon must lie in one plane, and one is ${spread.toFixed(1)} mm out of it.`);
  const prism = { basis, depth, before, after, polygons: [polygon] };
  const inside = positionIn(prism, ...(measurePolygons([polygon]).inside ?? [polygon[0], polygon[1]]));
  return { prism, middle: addScaled(inside, basis[2], (after - before) / 2) };
}

/** One that is on every frame reaches through them all. */
function solidOnGrid(polygon: number[], frame: number | undefined, { places }: SliceGrid): Solid | undefined {
  const [first, last] = [places[frame ?? 0], places[frame ?? places.length - 1]];
  if (!first || !last) return undefined;
  const points = polygon.flatMap((x, i) => (i & 1 ? [] : positionOf(first.sheet, x, polygon[i + 1])));
  const normal = first.sheet.axes[2];
  const offset = subtract(last.sheet.origin, first.sheet.origin);
  const depth = dot(offset, normal);
  // Tilted slices would make it lean.
  if (norm(subtract(offset, scale(normal, depth))) > norm(first.sheet.across)) return undefined;
  return solidOf(points, first.before + Math.max(0, -depth), first.after + Math.max(0, depth), normal);
}

function shapeOf(given: LayerBox | LayerPolygon, grid: SliceGrid | undefined): Shape {
  const corners: readonly (Point | Vector3)[] = 'points' in given ? given.points : [given.from, given.to];
  const inPatient = corners.every((corner) => corner && 'length' in corner && corner.length === 3);
  const numbers = corners.flatMap((corner) =>
    inPatient ? Array.from(corner as Vector3) : [(corner as Point)?.x, (corner as Point)?.y],
  );
  if (!numbers.every(Number.isFinite) || ('points' in given && corners.length < 3)) {
    throw invalid('A box has two corners and a polygon three or more, all as { x, y } or all as [x, y, z].');
  }
  if (inPatient) {
    if ('points' in given) return { solid: solidOf(numbers, 0, 0) };
    const [x0, y0, z0, x1, y1, z1] = numbers;
    const [z, half] = [(z0 + z1) / 2, Math.abs(z1 - z0) / 2];
    return { solid: solidOf([x0, y0, z, x1, y0, z, x1, y1, z, x0, y1, z], half, half, [0, 0, 1]) };
  }
  const { frame } = given;
  if (frame !== undefined && !(Number.isInteger(frame) && frame >= 0 && frame < (grid?.places.length ?? Infinity))) {
    throw invalid(`A shape is on frame ${frame}, which its stack does not have.`);
  }
  const [x0, y0, x1, y1] = numbers;
  const polygon = 'points' in given ? numbers : [x0, y0, x1, y0, x1, y1, x0, y1];
  return { polygon, frame, solid: grid && solidOnGrid(polygon, frame, grid) };
}

/** Just under half, so that a shape which ends between two slices is on one of them only. */
const INTO_SLICE = 0.499;

/** A shape shows on each slice that it reaches into, as it is cut there nearest to its middle. */
function cutSolid({ prism, middle }: Solid, target: Target): Polygon[] {
  const sheet = sheetOrRefuse(target);
  const { width, height, thickness = 1 } = target;
  const normal = sheet.axes[2];
  const off = dot(subtract(middle, sheet.origin), normal);
  const isFlat = prism.before + prism.after === 0;
  if (isFlat && areParallel(prism.basis[2], normal))
    return Math.abs(off) <= thickness / 2 ? projectPrism(prism, sheet) : [];
  const moved = {
    ...sheet,
    origin: addScaled(sheet.origin, normal, Math.sign(off) * Math.min(Math.abs(off), INTO_SLICE * thickness)),
  };
  return cutPrism(isFlat ? { ...prism, before: 0.05, after: 0.05 } : prism, moved, width, height);
}

export async function shapesLayer(
  { boxes = [], polygons = [], grid: source }: LayerOptions,
  signal?: AbortSignal,
): Promise<LayerData> {
  const grid = source && (await gridOf(source, signal));
  const given = [...boxes, ...polygons];
  const shapes = given.map((each) => shapeOf(each, grid));
  // Findings of one kind share a colour.
  const kinds = new Map([...new Set(given.map(({ label }) => label))].map((label, i) => [label, i + 1]));
  const segments = given.map(({ label, color }, i) => ({
    number: i + 1,
    label: String(label ?? `${i < boxes.length ? 'Box' : 'Polygon'} ${i + 1}`),
    color: color ?? colorFor(kinds.get(label) ?? 1),
  }));

  function linesOf({ polygon, frame, solid }: Shape, target: Target): Polygon[] {
    const isOnGrid = !source || target.stack === source || (!target.stack && !target.frame.cut);
    const index = target.index ?? (grid?.places.length === 1 ? 0 : undefined);
    if (polygon && isOnGrid && (frame === undefined || index !== undefined))
      return (frame ?? index) === index ? [polygon] : [];
    if (!solid) throw unplaced('its shapes are in the image coordinates of frames that have no place on this one');
    if (polygon && grid) checkSpace(grid.space, target);
    return cutSolid(solid, target);
  }

  return {
    kind: 'shapes',
    name: 'Shapes',
    space: grid?.space ?? {},
    segments,
    style: { fill: false, outline: true },
    warnings: [],
    async contents(target, style) {
      const paths = shownSegments(segments, style).flatMap(({ number, label, color }): LayerPath[] => {
        const lines = linesOf(shapes[number - 1], target);
        const isNamed = (style.segments?.[number]?.label ?? given[number - 1].label) !== undefined;
        return lines.length > 0 ? [{ lines, closed: true, color, text: isNamed ? label : undefined }] : [];
      });
      return paths.length > 0 ? [{ type: 'paths', paths, ...opacitiesOf(style) }] : [];
    },
    async findSegment(segment, { stack }) {
      const { solid, frame } = shapes[segment - 1];
      return { position: solid?.middle, frame: !source || stack === source ? frame : undefined };
    },
  };
}
