import type { Dataset } from '@roentgen/core';
import type { Frame, Point, Shutter } from '../types.ts';
import { type FrameTags, numberOf, numbersOf, textsOf, type Warn } from './lookup.ts';

/** Row and column pairs, counted from 1, as the centres of those pixels. */
const pointsOf = (values: number[]): Point[] =>
  Array.from({ length: values.length >> 1 }, (_, i) => ({ x: values[2 * i + 1] - 0.5, y: values[2 * i] - 0.5 }));

const isFinitePoint = ({ x, y }: Point): boolean => Number.isFinite(x + y);

function shutterOf(item: Dataset | undefined, shape: string, pixelAspect: number): Shutter | undefined {
  if (shape === 'RECTANGULAR') {
    const [left, right, top, bottom] = (
      ['LeftVertical', 'RightVertical', 'UpperHorizontal', 'LowerHorizontal'] as const
    ).map((edge) => numberOf(item, `Shutter${edge}Edge`) ?? Number.NaN);
    return left < right && top < bottom
      ? { shape: 'rectangle', left: left - 1, top: top - 1, right, bottom }
      : undefined;
  }
  if (shape === 'CIRCULAR') {
    const center = pointsOf(numbersOf(item, 'CenterOfCircularShutter')).find(isFinitePoint);
    // The radius counts pixels along a row, and the shutter is round on the screen.
    const radius = numberOf(item, 'RadiusOfCircularShutter') ?? 0;
    return center && radius > 0
      ? { shape: 'ellipse', center, radiusX: radius, radiusY: radius / pixelAspect }
      : undefined;
  }
  const points = shape === 'POLYGONAL' ? pointsOf(numbersOf(item, 'VerticesOfThePolygonalShutter')) : [];
  return points.length >= 3 && points.every(isFinitePoint) ? { shape: 'polygon', points } : undefined;
}

/** PS3.3 C.7.6.11. */
export function shuttersOf(tags: FrameTags, pixelAspect: number, warn: Warn): Pick<Frame, 'shutters' | 'shutterGrey'> {
  const item = tags.find('FrameDisplayShutterSequence', 'ShutterShape');
  const shutters = textsOf(item, 'ShutterShape').flatMap((shape) => {
    const shutter = shutterOf(item, shape.toUpperCase(), pixelAspect);
    if (!shutter) warn('invalid-shutter', `The ${shape} shutter has no usable outline, and is left out.`);
    return shutter ?? [];
  });
  const grey = numberOf(item, 'ShutterPresentationValue');
  return { shutters, shutterGrey: grey === undefined ? undefined : grey / 0xffff };
}
