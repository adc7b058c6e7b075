import { type Dataset, type DicomJson, fromJSON, type Keyword, tagOf } from '@roentgen/core';
import type { JsonDataset } from './service.ts';

export const keyOf = (keyword: Keyword): string =>
  (tagOf(keyword) as number).toString(16).toUpperCase().padStart(8, '0');

export const datasetOf = (json: JsonDataset): Dataset => fromJSON(json as DicomJson);

const firstOf = (dataset: Dataset, keyword: Keyword): unknown => [dataset.get(keyword)].flat()[0];

export function textOf(dataset: Dataset, keyword: Keyword): string | undefined {
  const value = firstOf(dataset, keyword);
  return (typeof value === 'string' && value.trim()) || undefined;
}

export function numberOf(dataset: Dataset, keyword: Keyword): number | undefined {
  const value = Number(firstOf(dataset, keyword));
  return Number.isFinite(value) ? value : undefined;
}
