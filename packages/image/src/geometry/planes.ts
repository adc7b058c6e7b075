import type { Plane, Vector3 } from '../types.ts';
import { type FrameGeometry, patientToPixel, pixelToPatient } from './patient.ts';
import { dot, normalOf, type Orientation } from './vector.ts';

/** Whether two planes lie in one frame of reference and are within 30° of parallel, so that one can follow the other. */
export const canFollow = (a: Plane, b: Plane): boolean =>
  !!a.frameOfReferenceUid &&
  a.frameOfReferenceUid === b.frameOfReferenceUid &&
  Math.abs(dot(normalOf(a), normalOf(b))) > 0.866;

/** The patient's plane that a plane is nearest to. */
export function planeNameOf(plane: Orientation): 'axial' | 'coronal' | 'sagittal' {
  const shares = normalOf(plane).map(Math.abs);
  return (['sagittal', 'coronal', 'axial'] as const)[shares.indexOf(Math.max(...shares))];
}

/** Whether two positions or directions differ by no more than rounding. */
export const sameVector = (a: Vector3, b: Vector3): boolean => a.every((value, i) => Math.abs(value - b[i]) < 1e-3);

/** The point of a frame's plane that is nearest to a patient position. */
export function projectOnto(frame: FrameGeometry, position: Vector3): Vector3 | undefined {
  const point = patientToPixel(frame, position);
  return point && pixelToPatient(frame, point);
}

/** Where the middle of a frame is in the patient. */
export function centerOf(frame: FrameGeometry): Vector3 | undefined {
  const { width, height } = frame.previewOf ?? frame;
  return pixelToPatient(frame, { x: width / 2, y: height / 2 });
}
