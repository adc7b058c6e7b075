import type { Plane, Vector3 } from '@roentgen/image';

export type PlaneName = 'axial' | 'coronal' | 'sagittal';

const dot = (a: Vector3, b: Vector3): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

/** Whether two planes lie in one frame of reference and are within 30° of parallel, so that one can follow the other. */
export function canFollow(a: Plane, b: Plane): boolean {
  // (r × c) · (r′ × c′), by the Binet–Cauchy identity.
  const cosine =
    dot(a.rowDirection, b.rowDirection) * dot(a.columnDirection, b.columnDirection) -
    dot(a.rowDirection, b.columnDirection) * dot(a.columnDirection, b.rowDirection);
  return !!a.frameOfReferenceUid && a.frameOfReferenceUid === b.frameOfReferenceUid && Math.abs(cosine) > 0.866;
}

/** The patient's plane that a plane is nearest to. Its normal is the axis that its rows and columns have least of. */
export function planeNameOf({ rowDirection, columnDirection }: Omit<Plane, 'position'>): PlaneName {
  const shares = rowDirection.map((value, axis) => value ** 2 + columnDirection[axis] ** 2);
  return (['sagittal', 'coronal', 'axial'] as const)[shares.indexOf(Math.min(...shares))];
}
