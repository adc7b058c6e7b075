// Finds the planes that closed contours were drawn on, and how far each reaches.
import { DicomError } from '@roentgen/core';
import type { Vector3 } from '@roentgen/image';
import { addScaled, dot, gapsOf, norm, normalize, SAME_POSITION, usualGap } from '@roentgen/image/internal';
import { areaVectorOf, basisAround, flatten, type Prism } from '../geometry/prism.ts';
import type { Reach } from '../geometry/reach.ts';
import type { Roi } from './contours.ts';

export interface ContourPlane extends Prism {
  /** Whether its reach comes from the spacing of the planes. If not, it is nominal. */
  hasThickness: boolean;
}

interface Contour {
  roi: Roi;
  points: ArrayLike<number>;
  area: Vector3;
}

interface Family {
  frameOfReferenceUid?: string;
  /** The sum of its contours' area vectors, in which the rounding of each evens out. */
  area: Vector3;
  contours: Contour[];
}

const MAX_ORIENTATIONS = 1000;
/** The cosine of 2°. */
const ALIKE = 0.9994;
/** A small contour's normal is mostly rounding. It joins a family across whose normal it is this flat, in millimetres. */
const FLAT = 0.2;
/** Planes further apart than this are not neighbouring slices, but separate findings. */
const WIDEST_SPACING = 15;
const NOMINAL_THICKNESS = 1;
/** A gap below this many times the spacing has no slice missing, even if positions are rounded to whole millimetres. */
const JOINED = 1.75;

function familiesOf(rois: readonly Roi[]): Family[] {
  const contours = rois.flatMap((roi) => roi.closed.map((points) => ({ roi, points, area: areaVectorOf(points) })));
  const families: Family[] = [];
  for (const contour of contours.sort((a, b) => norm(b.area) - norm(a.area))) {
    const { roi, points, area } = contour;
    const candidates = families.filter((family) => family.frameOfReferenceUid === roi.frameOfReferenceUid);
    const family =
      candidates.find((each) => Math.abs(dot(normalize(each.area), area)) > ALIKE * norm(area)) ??
      candidates.slice(0, 8).find((each) => flatten(points, basisAround(normalize(each.area))).spread < FLAT);
    if (family) {
      family.area = addScaled(family.area, area, dot(family.area, area) < 0 ? -1 : 1);
      family.contours.push(contour);
    } else
      families.push({
        frameOfReferenceUid: roi.frameOfReferenceUid,
        area: norm(area) > 1e-9 ? area : normalOfCorners(points),
        contours: [contour],
      });
    if (families.length > MAX_ORIENTATIONS) {
      throw new DicomError(
        'limit-exceeded',
        `The contours lie in more than ${MAX_ORIENTATIONS} orientations, which is the limit.`,
      );
    }
  }
  return families;
}

/** For a contour whose loops cancel, as a figure of eight's do: that of its first corner, or any for a straight line. */
function normalOfCorners(points: ArrayLike<number>): Vector3 {
  for (let i = 0; i + 9 <= points.length; i += 3) {
    const area = areaVectorOf(Array.from({ length: 9 }, (_, n) => points[i + n]));
    if (norm(area) > 1e-9) return area;
  }
  return [0, 0, 1];
}

/** Half the usual gap each way. Three like gaps in a row are a change of spacing, and not slices that were left out. */
function reachesOf(depths: number[], usual: number): Reach[] {
  const gaps = gapsOf(depths);
  const isLike = (a: number, b: number): boolean => Math.abs(a - b) < 0.05 * a;
  const halves = gaps.map((gap, i) => {
    const lasts = [-2, -1, 0].some((from) => [0, 1, 2].every((n) => isLike(gap, gaps[i + from + n])));
    return gap < JOINED * usual || (lasts && gap <= WIDEST_SPACING) ? gap / 2 : undefined;
  });
  const open = (other: number | undefined): number =>
    other !== undefined && other >= (JOINED * usual) / 2 ? other : usual / 2;
  return depths.map((_, i) => ({ before: halves[i - 1] ?? open(halves[i]), after: halves[i] ?? open(halves[i - 1]) }));
}

/** Each ROI's planes, ascending. Its contours on one plane share one, and so combine even-odd. */
export function contourPlanesOf(rois: readonly Roi[]): Map<Roi, ContourPlane[]> {
  const planes = new Map(rois.map((roi) => [roi, [] as ContourPlane[]]));
  for (const family of familiesOf(rois)) {
    const largest = family.area.reduce((a, b) => (Math.abs(b) > Math.abs(a) ? b : a));
    const basis = basisAround(normalize(addScaled([0, 0, 0], family.area, Math.sign(largest))));
    const flat = family.contours
      .map(({ roi, points }) => ({ roi, ...flatten(points, basis) }))
      .sort((a, b) => a.depth - b.depth);
    // Rounding that tilts contours also moves them.
    const tolerance = Math.max(
      2 * SAME_POSITION,
      flat.map(({ spread }) => spread).sort((a, b) => a - b)[flat.length >> 1] / 2,
    );
    const levels: (typeof flat)[] = [];
    for (const contour of flat) {
      const last = levels.at(-1);
      if (last && contour.depth - last[0].depth <= tolerance) last.push(contour);
      else levels.push([contour]);
    }
    const depths = levels.map((level) => level[level.length >> 1].depth);
    const usual = usualGap(depths) ?? Infinity;
    const hasThickness = usual <= WIDEST_SPACING;
    const reaches = reachesOf(depths, hasThickness ? usual : NOMINAL_THICKNESS);
    for (const [i, level] of levels.entries()) {
      for (const { roi, polygon } of level) {
        const own = planes.get(roi) as ContourPlane[];
        const last = own.at(-1);
        if (last?.basis === basis && last.depth === depths[i]) last.polygons.push(polygon);
        else own.push({ basis, depth: depths[i], ...reaches[i], hasThickness, polygons: [polygon] });
      }
    }
  }
  return planes;
}
