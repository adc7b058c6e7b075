// Keywords. Those that the library itself uses are always here; all-keywords.ts brings the rest.
import { keywords as commonKeywords, rowSteps } from '../built/common-keywords.js';
import { formatTag } from '../tags.ts';
import type { ValuesByKeyword } from './keywords.generated.ts';
import { rowOf, tagsInOrder } from './registry.ts';

/** The name of a public attribute in PS3.6, such as `PatientName`. */
export type Keyword = keyof ValuesByKeyword<unknown>;

/** The keywords of all rows. */
export interface AllKeywords {
  keywordAt(row: number): string;
  /** −1 if there is none. */
  rowOf(keyword: string): number;
}

let all: AllKeywords | undefined;
let known: { keywords: Map<number, string>; tags: Map<string, number> } | undefined;

function readCommon(): NonNullable<typeof known> {
  known = { keywords: new Map(), tags: new Map() };
  const keywords = commonKeywords.split(',');
  const tags = tagsInOrder();
  for (let i = 0, row = 0; i < keywords.length; i++) {
    row += rowSteps[i];
    known.keywords.set(row, keywords[i]);
    known.tags.set(keywords[i], tags[row]);
  }
  return known;
}

export function provideKeywords(keywords: AllKeywords): void {
  all = keywords;
}

export const hasAllKeywords = (): boolean => !!all;

export function knownKeywordOf(tag: number): Keyword | undefined {
  const row = rowOf(tag);
  if (row === undefined) return undefined;
  return ((known ?? readCommon()).keywords.get(row) ?? all?.keywordAt(row)) as Keyword | undefined;
}

export function knownTagOf(keyword: string): number | undefined {
  const { tags } = known ?? readCommon();
  const tag = tags.get(keyword);
  const row = tag === undefined && all ? all.rowOf(keyword) : -1;
  if (row < 0) return tag;
  tags.set(keyword, tagsInOrder()[row]);
  return tagsInOrder()[row];
}

/** `(0010,0010) PatientName`, for messages. */
export const describeTag = (tag: number): string => `${formatTag(tag)} ${knownKeywordOf(tag) ?? ''}`.trim();
