import { formatTag, isCreatorTag, isGroupLength, isPrivateTag } from '../tags.ts';
import type { VR } from '../vr.ts';
import type { ValuesByKeyword } from './keywords.generated.ts';
import { spell, splitWords } from './spelling.ts';
import { kindColumn, kinds, patterns, spellingColumn, stepColumn, words } from './tags.generated.ts';

/** The name of a public attribute in PS3.6, such as `PatientName`. */
export type Keyword = keyof ValuesByKeyword<unknown>;

export interface Definition {
  /** Where the standard allows two, US stands for "US or SS" and OW for "OB or OW". */
  vr: VR;
  ambiguous: boolean;
  multiple: boolean;
}

interface Table {
  rows: Map<number, number>;
  tags: Map<string, number>;
  keywords: Keyword[];
  definitions: Definition[];
}

let table: Table | undefined;

const kindIndexOf = (row: number): number => kindColumn.charCodeAt(row) - 40;

function unpack(): Table {
  const kindList = kinds.split(',');
  // The kind SQ* is a sequence whose keyword says so, and is spelt without that last word.
  const keywords = spell(spellingColumn, splitWords(words)).map((keyword, row) =>
    kindList[kindIndexOf(row)] === 'SQ*' ? `${keyword}Sequence` : keyword,
  ) as Keyword[];
  const rows = new Map<number, number>();
  const tags = new Map<string, number>();
  let tag = -1;
  stepColumn.split(',').forEach((step, row) => {
    tag += step ? Number.parseInt(step, 36) : 1;
    rows.set(tag | 0, row);
    tags.set(keywords[row], tag);
  });
  const definitions = kindList.map((kind) => ({
    vr: (kind === 'OB/OW' ? 'OW' : kind.slice(0, 2)) as VR,
    ambiguous: kind.includes('/'),
    multiple: kind.endsWith('+'),
  }));
  table = { rows, tags, keywords, definitions };
  return table;
}

function rowOf(tag: number, { rows }: Table): number | undefined {
  if (isPrivateTag(tag)) return undefined;
  const row = rows.get(tag | 0);
  if (row !== undefined || isGroupLength(tag)) return row;
  // Curves, overlays and variable pixel data repeat in groups 50xx, 60xx and 7Fxx.
  const high = tag >>> 24;
  if (high === 0x50 || high === 0x60 || high === 0x7f) return rows.get(tag & 0xff00ffff);
  const hex = tag.toString(16).padStart(8, '0');
  return patterns.find(([pattern]) => hex.startsWith(pattern.slice(0, 4)) && hex.match(pattern))?.[1];
}

const GROUP_LENGTH: Definition = { vr: 'UL', ambiguous: false, multiple: false };
const CREATOR: Definition = { vr: 'LO', ambiguous: false, multiple: false };

export function definitionOf(tag: number): Definition | undefined {
  if (isGroupLength(tag)) return GROUP_LENGTH;
  if (isPrivateTag(tag)) return isCreatorTag(tag) ? CREATOR : undefined;
  const known = table ?? unpack();
  const row = rowOf(tag, known);
  return row === undefined ? undefined : known.definitions[kindIndexOf(row)];
}

export function keywordOf(tag: number): Keyword | undefined {
  const known = table ?? unpack();
  const row = rowOf(tag, known);
  return row === undefined ? undefined : known.keywords[row];
}

/** The tag of a keyword. An attribute of a repeating group gives that of the first group. */
export function tagOf(keyword: Keyword): number;
export function tagOf(keyword: string): number | undefined;
export function tagOf(keyword: string): number | undefined {
  return (table ?? unpack()).tags.get(keyword);
}

/** `(0010,0010) PatientName`, for messages. */
export const describeTag = (tag: number): string => `${formatTag(tag)} ${keywordOf(tag) ?? ''}`.trim();
