import { type OpenStudiesOptions, openStudies, type Progress, type Source, type StudyList } from '@roentgen/image';
import { type Loading, useOpened } from './use-opened.ts';

const NONE: StudyList = { studies: [], skipped: [] };

/** Groups files, zips and URLs into studies and series. The options are read when the sources change. */
export function useStudies(
  sources: Iterable<Source> | FileList | null | undefined,
  options?: Omit<OpenStudiesOptions, 'signal' | 'onProgress'>,
): Loading & StudyList & { progress: Progress | null } {
  const { value, ...loading } = useOpened(sources, (input, signal, onProgress) =>
    openStudies(input, { ...options, signal, onProgress }),
  );
  return { ...loading, ...(value ?? NONE) };
}
