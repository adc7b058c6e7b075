import { openStudies, type Series, type Study, type StudyList } from '@roentgen/image';
import { listFiles, nameOf } from './io/input.ts';
import { fail, note, progress } from './io/terminal.ts';

/** What an ordinary folder or disc holds beside its images. */
const HARMLESS = new Set(['not-dicom', 'no-pixel-data', 'duplicate', 'dicomdir']);

/** Reads the headers under some paths. A damaged file is a failure, and so is one that was named and is not DICOM. */
export async function readStudies(paths: string[]): Promise<StudyList> {
  const list = await openStudies(await listFiles(paths), {
    onProgress: ({ done, total }) => progress('Reading headers', done, total),
  });
  const named = new Set(paths.map(nameOf));
  for (const { name, code, reason } of list.skipped) {
    if (!HARMLESS.has(code) || (code === 'not-dicom' && named.has(name))) fail(reason, name);
    else if (code !== 'dicomdir') note(`${name}: skipped: ${reason}`);
  }
  const studies = list.studies.filter(({ series }) => series.length > 0);
  if (studies.length === 0 && !process.exitCode) fail('No DICOM images were found.');
  return { ...list, studies };
}

/** What `--series` takes for each stack: its UID, with a count from 1 where several stacks share one. */
export function labelSeries(studies: Study[]): Map<Series, string> {
  const byUid = new Map<string, Series[]>();
  for (const series of studies.flatMap((study) => study.series)) {
    const sharers = byUid.get(series.uid);
    if (sharers) sharers.push(series);
    else byUid.set(series.uid, [series]);
  }
  return new Map(
    [...byUid].flatMap(([uid, stacks]) =>
      stacks.map((series, i) => [series, uid && stacks.length === 1 ? uid : `${uid}/${i + 1}`] as const),
    ),
  );
}
