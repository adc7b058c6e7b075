import { isCreatorTag, isGroupLength } from '../tags.ts';
import { keywordOf } from './all-keywords.ts';
import { uidNames } from './uids.generated.ts';

/** A tag's keyword in words: `0x00080018` → `SOP Instance UID`. */
export function tagName(tag: number): string | undefined {
  const keyword = keywordOf(tag);
  if (!keyword) return isGroupLength(tag) ? 'Group Length' : isCreatorTag(tag) ? 'Private Creator' : undefined;
  return keyword
    .replace(/([a-z])([A-Z\d])/g, '$1 $2')
    .replace(/([A-Z\d])(?=[A-Z][a-z])(?![A-Z]s(?![a-z]))/g, '$1 ')
    .replace(/ (Of|In|To|For|And|Or|Per|At|From|With)(?= )/g, (word) => word.toLowerCase());
}

/** The name of a transfer syntax or SOP class of the standard. */
export const uidName = (uid: string): string | undefined =>
  /^1\.2\.840\.10008\.[\d.]+$/.test(uid) ? uidNames[uid.slice(14)] : undefined;
