// What of a ROI's contour planes lies on a frame.
import type { Vector3 } from '@roentgen/image';
import { dot, norm, pacer } from '@roentgen/image/internal';
import { fillPolygons, measurePolygons, medianOf, type Polygon } from '../geometry/polygons.ts';
import { areParallel, cutPrism, depthRamp, type Prism, positionIn, projectPrism, rampAt } from '../geometry/prism.ts';
import type { Sheet } from '../geometry/sheet.ts';
import { cornersAround, sheetOrRefuse, sheetsThrough, type Target } from '../geometry/target.ts';
import type { Mark } from '../masks/sliced-mask.ts';
import type { ContourPlane } from './planes.ts';

export interface Outlined {
  number: number;
  planes: readonly ContourPlane[];
}

const isParallel = ({ basis }: Prism, { axes }: Sheet): boolean => areParallel(basis[2], axes[2]);

/** Whether a frame shows a ROI as its outlines were drawn: it is no slab, and stays within one plane's reach. */
export function showsAsDrawn({ planes }: Outlined, target: Target): boolean {
  const sheet = sheetOrRefuse(target);
  const isLevel = (plane: ContourPlane): boolean => {
    const { perColumn, perRow } = depthRamp(plane, sheet);
    const rise = Math.abs(perColumn) * target.width + Math.abs(perRow) * target.height;
    return isParallel(plane, sheet) && rise < Math.max(1, plane.before + plane.after);
  };
  return !target.frame.cut?.slab && planes.every(isLevel);
}

/** A plane with no thickness of its own shows on the slice that it passes through. */
function reaching(plane: ContourPlane, sheet: Sheet, { thickness }: Target): Prism {
  if (plane.hasThickness || !thickness) return plane;
  const half = isParallel(plane, sheet)
    ? thickness / 2
    : Math.max(plane.after, norm(sheet.across) / 2, norm(sheet.down) / 2);
  return { ...plane, before: half, after: half };
}

/** On the series that they were drawn on, a slice that was left out stays bare. */
export function outlinesOn({ planes }: Outlined, target: Target, isOwnSeries: boolean): Polygon[] {
  const sheet = sheetOrRefuse(target);
  const most = isOwnSeries && target.thickness ? Math.max(0.5, target.thickness / 2) : Infinity;
  const near = planes
    .map((plane) => ({
      prism: reaching(plane, sheet, target),
      off: rampAt(depthRamp(plane, sheet), target.width / 2, target.height / 2),
    }))
    .filter(({ prism, off }) => off >= -prism.before && off < prism.after && Math.abs(off) <= most + 1e-3);
  return near.length > 0
    ? projectPrism(near.reduce((a, b) => (Math.abs(b.off) < Math.abs(a.off) ? b : a)).prism, sheet)
    : [];
}

function* positionsOf(planes: readonly Prism[]): Generator<Vector3> {
  for (const plane of planes) {
    for (const points of plane.polygons)
      for (let i = 0; i < points.length; i += 2) yield positionIn(plane, points[i], points[i + 1]);
  }
}

export async function markOutlined({ number, planes }: Outlined, target: Target, mark: Mark): Promise<void> {
  const { width, height } = target;
  const own = sheetOrRefuse(target);
  const inSlab = target.frame.cut?.slab ? planes : [];
  const thinnest = inSlab.reduce((least, { before, after }) => Math.min(least, before + after), Infinity);
  const thickest = inSlab.reduce((most, { before, after }) => Math.max(most, before, after), 0);
  const isAcross = inSlab.some(({ basis }) => Math.abs(dot(basis[2], own.axes[2])) < 0.99);
  const step = Math.min(thinnest, isAcross ? norm(own.across) : Infinity);
  const pace = pacer(target.signal);
  for (const sheet of sheetsThrough(target, step, cornersAround(positionsOf(inSlab), thickest))) {
    for (const plane of planes) {
      const polygons = cutPrism(inSlab.length > 0 ? plane : reaching(plane, sheet, target), sheet, width, height);
      fillPolygons(polygons, width, height, (y, from, to) => mark(number, y, from, to));
    }
    await pace();
  }
}

/** The volume in millilitres, if every plane has a thickness, and a point inside on the middle plane. */
export async function measureOutlined(
  planes: readonly ContourPlane[],
  signal?: AbortSignal,
): Promise<{ volume?: number; position?: Vector3 }> {
  const pace = pacer(signal);
  const found: ReturnType<typeof measurePolygons>[] = [];
  for (const { polygons } of planes) {
    found.push(measurePolygons(polygons));
    await pace();
  }
  const parts = planes.map(({ before, after }, i) => (found[i].area * (before + after)) / 1000);
  const middle = medianOf(parts);
  const inside = found[middle]?.inside;
  // Outlines of one organ in two orientations would count it twice.
  const isSolid =
    planes.length > 0 && planes.every(({ hasThickness, basis }) => hasThickness && basis === planes[0].basis);
  return {
    volume: isSolid ? parts.reduce((sum, part) => sum + part) : undefined,
    position: inside && positionIn(planes[middle], ...inside),
  };
}
