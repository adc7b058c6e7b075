// Whose a layer is, and in which frame of reference. A layer on the wrong patient looks as right as any other.
import { type Dataset, DicomError } from '@roentgen/core';
import { textOf } from '@roentgen/image/internal';
import type { Target } from './target.ts';

export interface Space {
  /** What names the patient and the study. */
  dataset?: Dataset;
  frameOfReferenceUid?: string;
}

/** Writers differ in case, in spaces and in the empty parts that they leave at the end. */
const nameOf = (dataset?: Dataset): string | undefined =>
  textOf(dataset, 'PatientName')
    ?.split('=')[0]
    .replace(/[\s^,]+/g, ' ')
    .trim()
    .toUpperCase() || undefined;

/** The IDs decide, and the names where one is missing. The message names neither, since a page may hide them. */
export function checkPatient({ dataset }: Space, { frame }: Target, what = 'layer'): void {
  const ids = [dataset, frame.dataset].map((each) => textOf(each, 'PatientID'));
  const byId = ids[0] && ids[1];
  const [own, other] = byId ? ids : [dataset, frame.dataset].map(nameOf);
  if (!own || !other || own === other) return;
  const message = `This ${what} is of another patient: its ${byId ? 'Patient ID' : "Patient's Name"} is not the image's.`;
  throw new DicomError('other-patient', message);
}

/** Where either names no frame of reference, only one study's coordinates are taken to agree. */
export function isInSpace({ dataset, frameOfReferenceUid: own }: Space, { frame, registered }: Target): boolean {
  const other = frame.plane?.frameOfReferenceUid;
  if (registered) return true;
  if (own && other) return own === other;
  const studies = [dataset, frame.dataset].map((each) => textOf(each, 'StudyInstanceUID'));
  return !studies[0] || !studies[1] || studies[0] === studies[1];
}

export function checkSpace(space: Space, target: Target): void {
  if (isInSpace(space, target)) return;
  const cause =
    space.frameOfReferenceUid && target.frame.plane?.frameOfReferenceUid
      ? 'is in another frame of reference'
      : 'is from another study, and one of the two names no frame of reference';
  const message = `This layer ${cause}, so its coordinates are not the image's.`;
  throw new DicomError('other-frame-of-reference', message);
}
