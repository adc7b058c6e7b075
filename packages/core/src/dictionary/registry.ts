// The attributes of PS3.6 in order of tag, a row for each, and how each is stored.
import { isCreatorTag, isGroupLength, isPrivateTag } from '../tags.ts';
import type { VR } from '../vr.ts';
import { kindColumn, kinds, patterns, stepColumn } from './tags.generated.ts';

export interface Definition {
  /** Where the standard allows two, US stands for "US or SS" and OW for "OB or OW". */
  vr: VR;
  ambiguous: boolean;
  multiple: boolean;
}

let tags: Uint32Array | undefined;
let kindList: string[] | undefined;
const definitions: Definition[] = [];

/** Each step from one tag to the next is in base 36, and left out if it is 1. */
function readTags(): Uint32Array {
  const read = new Uint32Array(kindColumn.length);
  const steps = stepColumn.split(',');
  for (let row = 0, tag = -1; row < read.length; row++) {
    tag += steps[row] ? Number.parseInt(steps[row], 36) : 1;
    read[row] = tag;
  }
  return read;
}

export function tagsInOrder(): Uint32Array {
  tags ??= readTags();
  return tags;
}

function search(tag: number): number | undefined {
  const sorted = tagsInOrder();
  let low = 0;
  for (let high = sorted.length; low < high; ) {
    const middle = (low + high) >> 1;
    if (sorted[middle] < tag) low = middle + 1;
    else high = middle;
  }
  return sorted[low] === tag ? low : undefined;
}

export function rowOf(tag: number): number | undefined {
  if (isPrivateTag(tag)) return undefined;
  const row = search(tag >>> 0);
  if (row !== undefined || isGroupLength(tag)) return row;
  // Curves, overlays and variable pixel data repeat in groups 50xx, 60xx and 7Fxx.
  const high = tag >>> 24;
  if (high === 0x50 || high === 0x60 || high === 0x7f) return search(tag & 0xff00ffff);
  const hex = tag.toString(16).padStart(8, '0');
  return patterns.find(([pattern]) => hex.startsWith(pattern.slice(0, 4)) && hex.match(pattern))?.[1];
}

const kindIndexOf = (row: number): number => kindColumn.charCodeAt(row) - 40;

/** The VR, then + if it takes several values. SQ* is a sequence whose keyword says so. */
export function kindOfRow(row: number): string {
  kindList ??= kinds.split(',');
  return kindList[kindIndexOf(row)];
}

const definitionOfKind = (kind: string): Definition => ({
  vr: (kind === 'OB/OW' ? 'OW' : kind.slice(0, 2)) as VR,
  ambiguous: kind.includes('/'),
  multiple: kind.endsWith('+'),
});

const GROUP_LENGTH: Definition = { vr: 'UL', ambiguous: false, multiple: false };
const CREATOR: Definition = { vr: 'LO', ambiguous: false, multiple: false };

export function definitionOf(tag: number): Definition | undefined {
  if (isGroupLength(tag)) return GROUP_LENGTH;
  if (isPrivateTag(tag)) return isCreatorTag(tag) ? CREATOR : undefined;
  const row = rowOf(tag);
  if (row === undefined) return undefined;
  const index = kindIndexOf(row);
  definitions[index] ??= definitionOfKind(kindOfRow(row));
  return definitions[index];
}
