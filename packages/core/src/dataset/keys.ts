import { type Keyword, knownTagOf } from '../dictionary/dictionary.ts';
import { DicomError } from '../errors.ts';

/** A keyword, or a tag as one number: `0x00100010`. */
export type Key = Keyword | number;

/** Sequence, item index, sequence, item index, …, and last the element. */
export type Path = readonly Key[];

export function resolveKey(key: Key): number {
  const tag = typeof key === 'number' ? key : knownTagOf(key as string);
  if (tag === undefined || tag !== tag >>> 0) throw new DicomError('unknown-tag', `${key} is not a keyword or a tag.`);
  return tag;
}
