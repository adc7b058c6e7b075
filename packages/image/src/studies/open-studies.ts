import { includeKeywords } from '@roentgen/core/internal';
import type { Source } from '@roentgen/sources';
import type { StudyList } from './catalog.ts';
import { type OpenStudiesOptions, readStudies } from './read-studies.ts';

/**
 * Sorts files, zip archives and discs into studies and stacks, reading headers only. A file that is no image, or
 * cannot be read, is listed in `skipped` and never loses the rest.
 */
export function openStudies(
  sources: Iterable<Source> | ArrayLike<Source>,
  options: OpenStudiesOptions = {},
): Promise<StudyList> {
  includeKeywords();
  return readStudies(sources, options);
}
