import { type EdgeLetters, edgeLetters, type Frame } from '@roentgen/image';
import { calibrationAt, isSpatial } from '@roentgen/measure';
import { type Size, type View, viewTransform } from './transform.ts';

/** The side of the patient at each edge of the screen, after turns and flips. */
export function orientationLetters(frame: Frame, view: Partial<View> = {}): EdgeLetters | undefined {
  const stored = edgeLetters(frame);
  if (!stored) return undefined;
  const [a, b, c, d] = viewTransform(frame, frame, view).matrix;
  const towards = (x: number, y: number): string => stored[x > 0 ? 'right' : x < 0 ? 'left' : y > 0 ? 'bottom' : 'top'];
  return { left: towards(-a, -c), right: towards(a, c), top: towards(-b, -d), bottom: towards(b, d) };
}

/** One scale has to hold wherever the frame shows anatomy; ultrasound regions may each have their own. */
function hasOneScale(frame: Frame): boolean {
  const { spacing, regions = [] } = frame;
  return regions.every((region) => {
    const here = calibrationAt(frame, [{ x: region.left, y: region.top }]);
    return !isSpatial(here) || Math.abs(Math.abs(here.deltaX) / (spacing?.x ?? 0) - 1) < 0.01;
  });
}

/**
 * A round length in millimetres, and its length on the screen: at most a quarter of the width of `size`. Undefined if
 * the frame has no one scale.
 */
export function scaleBar(
  frame: Frame,
  size: Size,
  view: Partial<View> = {},
): { mm: number; length: number } | undefined {
  const { spacing } = frame;
  if (!spacing || !(size.width > 0 && size.height > 0) || !hasOneScale(frame)) return undefined;
  const [a, , c] = viewTransform(frame, size, view).matrix;
  const perMm = Math.abs(a / spacing.x + c / spacing.y);
  const most = Math.min(size.width / 4, 200) / perMm;
  const decade = 10 ** Math.floor(Math.log10(most));
  const mm = decade * ([5, 2].find((digit) => digit * decade <= most) ?? 1);
  return { mm, length: mm * perMm };
}
