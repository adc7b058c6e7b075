import { type Dataset, DicomError, fromJSON, type Keyword, tagOf } from '@roentgen/core';
import { type Parameters, pathOf, type Service } from './service.ts';
import type { Query, SeriesQuery, SeriesSummary, StudyQuery, StudySummary } from './types.ts';
import { keyOf, numberOf, textOf } from './values.ts';

const DEFAULT_LIMIT = 1000;
/** Some archives refuse a larger page. */
const PAGE = 200;

export interface Search extends Query {
  /** The attribute that tells results apart. */
  identity: Keyword;
  /** How many results there are, if that is known. */
  expected?: number;
  fuzzy?: boolean;
}

function parametersOf({ match = {}, include = [], fuzzy }: Search): Parameters {
  const matches = Object.entries(match).filter(([, value]) => value);
  for (const keyword of [...matches.map(([name]) => name), ...include]) {
    if (tagOf(keyword as Keyword) === undefined)
      throw new DicomError('invalid-argument', `"${keyword}" is not the keyword of a DICOM attribute.`);
  }
  const parameters: Parameters = matches;
  if (include.length > 0) parameters.push(['includefield', include.map(keyOf).join(',')]);
  if (fuzzy) parameters.push(['fuzzymatching', 'true']);
  return parameters;
}

/**
 * QIDO-RS, PS3.18 §10.6. A server may cut a page short and say so only in a Warning header, which a page on another
 * origin cannot read. So it is asked for more until it has none.
 */
export async function search(service: Service, path: string, query: Search, signal?: AbortSignal): Promise<Dataset[]> {
  const { limit = DEFAULT_LIMIT, offset = 0, identity, expected } = query;
  for (const [name, value] of Object.entries({ limit: limit === Number.POSITIVE_INFINITY ? 0 : limit, offset })) {
    if (!(Number.isInteger(value) && value >= 0))
      throw new DicomError('invalid-argument', `\`${name}\` must be a whole number from 0, not ${value}.`);
  }
  const parameters = parametersOf(query);
  const results = new Map<string, Dataset>();
  let previous = 0;
  for (let at = offset; results.size < limit && results.size !== expected; ) {
    const paging: Parameters = Number.isFinite(limit) ? [['limit', Math.min(PAGE, limit - results.size)]] : [];
    if (at > 0) paging.push(['offset', at]);
    const page = await service.json(service.url(path, [...parameters, ...paging]), signal, [204]).catch((error) => {
      // Some servers have no page past the end.
      if (previous > 0 && error instanceof DicomError && error.code === 'not-found') return [];
      throw error;
    });
    const before = results.size;
    for (const dataset of page.map((json) => fromJSON(json))) results.set(textOf(dataset, identity) ?? '', dataset);
    // A server that ignores `offset` repeats itself.
    if (results.size === before || page.length < previous) break;
    at += page.length;
    previous = page.length;
  }
  results.delete('');
  return [...results.values()].slice(0, limit);
}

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
  const include = ['StudyDescription', ...(query.include ?? [])] as const;
  const found = await search(service, '/studies', { ...query, match, include, identity: 'StudyInstanceUID' }, signal);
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
): Promise<SeriesSummary[]> {
  const match = { Modality: query.modality, ...query.match };
  const include = [
    'SeriesDescription',
    'SeriesDate',
    'NumberOfSeriesRelatedInstances',
    ...(query.include ?? []),
  ] as const;
  const path = `${pathOf({ studyUid })}/series`;
  const found = await search(service, path, { ...query, match, include, identity: 'SeriesInstanceUID' }, signal);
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
