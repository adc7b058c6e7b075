import type { Dataset } from '@roentgen/core';
import { isMosaic, textOf, textsOf } from './tags/lookup.ts';
import type { Series } from './types.ts';

/** A segmentation, a dose or a slide has frames, but is not one of the study's scans. */
export const isObject = ({ modality = '' }: Pick<Series, 'modality'>): boolean => /^(SEG|RTDOSE|SM)$/i.test(modality);

/** Whether an image can stand in for a stack that is being listed. Any other would give way to something unlike it. */
export const isPlainScan = (dataset: Dataset): boolean =>
  !(
    isMosaic(dataset) ||
    textsOf(dataset, 'ImageType').includes('LOCALIZER') ||
    isObject({ modality: textOf(dataset, 'Modality') })
  );
