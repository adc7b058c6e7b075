// The Code Sequence Macro, PS3.3 §8.8.
import type { Dataset, DatasetInit, Keyword } from '@roentgen/core';
import { itemsOf, textOf } from '@roentgen/image/internal';
import type { Code } from './types.ts';

/** The code in a sequence's first item. */
export function codeIn(dataset: Dataset | undefined, sequence: Keyword): Code | undefined {
  const [item] = itemsOf(dataset, sequence);
  const value = textOf(item, 'CodeValue') ?? textOf(item, 'LongCodeValue') ?? textOf(item, 'URNCodeValue');
  if (!value) return undefined;
  return { value, scheme: textOf(item, 'CodingSchemeDesignator') ?? '', meaning: textOf(item, 'CodeMeaning') ?? value };
}

export const dcm = (value: string, meaning: string): Code => ({ value, scheme: 'DCM', meaning });
export const sct = (value: string, meaning: string): Code => ({ value, scheme: 'SCT', meaning });

/** Text for a VR of one line, such as LO. Validators count its length in bytes, though the standard has characters. */
export function lineOf(text: string, mostBytes = 64): string {
  const line = text
    .replace(/[\p{Cc}\p{Cs}]+/gu, ' ')
    .replaceAll('\\', '/')
    .trim();
  return line.slice(0, new TextEncoder().encodeInto(line, new Uint8Array(mostBytes)).read).trimEnd();
}

export function codeItem({ value, scheme, meaning }: Code): DatasetInit {
  const keyword = /^(urn|https?):/i.test(value) ? 'URNCodeValue' : value.length > 16 ? 'LongCodeValue' : 'CodeValue';
  return { [keyword]: value, ...(scheme && { CodingSchemeDesignator: scheme }), CodeMeaning: lineOf(meaning) || value };
}
