// The 5,000 keywords are left out of an app that only shows images. So whatever hands a dataset to an app's code calls
// `includeKeywords` first, which also makes a bundler keep them.
import { type AllKeywords, type Keyword, knownKeywordOf, knownTagOf, provideKeywords } from './dictionary.ts';
import { kindOfRow } from './registry.ts';
import { spell, splitWords } from './spelling.ts';
import { spellingColumn, words } from './spellings.generated.ts';

/** Those spelt so far. Most programs ask only for the first third, where the tags of patients and images are. */
const keywords: string[] = [];
let unspelt: Iterator<string, void> | undefined;

function spellNext(): string | undefined {
  unspelt ??= spell(spellingColumn, splitWords(words));
  const { value } = unspelt.next();
  if (value === undefined) return undefined;
  return keywords[keywords.push(kindOfRow(keywords.length) === 'SQ*' ? `${value}Sequence` : value) - 1];
}

const ALL: AllKeywords = {
  keywordAt(row) {
    while (keywords.length <= row && spellNext());
    return keywords[row];
  },
  rowOf(keyword) {
    const row = keywords.indexOf(keyword);
    if (row >= 0) return row;
    for (let next = spellNext(); next; next = spellNext()) if (next === keyword) return keywords.length - 1;
    return -1;
  },
};

export const includeKeywords = (): void => provideKeywords(ALL);

export function keywordOf(tag: number): Keyword | undefined {
  includeKeywords();
  return knownKeywordOf(tag);
}

/** The tag of a keyword. An attribute of a repeating group gives that of the first group. */
export function tagOf(keyword: Keyword): number;
export function tagOf(keyword: string): number | undefined;
export function tagOf(keyword: string): number | undefined {
  includeKeywords();
  return knownTagOf(keyword);
}
