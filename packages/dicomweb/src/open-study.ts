import { DicomError } from '@roentgen/core';
import { throwIfAborted } from '@roentgen/core/internal';
import type { Study, StudyList } from '@roentgen/image';
import { bySeriesOrder, createRemoteStudies, skippedFor } from '@roentgen/image/internal';
import { mapFew } from './each.ts';
import { isRefusal } from './errors.ts';
import { listSeries } from './list-series.ts';
import { remoteInstance, type SeriesState } from './remote-instance.ts';
import type { Service } from './service.ts';
import { searchSeries } from './summaries.ts';
import type { ArchivedStudy, OpenStudyOptions, SeriesSummary } from './types.ts';
import { instanceUidOf } from './values.ts';
import { createFileReader } from './whole-file.ts';

const hasSeries = ({ series }: Study): boolean => series.length > 0;

async function chooseSeries(service: Service, uid: string, options: OpenStudyOptions): Promise<SeriesSummary[]> {
  const all = await searchSeries(service, uid, { limit: Number.POSITIVE_INFINITY }, options.signal, [
    'AvailableTransferSyntaxUID',
  ]);
  if (all.length === 0) throw new DicomError('not-found', `The server has no study ${uid}. Check the UID.`);
  const missing = options.series?.find((wanted) => !all.some((series) => series.uid === wanted));
  if (missing !== undefined) throw new DicomError('not-found', `Study ${uid} has no series ${missing}.`);
  return all.filter((series) => options.series?.includes(series.uid) ?? true).sort(bySeriesOrder);
}

export async function openStudy(service: Service, studyUid: string, options: OpenStudyOptions): Promise<ArchivedStudy> {
  const summaries = await chooseSeries(service, studyUid, options);
  const fromFile = createFileReader(service);
  const refusals: DicomError[] = [];
  let patientId: string | undefined;
  let done = 0;

  async function openSeries(summary: SeriesSummary, signal: AbortSignal): Promise<StudyList> {
    try {
      const listing = await listSeries(service, studyUid, summary, signal);
      const syntaxes = [summary.dataset.get('AvailableTransferSyntaxUID') ?? []].flat();
      const state: SeriesState = { fromFile, syntaxes, filesNeeded: 0, fileRefusals: [] };
      const instances = listing.instances.map((listed) => {
        const instanceUid = instanceUidOf(listed.header);
        return remoteInstance(service, { studyUid, seriesUid: summary.uid, instanceUid }, listed, state);
      });
      const { studies, skipped } = await createRemoteStudies(instances, { strict: service.strict });
      return { studies, skipped: [...listing.skipped, ...skipped] };
    } catch (error) {
      if (!isRefusal(error)) throw error;
      refusals.push(error);
      return { studies: [], skipped: [skippedFor(summary.uid, error)] };
    }
  }

  const lists = await mapFew(summaries, options.signal, async (summary, signal) => {
    const list = await openSeries(summary, signal);
    throwIfAborted(signal);
    for (const study of list.studies.filter(hasSeries)) {
      patientId ??= study.patientId;
      if (study.patientId && study.patientId !== patientId) {
        const message = `Study ${studyUid} holds the images of more than one Patient ID. Open one patient's with the \`series\` option.`;
        throw new DicomError('mixed-patients', message);
      }
      for (const series of study.series) options.onSeries?.(series, study);
    }
    options.onProgress?.({ done: ++done, total: summaries.length });
    return list;
  });
  const all = lists.flatMap((list) => list.studies);
  const studies = all.filter(hasSeries);
  if (studies.length === 0 && refusals.length > 0) throw refusals[0];
  const first = studies[0] ?? all[0];
  patientId ??= all.find((study) => study.patientId)?.patientId;
  // Another patient's object stays in `skipped`, and does not keep the images from opening.
  const objects = all.flatMap((study) => ((study.patientId ?? patientId) === patientId && study.objects) || []);
  return {
    ...first,
    ...(objects.length > 0 && { objects }),
    uid: studyUid,
    series: studies.flatMap((study) => study.series).sort(bySeriesOrder),
    skipped: lists.flatMap((list) => list.skipped),
  };
}
