// A measurement as the spatial coordinates of a report. PS3.3 C.18.6 and C.18.9.
import { DicomError } from '@roentgen/core';
import { type Frame, type Point, pixelToPatient } from '@roentgen/image';
import { aspectAt, findShape, type Measurement, type Shapes } from '@roentgen/measure';

export interface Graphic {
  type: string;
  /** Columns and rows of the stored image, or else millimetres in the patient. */
  data: number[];
}

export const isRegion = ({ type }: Measurement, shapes?: Shapes): boolean =>
  /^(ellipse|circle|rectangle)$/.test(type) || !!findShape(type, shapes)?.closed;

/** The ends of the major axis, and then those of the minor. */
function axesOf({ x, y }: Point, radiusX: number, radiusY: number, aspect: number): Point[] {
  const across = [-radiusX, radiusX].map((reach) => ({ x: x + reach, y }));
  const down = [-radiusY, radiusY].map((reach) => ({ x, y: y + reach }));
  return radiusX >= radiusY * aspect ? [...across, ...down] : [...down, ...across];
}

function outlinesOf(measurement: Measurement, frame: Frame, shapes?: Shapes): [type: string, points: Point[]][] {
  const { type, points } = measurement;
  const [a, b, c, d] = points;
  const inPatient = !frame.instance;
  const aspect = aspectAt(frame, points);
  const ellipse = (centre: Point, radiusX: number, radiusY: number): [string, Point[]][] => [
    ['ELLIPSE', axesOf(centre, radiusX, radiusY, inPatient ? aspect : 1)],
  ];
  if (type === 'ellipse')
    return ellipse({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 }, Math.abs(b.x - a.x) / 2, Math.abs(b.y - a.y) / 2);
  if (type === 'circle') {
    // A CIRCLE is round in pixels, and SCOORD3D has none.
    const radius = Math.hypot(b.x - a.x, (b.y - a.y) * aspect);
    return aspect === 1 && !inPatient ? [['CIRCLE', points]] : ellipse(a, radius, radius / aspect);
  }
  if (isRegion(measurement, shapes)) {
    const corners = type === 'rectangle' ? [a, { x: b.x, y: a.y }, b, { x: a.x, y: b.y }] : points;
    return [[inPatient ? 'POLYGON' : 'POLYLINE', [...corners, a]]];
  }
  if (type === 'bidirectional' || type === 'cobb') {
    const lines = [
      [a, b],
      [c, d],
    ];
    const [first, second] = lines.map(([from, to]) => Math.hypot(to.x - from.x, (to.y - from.y) * aspect));
    return (type === 'bidirectional' && second > first ? lines.reverse() : lines).map((line) => ['POLYLINE', line]);
  }
  // What an app's points mean is its own affair, unless they are a line of any length.
  const isLine = !type.includes(':') || findShape(type, shapes)?.minPoints;
  return [[points.length === 1 ? 'POINT' : isLine ? 'POLYLINE' : 'MULTIPOINT', points]];
}

/** On a stored image they are in its pixels, which for a mosaic are those of the whole sheet. */
export function graphicsOf(measurement: Measurement, frame: Frame, shapes?: Shapes): Graphic[] {
  const { instance, tile, plane, spacing } = frame;
  if (!instance && !(plane?.frameOfReferenceUid && spacing)) {
    const message = `The ${measurement.type} "${measurement.id}" is on a frame that is no stored image and has no frame of reference, so a report could not say where it is.`;
    throw new DicomError('missing-uid', message);
  }
  const stored = (point: Point): readonly number[] =>
    instance ? [point.x + (tile?.x ?? 0), point.y + (tile?.y ?? 0)] : (pixelToPatient(frame, point) ?? []);
  return outlinesOf(measurement, frame, shapes).map(([type, points]) => ({ type, data: points.flatMap(stored) }));
}
