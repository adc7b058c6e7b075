// Searches for studies and series, and what is shown of each.
import { DicomError, type Keyword } from '@roentgen/core';
import { numberOf, textOf } from '@roentgen/image/internal';
import { search } from './search.ts';
import { pathOf, type Service } from './service.ts';
import type { SeriesQuery, SeriesSummary, StudyQuery, StudySummary } from './types.ts';

// PS3.18 §10.6.3.3 makes most of these part of every result. Azure and Google give them only when asked.
const OF_STUDY: Keyword[] = [
  'StudyDescription',
  'StudyTime',
  'AccessionNumber',
  'ModalitiesInStudy',
  'PatientBirthDate',
  'PatientSex',
  'NumberOfStudyRelatedSeries',
  'NumberOfStudyRelatedInstances',
];
const OF_SERIES: Keyword[] = ['SeriesDescription', 'SeriesDate', 'SeriesNumber', 'NumberOfSeriesRelatedInstances'];

function dayOf(name: string, date = ''): string {
  if (/^(\d{8}|\d{4}-\d\d-\d\d|)$/.test(date)) return date.replaceAll('-', '');
  throw new DicomError('invalid-argument', `\`${name}\` must be YYYYMMDD or YYYY-MM-DD, not "${date}".`);
}

export async function searchStudies(
  service: Service,
  query: StudyQuery,
  signal?: AbortSignal,
): Promise<StudySummary[]> {
  const [from, to] = [dayOf('dateFrom', query.dateFrom), dayOf('dateTo', query.dateTo)];
  const match = {
    StudyInstanceUID: query.uid,
    PatientName: query.patientName,
    PatientID: query.patientId,
    AccessionNumber: query.accessionNumber,
    StudyDescription: query.description,
    ModalitiesInStudy: query.modality,
    StudyDate: from === to ? from : `${from}-${to}`,
    ...query.match,
  };
  const found = await search(
    service,
    { ...query, path: '/studies', match, identity: 'StudyInstanceUID', wishes: OF_STUDY },
    signal,
  );
  return found.map((dataset) => ({
    uid: textOf(dataset, 'StudyInstanceUID') ?? '',
    patientName: textOf(dataset, 'PatientName'),
    patientId: textOf(dataset, 'PatientID'),
    patientBirthDate: textOf(dataset, 'PatientBirthDate'),
    patientSex: textOf(dataset, 'PatientSex'),
    date: textOf(dataset, 'StudyDate'),
    time: textOf(dataset, 'StudyTime'),
    description: textOf(dataset, 'StudyDescription'),
    accessionNumber: textOf(dataset, 'AccessionNumber'),
    modalities: [dataset.get('ModalitiesInStudy') ?? []].flat().filter(Boolean),
    seriesCount: numberOf(dataset, 'NumberOfStudyRelatedSeries'),
    instanceCount: numberOf(dataset, 'NumberOfStudyRelatedInstances'),
    dataset,
  }));
}

export async function searchSeries(
  service: Service,
  studyUid: string,
  query: SeriesQuery,
  signal?: AbortSignal,
  more: Keyword[] = [],
): Promise<SeriesSummary[]> {
  const match = { Modality: query.modality, ...query.match };
  const path = `${pathOf({ studyUid })}/series`;
  const found = await search(
    service,
    { ...query, path, match, identity: 'SeriesInstanceUID', wishes: [...OF_SERIES, ...more] },
    signal,
  );
  return found.map((dataset) => ({
    uid: textOf(dataset, 'SeriesInstanceUID') ?? '',
    number: numberOf(dataset, 'SeriesNumber'),
    modality: textOf(dataset, 'Modality'),
    description: textOf(dataset, 'SeriesDescription'),
    date: textOf(dataset, 'SeriesDate'),
    instanceCount: numberOf(dataset, 'NumberOfSeriesRelatedInstances'),
    dataset,
  }));
}
