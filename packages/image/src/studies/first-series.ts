import { DicomError } from '@roentgen/core';
import type { Source } from '@roentgen/sources';
import { isObject } from '../scans.ts';
import type { Series } from '../types.ts';
import type { FirstPictureOption } from './first-picture.ts';
import { type OpenStudiesOptions, readStudies } from './read-studies.ts';

/** The first scan that is not a localizer, or failing that the first stack of any kind. */
export async function firstSeries(
  sources: Source[],
  options: OpenStudiesOptions & FirstPictureOption,
): Promise<Series> {
  const { studies, skipped } = await readStudies(sources, options);
  const all = studies.flatMap((study) => study.series);
  if (all.length > 0) return all.find((series) => !series.localizer && !isObject(series)) ?? all[0];
  if (skipped.length === 0) throw new DicomError('no-images', 'There are no files to show.');
  if (skipped.length === 1) throw new DicomError(skipped[0].code, `${skipped[0].name}: ${skipped[0].reason}`);
  const { name, reason } = skipped.find(({ code }) => code !== 'not-dicom') ?? skipped[0];
  throw new DicomError('no-images', `None of the ${skipped.length} files is a DICOM image. ${name}: ${reason}`);
}
