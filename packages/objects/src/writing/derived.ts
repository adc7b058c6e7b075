// What every object that is made from images starts with: their patient and study, and a series of its own.
import { Dataset, type DatasetInit, DicomError, generateUid, type Keyword } from '@roentgen/core';
import { includeKeywords } from '@roentgen/core/internal';
import { textOf } from '@roentgen/image/internal';
import { lineOf } from '../codes.ts';

export const VERSION = '0.1.0';

/** What is copied from an image goes in as it stands, so that an archive files both together. */
export const AS_IT_STANDS = { skipChecks: ['format', 'range', 'length'] } as const;

/** Type 2 in the Patient and General Study modules, PS3.3 C.7.1.1 and C.7.2.1. */
// biome-ignore format: a list of names
const ALWAYS: Keyword[] = [
  'PatientName', 'PatientID', 'PatientBirthDate', 'PatientSex',
  'StudyInstanceUID', 'StudyDate', 'StudyTime', 'StudyID', 'AccessionNumber', 'ReferringPhysicianName',
];

// biome-ignore format: a list of names
const IF_PRESENT: Keyword[] = [
  'IssuerOfPatientID', 'IssuerOfPatientIDQualifiersSequence', 'IssuerOfAccessionNumberSequence', 'StudyDescription',
  'PatientAge', 'PatientSize', 'PatientWeight', 'TimezoneOffsetFromUTC',
  'PatientIdentityRemoved', 'DeidentificationMethod', 'DeidentificationMethodCodeSequence',
];

/** Times are in the images' zone if they name one, since that holds for the whole file (PS3.3 C.12.1.1.8). */
function now(zone = ''): [date: string, time: string] {
  const [, sign, hours, minutes] = /^([+-])(\d\d)(\d\d)$/.exec(zone) ?? [];
  const offset = sign ? Number(`${sign}1`) * (60 * +hours + +minutes) : -new Date().getTimezoneOffset();
  const digits = new Date(Date.now() + 60_000 * offset).toISOString().replace(/\D/g, '');
  return [digits.slice(0, 8), digits.slice(8, 14)];
}

export function studyUidOf(image: Dataset | undefined): string {
  const uid = textOf(image, 'StudyInstanceUID');
  if (uid) return uid;
  throw new DicomError('missing-uid', 'The images have no Study Instance UID, so there is no study to add a file to.');
}

function copy(from: Dataset | undefined, to: Dataset, keyword: Keyword): void {
  const element = from?.element(keyword);
  if (element?.value !== undefined) to.set(element.tag, element.value, { ...AS_IT_STANDS, vr: element.vr });
}

/** Its text moves to UTF-8 as soon as any is not ASCII. */
export function derivedFrom(image: Dataset | undefined, description: string, own: DatasetInit): Dataset {
  includeKeywords();
  studyUidOf(image);
  const [date, time] = now(textOf(image, 'TimezoneOffsetFromUTC'));
  const dataset = new Dataset(
    {
      ...Object.fromEntries(ALWAYS.map((keyword) => [keyword, undefined])),
      ...{ SOPInstanceUID: generateUid(), InstanceNumber: 1, ContentDate: date, ContentTime: time },
      ...{ SeriesInstanceUID: generateUid(), SeriesDate: date, SeriesTime: time },
      SeriesDescription: lineOf(description),
      // The Enhanced General Equipment module asks for a serial number, even of software.
      ...{ Manufacturer: 'Roentgen', ManufacturerModelName: 'Roentgen', DeviceSerialNumber: '0' },
      SoftwareVersions: VERSION,
      ...own,
    },
    AS_IT_STANDS,
  );
  for (const keyword of [...ALWAYS, ...IF_PRESENT]) copy(image, dataset, keyword);
  return dataset;
}
