import { type Dataset, type Keyword, tagOf } from '@roentgen/core';
import { textOf } from '@roentgen/image/internal';

export const keyOf = (keyword: Keyword): string =>
  (tagOf(keyword) as number).toString(16).toUpperCase().padStart(8, '0');

export const instanceUidOf = (dataset: Dataset): string => textOf(dataset, 'SOPInstanceUID') ?? '';
