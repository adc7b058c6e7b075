import { type Dataset, DicomError, type DicomJson, type DicomWarning, fromJSON, type Keyword } from '@roentgen/core';
import type { Skipped } from '@roentgen/image';
import { isMosaic, numberOf, skippedFor, textOf } from '@roentgen/image/internal';
import { sharedWork } from '@roentgen/sources';
import { inlineBulkData, PLACING, SHOWING } from './bulk-data.ts';
import { mapFew } from './each.ts';
import { isRefusal, orElse } from './errors.ts';
import { retrieveHeader } from './file-header.ts';
import { doWithout, gapsOf, placingGapsOf, showsBinaries } from './gaps.ts';
import { fetchMetadata, type Metadata, missingInstances } from './metadata.ts';
import { completeMosaics } from './mosaics.ts';
import { allPages } from './pages.ts';
import type { Listed, Tags } from './remote-instance.ts';
import { pathOf, type Service } from './service.ts';
import type { InstanceReference, SeriesSummary } from './types.ts';
import { instanceUidOf, keyOf } from './values.ts';

/** A search that leaves out any of these has not honoured `includefield`. */
const REQUIRED: Keyword[] = [
  'Rows',
  'PatientID',
  'PatientName',
  'StudyDate',
  'InstanceNumber',
  'ImageType',
  'PixelSpacing',
];
const OF_SERIES: Keyword[] = ['SeriesInstanceUID', 'SeriesNumber', 'SeriesDate', 'SeriesDescription', 'Modality'];
const INCLUDED: Keyword[] = [
  ...REQUIRED,
  'SOPClassUID',
  'StudyDescription',
  'NumberOfFrames',
  'SliceThickness',
  'FrameOfReferenceUID',
  'ImagePositionPatient',
  'ImageOrientationPatient',
  'AvailableTransferSyntaxUID',
];

/** What names a structure set and tells which images it lies on. Its metadata would bring every contour too. */
const OF_STRUCTURE_SETS: Keyword[] = ['StructureSetLabel', 'StructureSetName', 'ReferencedFrameOfReferenceSequence'];

const AS_IT_STANDS = { skipChecks: ['type', 'format', 'range', 'length'] } as const;

/** Their metadata can run to megabytes, and would show no image. */
const NOT_IMAGES = /^(SR|PR|KO|DOC|REG|ECG|RTSTRUCT|RTPLAN|RTRECORD)$/;

/** Whether these are single slices, each in a place of its own, which no other tag could put in another order. */
function arePlainSlices(headers: Dataset[]): boolean {
  const places = new Set<string>();
  for (const header of headers) {
    const position = header.get('ImagePositionPatient');
    const isPlaced =
      position && header.get('ImageOrientationPatient') && (numberOf(header, 'NumberOfFrames') ?? 1) === 1;
    if (!isPlaced || isMosaic(header) || !REQUIRED.every((keyword) => header.has(keyword))) return false;
    places.add(Array.from(position, (value) => Math.round(Number(value) * 20)).join());
  }
  return places.size === headers.length;
}

const uidOf = (json: DicomJson): string => String(json[keyOf('SOPInstanceUID')]?.Value?.[0]).trim();

export interface Listing {
  instances: Listed[];
  skipped: Skipped[];
}

type SeriesReference = Omit<InstanceReference, 'instanceUid'>;

async function tagsOf(service: Service, json: DicomJson, signal: AbortSignal): Promise<Tags> {
  await inlineBulkData(service, json, SHOWING, signal);
  const dataset = fromJSON(json);
  service.habits.showsBinaries ||= showsBinaries(json);
  return { dataset, gaps: gapsOf(dataset, json, !service.habits.showsBinaries) };
}

/** An instance from its metadata, or from its file if that lacks what places the frames. */
async function listInstance(
  service: Service,
  series: SeriesReference,
  json: DicomJson,
  signal: AbortSignal,
): Promise<Listed | Skipped> {
  await inlineBulkData(service, json, PLACING, signal);
  const header = fromJSON(json);
  const listed: Listed = { header, tags: (signal) => tagsOf(service, json, signal) };
  const gaps = header.has('Rows') ? placingGapsOf(header) : [];
  if (gaps.length === 0) return listed;
  try {
    const { dataset, transcoded } = await retrieveHeader(service, { ...series, instanceUid: uidOf(json) }, signal);
    return { header: dataset, tags: transcoded ? listed.tags : async () => ({ dataset, gaps: [] }) };
  } catch (fault) {
    if (!(fault instanceof DicomError)) throw fault;
    try {
      doWithout(gaps, header, fault);
      return listed;
    } catch (error) {
      return skippedFor(uidOf(json), error);
    }
  }
}

/** `searched` are the instances that a search found, and `expected` is the server's own count. */
async function listFromMetadata(
  service: Service,
  series: SeriesReference,
  searched: Dataset[],
  expected: number | undefined,
  signal?: AbortSignal,
): Promise<Listing> {
  const { instances: given, isPartial } = await fetchMetadata(service, series, { signal });
  const total = Math.max(new Set([...given.map(uidOf), ...searched.map(instanceUidOf)]).size, expected ?? 0);
  const warnings: DicomWarning[] =
    isPartial || total > given.length ? [missingInstances(service, given.length, total)] : [];
  const results = await mapFew(given, signal, (json, signal) => listInstance(service, series, json, signal));
  const instances = results.filter((result) => 'header' in result);
  const syntaxes = new Map(searched.map((row) => [instanceUidOf(row), textOf(row, 'AvailableTransferSyntaxUID')]));
  for (const instance of instances) {
    instance.header.warnings.push(...warnings);
    instance.syntax = syntaxes.get(instanceUidOf(instance.header));
  }
  await completeMosaics(
    service,
    series,
    instances.map(({ header }) => header),
    signal,
  );
  const missing = warnings.map(({ code, message }) => ({ name: series.seriesUid, code, reason: message }));
  return { instances, skipped: [...missing, ...results.filter((result) => 'code' in result)] };
}

/**
 * The instances of a series, with enough tags to sort them. For ordinary slices a search gives those, and leaves the
 * metadata, which is many times larger, until an image is shown.
 */
export async function listSeries(
  service: Service,
  studyUid: string,
  summary: SeriesSummary,
  signal?: AbortSignal,
): Promise<Listing> {
  const series = { studyUid, seriesUid: summary.uid };
  const expected = summary.instanceCount || undefined;
  const query = {
    path: `${pathOf(series)}/instances`,
    identity: 'SOPInstanceUID',
    include: summary.modality === 'RTSTRUCT' ? [...INCLUDED, ...OF_STRUCTURE_SETS] : INCLUDED,
    expected,
  } as const;
  const headers = await allPages(service, query, { signal, hasOtherWay: true }).catch((error: unknown) => {
    if (isRefusal(error)) return [];
    throw error;
  });
  const isComplete = headers.length >= (expected ?? 1);
  const hasNoImages = NOT_IMAGES.test(summary.modality ?? '') && !headers.some((header) => header.get('Rows'));

  if (!isComplete || !(hasNoImages || arePlainSlices(headers)))
    return listFromMetadata(service, series, headers, expected, signal);

  const share = sharedWork<Metadata>();
  let ofSeries: DicomJson[] | undefined;
  const fetchSeries = async (signal: AbortSignal): Promise<DicomJson[]> => {
    ofSeries ??= (await share('', { signal }, (demand) => fetchMetadata(service, series, { signal: demand.signal })))
      .instances;
    return ofSeries;
  };

  async function metadataOf(instanceUid: string, signal: AbortSignal): Promise<DicomJson> {
    const fetchOwn = async () =>
      (await fetchMetadata(service, { ...series, instanceUid }, { signal, hasOtherWay: true })).instances;
    const instances = ofSeries ?? (await orElse(fetchOwn, () => fetchSeries(signal)));
    const json = instances.find((instance) => uidOf(instance) === instanceUid);
    if (json) return json;
    throw new DicomError('not-found', `The server no longer has instance ${instanceUid}. Open the study again.`);
  }

  const instances = headers.map((header): Listed => {
    header.set('StudyInstanceUID', studyUid, AS_IT_STANDS);
    // A search returns what it was asked for, if only as an empty element.
    if (hasNoImages) header.delete('Rows');
    for (const keyword of OF_SERIES) {
      const value = summary.dataset.get(keyword);
      if (value !== undefined && header.get(keyword) === undefined) header.set(keyword, value as never, AS_IT_STANDS);
    }
    return {
      header,
      syntax: textOf(header, 'AvailableTransferSyntaxUID'),
      tags: async (signal) => tagsOf(service, await metadataOf(instanceUidOf(header), signal), signal),
    };
  });
  return { instances, skipped: [] };
}
