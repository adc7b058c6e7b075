// A measurement report: PS3.3 A.35.3 or A.35.13, with the content of PS3.16 TID 1500.
import { type Dataset, type DatasetInit, write } from '@roentgen/core';
import type { Frame } from '@roentgen/image';
import { textOf } from '@roentgen/image/internal';
import type { Measurement } from '@roentgen/measure';
import { codeItem, dcm, lineOf, sct } from '../codes.ts';
import { derivedFrom, studyUidOf } from '../writing/derived.ts';
import { invalidArgument } from '../writing/labels.ts';
import { imageReference, seriesReferences } from '../writing/source-images.ts';
import { MOST_GRAPHICS, OWN_SCHEME } from './concepts.ts';
import { codedItem, container, item, template, textItem } from './items.ts';
import { measurementGroup } from './measurement-group.ts';
import { measured } from './places.ts';
import type { ReportOptions, Stacks } from './types.ts';

const COMPREHENSIVE = '1.2.840.10008.5.1.4.1.1.88.33';
const COMPREHENSIVE_3D = '1.2.840.10008.5.1.4.1.1.88.34';
/** This software, as an observer. Derived from a UUID, as PS3.5 B.2 allows. */
const DEVICE_UID = '2.25.257140587872089063695064289637900450341';

type Image = Pick<Frame, 'instance' | 'dataset'>;

/** TID 1002. */
function observerOf(name: string): DatasetInit[] {
  const type = dcm('121005', 'Observer Type');
  if (name) {
    return [
      codedItem('HAS OBS CONTEXT', type, dcm('121006', 'Person')),
      item('HAS OBS CONTEXT', 'PNAME', dcm('121008', 'Person Observer Name'), { PersonName: name }),
    ];
  }
  return [
    codedItem('HAS OBS CONTEXT', type, dcm('121007', 'Device')),
    item('HAS OBS CONTEXT', 'UIDREF', dcm('121012', 'Device Observer UID'), { UID: DEVICE_UID }),
    textItem('HAS OBS CONTEXT', dcm('121013', 'Device Observer Name'), 'Roentgen'),
  ];
}

/** TID 1600. */
function libraryOf(images: Image[]): DatasetInit[] {
  const entries = images.map((image) =>
    item('CONTAINS', 'IMAGE', undefined, { ReferencedSOPSequence: [imageReference(image)] }),
  );
  if (entries.length === 0) return [];
  return [container(dcm('111028', 'Image Library'), [container(dcm('126200', 'Image Library Group'), entries)])];
}

const studyOf = (dataset: Dataset | undefined): string => `${studyUidOf(dataset)} ${textOf(dataset, 'PatientID')}`;

export async function reportFile(
  stacks: Stacks,
  measurements: readonly Measurement[],
  options: ReportOptions,
): Promise<Uint8Array> {
  const { description = 'Measurements', observer = '', shapes } = options;
  const most = MOST_GRAPHICS / 4;
  if (!(measurements.length > 0 && measurements.length <= most))
    throw invalidArgument(`A report has from 1 to ${most} measurements, and there are ${measurements.length}.`);
  const groups: Dataset[] = [];
  const images = new Map<string, Image>();
  /** For a reformatted plane, the image whose tags it has. That names its series. */
  const sources: Image[] = [];
  let first: Dataset | undefined;
  let inPatient = false;
  for await (const each of measured(stacks, measurements, options)) {
    const { dataset, instance } = each.frame;
    first ??= dataset;
    if (studyOf(dataset) !== studyOf(first))
      throw invalidArgument(`A report is of one study, and measurement ${groups.length} is of another than the first.`);
    groups.push(measurementGroup(each, groups.length + 1, shapes));
    const uid = textOf(dataset, 'SOPInstanceUID');
    if (instance) images.set(`${instance.uid} ${instance.frame}`, { dataset, instance });
    else if (uid) sources.push({ dataset, instance: { uid, frame: 0 } });
    inPatient ||= !instance;
  }
  const series = seriesReferences([...images.values(), ...sources], 'ReferencedSOPSequence');
  const evidence = [{ StudyInstanceUID: studyUidOf(first), ReferencedSeriesSequence: series }];
  const english = { value: 'en', scheme: 'RFC5646', meaning: 'English' };
  return write(
    derivedFrom(first, description, {
      ...{ SOPClassUID: inPatient ? COMPREHENSIVE_3D : COMPREHENSIVE, Modality: 'SR', SeriesNumber: 9002 },
      ...{ CompletionFlag: 'COMPLETE', VerificationFlag: 'UNVERIFIED' },
      ...{ ReferencedPerformedProcedureStepSequence: [], PerformedProcedureCodeSequence: [] },
      ...(series.length > 0 && { CurrentRequestedProcedureEvidenceSequence: evidence }),
      CodingSchemeIdentificationSequence: [{ CodingSchemeDesignator: OWN_SCHEME, CodingSchemeName: 'Roentgen' }],
      ...{ ValueType: 'CONTAINER', ContinuityOfContent: 'SEPARATE', ...template('1500') },
      ConceptNameCodeSequence: [codeItem(dcm('126000', 'Imaging Measurement Report'))],
      ContentSequence: [
        codedItem('HAS CONCEPT MOD', dcm('121049', 'Language of Content Item and Descendants'), english),
        ...observerOf(lineOf(observer)),
        codedItem('HAS CONCEPT MOD', dcm('121058', 'Procedure reported'), sct('363679005', 'Imaging procedure')),
        ...libraryOf([...images.values()]),
        { ...container(dcm('126010', 'Imaging Measurements'), []), ContentSequence: groups },
      ],
    }),
  );
}
