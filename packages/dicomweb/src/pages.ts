// QIDO-RS, PS3.18 §10.6: one query, as the server answers it.
import { type Dataset, DicomError, fromJSON, type Keyword } from '@roentgen/core';
import { textOf } from '@roentgen/image/internal';
import type { Asking, Parameters, Service } from './service.ts';
import { keyOf } from './values.ts';

/** Some archives refuse a larger page. */
const PAGE = 200;

export type MatchingKey = [keyword: Keyword, value: string];

export interface PagedQuery {
  path: string;
  /** The attribute that tells results apart. */
  identity: Keyword;
  keys?: MatchingKey[];
  include?: readonly Keyword[];
  fuzzy?: boolean;
  offset?: number;
  /** How many results are wanted. More may come. */
  limit?: number;
  /** How many results there are, if that is known. */
  expected?: number;
  /** It is an error if the pages run on past so many results. */
  most?: number;
}

const tooMany = (most: number): DicomError =>
  new DicomError(
    'unsupported-search',
    `The server cannot match this search itself, and has over ${most} results to look through. Add a whole Patient ID, or dates.`,
  );

/**
 * Each result once. A server may cut a page short and say so only in a Warning header, which a page on another origin
 * cannot read. So it is asked for more until it has none.
 */
export async function* resultsOf(service: Service, query: PagedQuery, request: Asking): AsyncGenerator<Dataset> {
  const { path, identity, keys = [], include = [], offset = 0, limit = Number.POSITIVE_INFINITY, expected } = query;
  const { most = Number.POSITIVE_INFINITY } = query;
  const parameters: Parameters = [...keys];
  if (include.length > 0) parameters.push(['includefield', [...new Set(include)].map(keyOf).join(',')]);
  if (query.fuzzy) parameters.push(['fuzzymatching', 'true']);
  const seen = new Set<string>();
  for (let at = offset, previous = 0; seen.size < limit && seen.size !== expected; ) {
    const paging: Parameters = Number.isFinite(limit) ? [['limit', Math.min(PAGE, limit - seen.size)]] : [];
    if (at > 0) paging.push(['offset', at]);
    const url = service.url(path, [...parameters, ...paging]);
    const { datasets: page } = await service.json(url, { ...request, allow: [204] }).catch((error: unknown) => {
      // Some servers have no page past the end.
      if (previous > 0 && error instanceof DicomError && error.code === 'not-found') return { datasets: [] };
      throw error;
    });
    const before = seen.size;
    for (const json of page) {
      const dataset = fromJSON(json);
      const uid = textOf(dataset, identity);
      if (!uid || seen.has(uid)) continue;
      if (previous > 0 && seen.size >= most) throw tooMany(most);
      seen.add(uid);
      yield dataset;
    }
    // A server that ignores `offset` repeats itself.
    if (seen.size === before || page.length < previous) return;
    at += page.length;
    previous = page.length;
  }
}

export async function allPages(service: Service, query: PagedQuery, request: Asking): Promise<Dataset[]> {
  const results: Dataset[] = [];
  for await (const dataset of resultsOf(service, query, request)) results.push(dataset);
  return results;
}
