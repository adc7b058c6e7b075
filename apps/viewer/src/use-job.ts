import { dicomWeb } from '@roentgen/dicomweb';
import { openStudies, type Progress, type Series, type Skipped, type Study, type StudyObject } from '@roentgen/image';
import { useEffect, useState } from 'react';
import { type Job, readList } from './link.ts';

export interface Opened {
  studies?: Study[];
  skipped?: Skipped[];
  progress?: Progress;
  error?: Error;
}

const STARTING: Opened = { progress: { done: 0, total: 0 } };

/** Skipped files are named by their URL, which for a listed file means nothing to the reader. */
function rename(skipped: Skipped[], names: Map<string, string>): void {
  // In place, since the viewer knows by identity the entries that it can show as layers.
  for (const entry of skipped) entry.name = names.get(entry.name) ?? entry.name;
}

async function open(job: Job, signal: AbortSignal, report: (news: Opened) => void): Promise<Opened> {
  const onProgress = (progress: Progress): void => report({ progress });
  if (job.kind === 'archive') {
    if (!job.study) return {};
    const series: Series[] = [];
    const objects = new Set<StudyObject>();
    const study = await dicomWeb(job.url).openStudy(job.study, {
      signal,
      onProgress,
      onSeries(stack, soFar) {
        series.push(stack);
        for (const object of soFar.objects ?? []) objects.add(object);
        report({ studies: [{ ...soFar, series: [...series], objects: [...objects] }] });
      },
    });
    return { studies: [study], skipped: study.skipped };
  }
  if (job.kind === 'files') return openStudies(job.files, { signal, onProgress });
  if (job.kind === 'phantoms') {
    // Whole, since all of it is wanted and one request is quicker than many ranges.
    const reply = await fetch('phantoms.zip', { signal });
    if (!reply.ok) throw new Error(`The phantoms could not be fetched: the server answered ${reply.status}.`);
    const { studies, skipped } = await openStudies([await reply.arrayBuffer()], { signal });
    return {
      studies: studies.sort((a, b) => (b.series[0]?.frameCount ?? 0) - (a.series[0]?.frameCount ?? 0)),
      skipped,
    };
  }
  const names = await readList(job.url, signal);
  const { studies, skipped } = await openStudies(names.keys(), { signal, onProgress });
  rename(skipped, names);
  return { studies, skipped };
}

/** Opens a job whenever it changes. What one job gave is never returned for another. */
export function useJob(job: Job): Opened {
  const [outcome, setOutcome] = useState<{ job: Job; opened: Opened }>();
  useEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;
    let opened = STARTING;
    const report = (news: Opened): void => {
      opened = { ...opened, ...news };
      if (!signal.aborted) setOutcome({ job, opened });
    };
    open(job, signal, report).then(
      (result) => report({ ...result, progress: undefined }),
      (error) => report({ error, progress: undefined }),
    );
    return () => controller.abort();
  }, [job]);
  return outcome?.job === job ? outcome.opened : STARTING;
}
