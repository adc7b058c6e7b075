import type { Dataset } from '@roentgen/core';
import type { Frame, Point, Shutter } from '../types.ts';
import type { Describe } from './describer.ts';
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

type Shutters = Pick<Frame, 'shutters' | 'shutterMask' | 'shutterGrey' | 'overlays'>;

/** PS3.3 C.7.6.11. The plane of a bitmap shutter (C.7.6.15) is taken out of the frame's overlays. */
export function shuttersOf(tags: FrameTags, frame: Partial<Frame>, warn: Warn): Shutters {
  const { spacing, pixelAspect = spacing ? spacing.y / spacing.x : 1, overlays } = frame;
  const item = tags.find('FrameDisplayShutterSequence', 'ShutterShape');
  const shapes = new Set(textsOf(item, 'ShutterShape').map((shape) => shape.toUpperCase()));
  const maskGroup = shapes.has('BITMAP') && numberOf(item, 'ShutterOverlayGroup');
  const shutterMask = overlays?.find(({ group }) => group === maskGroup);
  if (shutterMask) shapes.delete('BITMAP');
  const shutters = [...shapes].flatMap((shape) => {
    const shutter = shutterOf(item, shape, pixelAspect);
    if (!shutter) warn('invalid-shutter', `The ${shape} shutter has no usable outline, and is left out.`);
    return shutter ?? [];
  });
  const grey = numberOf(item, 'ShutterPresentationValue');
  return {
    shutters,
    shutterMask,
    shutterGrey: grey === undefined ? undefined : grey / 0xffff,
    overlays: overlays?.filter((overlay) => overlay !== shutterMask),
  };
}

export const describe: Describe = (frame, { tags, warn }) => shuttersOf(tags, frame, warn);
