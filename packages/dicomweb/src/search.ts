// A search that gives the matching results whatever part of the matching the server does. A web server does none, and
// Google has no wildcards and few keys.
import { type Dataset, DicomError, type Keyword, tagOf } from '@roentgen/core';
import { textOf } from '@roentgen/image/internal';
import { ServerFault } from '@roentgen/sources/internal';
import { hasWildcards, matches, unlikelyValueOf, wordsOf } from './matching.ts';
import { allPages, type MatchingKey, type PagedQuery, resultsOf } from './pages.ts';
import type { Service } from './service.ts';
import type { Query } from './types.ts';

const DEFAULT_LIMIT = 1000;
/** How many results that do not match are read from a server that pages but cannot match. */
const MOST_PASSED_OVER = 20_000;
/** A result with another value here is another patient's or study's, however loosely the server matches. */
const IDENTIFIERS = /^(PatientID|AccessionNumber|\w+UID)$/;
/** The keys that every archive matches exactly. */
const INDEXED = /^(PatientName|PatientID|AccessionNumber|StudyDate|Modality|(Study|Series)InstanceUID)$/;

export interface Search extends Query, Pick<PagedQuery, 'path' | 'identity' | 'fuzzy'> {
  /** Attributes to ask for, and to do without if the server objects. */
  wishes: Keyword[];
}

/** The server does not take the query. */
const isObjection = (error: unknown): boolean =>
  error instanceof DicomError && error.code === 'http-error' && !(error instanceof ServerFault);

function keysOf({ match = {}, include = [], limit = DEFAULT_LIMIT, offset = 0 }: Search): MatchingKey[] {
  for (const [name, value] of Object.entries({ limit: limit === Number.POSITIVE_INFINITY ? 0 : limit, offset })) {
    if (!(Number.isInteger(value) && value >= 0))
      throw new DicomError('invalid-argument', `\`${name}\` must be a whole number from 0, not ${value}.`);
  }
  const keys = (Object.entries(match) as MatchingKey[]).filter(([, value]) => value);
  for (const keyword of [...keys.map(([name]) => name), ...include]) {
    if (tagOf(keyword) === undefined)
      throw new DicomError('invalid-argument', `"${keyword}" is not the keyword of a DICOM attribute.`);
  }
  return keys
    .map(([keyword, value]): MatchingKey => [keyword, String(value)])
    .filter(([, value]) => !/^\*+$/.test(value));
}

export async function search(service: Service, query: Search, signal?: AbortSignal): Promise<Dataset[]> {
  const { path, identity, fuzzy, limit = DEFAULT_LIMIT, offset = 0 } = query;
  const keys = keysOf(query);
  const needed = [...(query.include ?? []), ...keys.map(([keyword]) => keyword)];
  const learnt = service.habits.matching;

  /** Whether a key finds anything. Undefined if the server objects to it. */
  const finds = (key: MatchingKey): Promise<boolean | undefined> =>
    allPages(service, { path, identity, keys: [key], limit: 1 }, { signal }).then(
      ({ length }) => length > 0,
      (error: unknown) => (isObjection(error) ? undefined : Promise.reject(error)),
    );

  async function heeds(keyword: Keyword): Promise<boolean> {
    const question = `${identity} ${keyword}`;
    if (!learnt.has(question)) learnt.set(question, (await finds([keyword, unlikelyValueOf(keyword)])) === false);
    return learnt.get(question) as boolean;
  }

  async function takesWildcards([keyword]: MatchingKey): Promise<boolean> {
    const question = `${identity} ${keyword} *`;
    if (!learnt.has(question) && (await finds([keyword, '?*']))) learnt.set(question, true);
    return learnt.has(question);
  }

  /** A server that heeds a key may match it more loosely than we do, by sound or by other names, and is believed. */
  async function isWanted(row: Dataset, sent: MatchingKey[] = [], unseen = new Set<Keyword>()): Promise<boolean> {
    let isMatch = true;
    for (const key of keys) {
      const [keyword] = key;
      const verdict = matches(row, key, fuzzy);
      const isOther = verdict === false && IDENTIFIERS.test(keyword);
      const holds = verdict || (!isOther && sent.includes(key) && (await heeds(keyword)));
      if (holds || verdict === false) unseen.delete(keyword);
      isMatch &&= holds;
    }
    return isMatch;
  }

  /** Reads from the first result on, and does the matching and the skipping here. */
  async function scan(asked: PagedQuery): Promise<Dataset[]> {
    const unseen = new Set(keys.map(([keyword]) => keyword));
    const results: Dataset[] = [];
    let passed = 0;
    const all = { ...asked, offset: 0, limit: Number.MAX_SAFE_INTEGER, most: offset + limit + MOST_PASSED_OVER };
    for await (const row of resultsOf(service, all, { signal })) {
      if (await isWanted(row, asked.keys, unseen)) results.push(row);
      else passed++;
      if (results.length === offset + limit) return results.slice(offset);
    }
    const [unmatchable] = unseen;
    if (passed > 0 && unmatchable)
      throw new DicomError(
        'unsupported-search',
        `The server neither matches ${unmatchable} nor returns it. Search by something else.`,
      );
    return results.slice(offset);
  }

  /** Asks by the keys that every server has, and by the start of a name if this one matches names so. */
  async function broaden(asked: PagedQuery): Promise<Dataset[]> {
    const exact = keys.filter((key) => INDEXED.test(key[0]) && !hasWildcards(key));
    const name = keys.find((key) => key[0] === 'PatientName' && hasWildcards(key));
    const [start] = wordsOf(name?.[1].split(/[*?]/)[0] ?? '');
    if (start) {
      const byStart: PagedQuery = { ...asked, keys: [...exact, ['PatientName', start]], fuzzy: true };
      const isLonger = (row: Dataset): boolean => matches(row, ['PatientName', start]) === false;
      const sample = (): Promise<Dataset[]> =>
        allPages(service, { ...byStart, offset: 0, limit: 5 }, { signal }).catch((error: unknown) =>
          isObjection(error) ? [] : Promise.reject(error),
        );
      if (!learnt.has('fuzzy') && (await sample()).some(isLonger)) learnt.set('fuzzy', true);
      if (learnt.has('fuzzy')) return scan(byStart);
    }
    return scan({ ...asked, keys: exact });
  }

  async function ignoresOffset(asked: PagedQuery, [first]: Dataset[]): Promise<boolean> {
    if (offset === 0 || !first) return false;
    const [atStart] = await allPages(service, { ...asked, offset: 0, limit: 1 }, { signal });
    return !!atStart && textOf(atStart, identity) === textOf(first, identity);
  }

  async function run(include: Keyword[]): Promise<Dataset[]> {
    const asked: PagedQuery = { path, identity, keys, include, fuzzy, offset, limit };
    let rows: Dataset[];
    try {
      rows = await allPages(service, asked, { signal });
    } catch (error) {
      if (isObjection(error) && keys.some((key) => !INDEXED.test(key[0]) || hasWildcards(key))) return broaden(asked);
      throw error;
    }
    if (rows.length === 0 && limit > 0) {
      for (const key of keys.filter(hasWildcards)) if (!(await takesWildcards(key))) return broaden(asked);
    }
    for (const row of rows) if (!(await isWanted(row, keys))) return scan(asked);
    return (await ignoresOffset(asked, rows)) ? scan(asked) : rows.slice(0, limit);
  }

  const objects = `${identity} includefield`;
  if (learnt.has(objects)) return run(needed);
  try {
    return await run([...query.wishes, ...needed]);
  } catch (error) {
    if (!isObjection(error)) throw error;
    const rows = await run(needed);
    learnt.set(objects, true);
    return rows;
  }
}
