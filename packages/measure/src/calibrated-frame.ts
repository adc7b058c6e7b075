// The scale that a reader gives an image, by a line of known length.
import type { Frame } from '@roentgen/image';
import { aspectOf } from '@roentgen/image/internal';
import { isOnFrame, type Measurement } from './measurement.ts';

/** A slice or an ultrasound image knows its scale. That of a projection depends on how deep the anatomy lies. */
export const takesCalibration = ({ spacing, spacingSource = 'patient', plane, unit, regions }: Frame): boolean =>
  !regions?.length && !(spacing && spacingSource === 'patient' && (plane || unit === 'HU'));

/** The last answer for each frame, since what is worked out from a frame is kept by its identity. */
const answers = /* @__PURE__ */ new WeakMap<Frame, Frame>();

/**
 * The frame with the scale of the last `calibration` line on any frame of its instance, or else the frame itself. Pixels
 * keep their shape. `index`, its place in the stack, matters only for a frame with no instance.
 */
export function calibratedFrame(frame: Frame, measurements: readonly Measurement[], index = 0): Frame {
  const { instance, spacing } = frame;
  const aspect = aspectOf(spacing ? { spacing } : frame);
  let x = 0;
  for (const line of takesCalibration(frame) ? measurements : []) {
    if (line.type !== 'calibration' || line.instanceUid !== instance?.uid) continue;
    const [a, b = a] = line.points;
    const scale = (line.knownLength ?? 0) / Math.hypot(b?.x - a?.x, (b?.y - a?.y) * aspect);
    if ((instance || isOnFrame(line, frame, index)) && scale > 0 && Number.isFinite(scale)) x = scale;
  }
  if (!x) return frame;
  let answer = answers.get(frame);
  if (answer?.spacing?.x !== x) {
    answer = { ...frame, spacing: { x, y: x * aspect }, spacingSource: 'reader' };
    answers.set(frame, answer);
  }
  return answer;
}
