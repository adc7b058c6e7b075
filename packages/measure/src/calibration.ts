import type { Frame, Point, UltrasoundRegion } from '@roentgen/image';
import { aspectOf } from '@roentgen/image/internal';

/** What one pixel stands for, along each axis. */
export interface Calibration extends Pick<UltrasoundRegion, 'deltaX' | 'deltaY' | 'unitX' | 'unitY'> {
  source?: Frame['spacingSource'];
}

const PIXELS: Calibration = { deltaX: 1, deltaY: 1, unitX: 'px', unitY: 'px' };

export const isSpatial = ({ unitX, unitY }: Calibration): boolean => unitX === 'mm' && unitY === 'mm';

const holds = ({ left, top, right, bottom }: UltrasoundRegion, { x, y }: Point): boolean =>
  x >= left && x <= right && y >= top && y <= bottom;

const areaOf = ({ left, top, right, bottom }: UltrasoundRegion): number => (right - left) * (bottom - top);

const alike = (a: Calibration, b: Calibration): boolean =>
  a.unitX === b.unitX &&
  a.unitY === b.unitY &&
  Math.hypot(a.deltaX / b.deltaX - 1 || 0, a.deltaY / b.deltaY - 1 || 0) < 1e-3;

/** The calibration that holds at all of the points, or pixels if there is none. PS3.3 C.8.5.5. */
export function calibrationAt(frame: Frame, points: readonly Point[]): Calibration {
  const { spacing, spacingSource = 'patient', regions = [] } = frame;
  // Where regions overlap, the smaller one is an inset drawn over the larger.
  const bySize = [...regions].sort((a, b) => areaOf(a) - areaOf(b));
  const under = points.flatMap((point) => bySize.find((region) => holds(region, point)) ?? []);
  const shared = bySize.find((region) => points.every((point) => holds(region, point)));
  // A trace such as an ECG is drawn across the anatomy, and does not replace it.
  const agreesWith = (scale: Calibration): boolean =>
    under.every((region) => alike(region, scale) || (!region.unitY && scale === shared && isSpatial(scale)));
  if (shared) return agreesWith(shared) ? { ...shared, source: 'ultrasound' } : PIXELS;
  if (!spacing || (spacingSource === 'ultrasound' && regions.length > 0)) return PIXELS;
  // A spacing does not hold for a point in a region that says otherwise.
  const stated = { deltaX: spacing.x, deltaY: spacing.y, unitX: 'mm', unitY: 'mm', source: spacingSource };
  return agreesWith(stated) ? stated : PIXELS;
}

/** A pixel's height over its width at some points: in the patient where that is known, and else as it is shown. */
export function aspectAt(frame: Frame, points: readonly Point[]): number {
  const calibration = calibrationAt(frame, points);
  return isSpatial(calibration) ? Math.abs(calibration.deltaY / calibration.deltaX) : aspectOf(frame);
}
