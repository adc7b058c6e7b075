// Which of our shapes a report's outline is.
import { DicomError } from '@roentgen/core';
import type { Frame, Point } from '@roentgen/image';
import { aspectAt, between, distance, MAX_POINTS, type Measurement, type MeasurementType } from '@roentgen/measure';
import type { Finding, StoredGraphic } from './findings.ts';
import { factorOf } from './units.ts';

export interface Drawn extends Pick<Measurement, 'type' | 'points' | 'knownLength'> {
  /** How it differs from the report's outline. */
  doubt?: string;
}

export const unsupported = (reason: string): DicomError => new DicomError('unsupported-measurement', reason);

/** Pixels within which two stored points are one. */
const SAME = 0.01;
/** The polygon of a turned ellipse has this many corners, and so all but 0.02% of its area. */
const CORNERS = 180;
/** An outline of more points was traced. */
const MOST_CLICKED = 32;

/** The fewest and the most points of each Graphic Type. Cornerstone writes an arrow as a POINT with two. */
const COUNTS = new Map(
  Object.entries({
    POINT: [1, 2],
    MULTIPOINT: [1, MAX_POINTS],
    POLYLINE: [1, MAX_POINTS + 1],
    POLYGON: [3, MAX_POINTS + 1],
    CIRCLE: [2, 2],
    ELLIPSE: [4, 4],
  }),
);

export function checkGraphic({ type, data, images }: StoredGraphic): void {
  const [least, most] = COUNTS.get(type) ?? [];
  if (!least) throw unsupported(`no shape here is like its Graphic Type, ${type || 'which is missing'}`);
  const count = data.length / (images ? 2 : 3);
  if (!data.every(Number.isFinite)) throw unsupported('some of its coordinates are no numbers');
  if (!(Number.isInteger(count) && count >= least && count <= most))
    throw unsupported(`its ${type} has ${Number(count.toFixed(2))} points, and may have from ${least} to ${most}`);
}

const boxAround = ({ x, y }: Point, radiusX: number, radiusY: number): Point[] =>
  [-1, 1].map((side) => ({ x: x + side * radiusX, y: y + side * radiusY }));

function ellipseOf([a, b, c, d]: Point[], frame: Frame, tool: string): Drawn {
  const centre = between(a, b);
  if (distance(centre, between(c, d)) > 0.5 + 0.01 * distance(a, b))
    throw unsupported('the axes of its ELLIPSE do not cross in their middles');
  const [u, v] = [
    { x: (b.x - a.x) / 2, y: (b.y - a.y) / 2 },
    { x: (d.x - c.x) / 2, y: (d.y - c.y) / 2 },
  ];
  const [radiusX, radiusY] = [Math.hypot(u.x, v.x), Math.hypot(u.y, v.y)];
  // It is upright if its x and y do not vary together, whichever two diameters describe it.
  if (Math.abs(u.x * u.y + v.x * v.y) <= SAME * Math.max(radiusX, radiusY)) {
    const isRound = tool === 'circle' && Math.abs(radiusX - radiusY * aspectAt(frame, [centre])) < SAME;
    return isRound
      ? { type: 'circle', points: [centre, b] }
      : { type: 'ellipse', points: boxAround(centre, radiusX, radiusY) };
  }
  const points = Array.from({ length: CORNERS }, (_, i) => {
    const [cos, sin] = [Math.cos((2 * Math.PI * i) / CORNERS), Math.sin((2 * Math.PI * i) / CORNERS)];
    return { x: centre.x + u.x * cos + v.x * sin, y: centre.y + u.y * cos + v.y * sin };
  });
  return { type: 'freehand', points, doubt: `it is a turned ellipse, and becomes an outline of ${CORNERS} points` };
}

function regionOf(corners: Point[], tool: string): Drawn {
  const isLevel = (i: number, axis: 'x' | 'y'): boolean =>
    Math.abs(corners[i][axis] - corners[(i + 1) % 4][axis]) < SAME;
  const isBox = (first: 'x' | 'y', second: 'x' | 'y'): boolean =>
    [0, 1, 2, 3].every((i) => isLevel(i, i % 2 ? second : first));
  if (tool === 'polygon' || tool === 'freehand') return { type: tool, points: corners };
  if (corners.length === 4 && (isBox('x', 'y') || isBox('y', 'x')))
    return { type: 'rectangle', points: [corners[0], corners[2]] };
  return { type: corners.length > MOST_CLICKED ? 'freehand' : 'polygon', points: corners };
}

function lineOf(points: Point[], { numbers }: Finding, tool: string): Drawn {
  const stated = (field: string) => numbers.find((each) => each.field === field);
  const as = (type: MeasurementType, own = points): Drawn => ({ type, points: own });
  const [a, b, c, d] = points;
  if (points.length === 1) return as(/^(text|arrow)/.test(tool) ? 'text' : 'probe');
  if (points.length === 2) {
    const known = stated('knownLength');
    const knownLength = known ? known.value * factorOf(known.unit, 'mm') : 0;
    if (knownLength > 0) return { ...as('calibration'), knownLength };
    return as(tool.startsWith('arrow') ? 'arrow' : tool === 'polyline' ? tool : 'length');
  }
  if ((stated('angle') || /angle$|^cobb/.test(tool)) && !tool.startsWith('rect') && points.length <= 4) {
    if (!d) return as('angle');
    // dcmjs writes an angle as two lines that meet.
    return distance(b, c) < SAME && !tool.startsWith('cobb') ? as('angle', [a, b, d]) : as('cobb');
  }
  if (tool === 'polyline') return as('polyline');
  if (points.length > 3 && distance(a, points[points.length - 1]) < SAME) return regionOf(points.slice(0, -1), tool);
  // Some writers do not repeat the first point of what they give an area.
  return stated('area')?.value || tool.startsWith('rect') ? regionOf(points, tool) : as('polyline');
}

/** `outlines` are the finding's graphics in the pixels of `frame`. Separate points are a shape each. */
export function shapesOf(finding: Finding, outlines: Point[][], frame: Frame): Drawn[] {
  const tool = finding.tool?.toLowerCase() ?? '';
  const [{ type, images }] = finding.graphics;
  const [points] = outlines;
  if (outlines.length === 2) {
    if (outlines.some(({ length }) => length !== 2)) throw unsupported('its two lines are not of two points each');
    const isAngle = tool === 'cobb' || finding.numbers.some(({ field }) => field === 'angle');
    return [isAngle ? lineOf(outlines.flat(), finding, tool) : { type: 'bidirectional', points: outlines.flat() }];
  }
  if (type === 'ELLIPSE') return [ellipseOf(points, frame, tool)];
  if (type === 'CIRCLE') {
    // The standard's is round in pixels, and Cornerstone's in the patient.
    if (!images || tool === 'circleroi' || aspectAt(frame, points) === 1) return [{ type: 'circle', points }];
    const radius = distance(points[0], points[1]);
    return [{ type: 'ellipse', points: boxAround(points[0], radius, radius) }];
  }
  if (type === 'POLYGON') {
    const isRepeated = points.length > 3 && distance(points[0], points[points.length - 1]) < SAME;
    return [regionOf(isRepeated ? points.slice(0, -1) : points, tool)];
  }
  if (type === 'POLYLINE' || tool.startsWith('arrow')) return [lineOf(points, finding, tool)];
  return points.map((point) => lineOf([point], finding, tool));
}
