import { type Dataset, DicomError, type Keyword } from '@roentgen/core';
import type { Lut } from '../types.ts';
import { compact, numbersOf, textOf, type Warn } from './lookup.ts';

export interface LutDescriptor {
  count: number;
  firstInput: number;
  bits: number;
}

/** PS3.3 C.11.1.1: whatever the VR, only the second value can be signed, and a count of 0 means 65,536. */
export function descriptorOf(item: Dataset, keyword: Keyword, signed: boolean | undefined): LutDescriptor {
  const values = numbersOf(item, keyword);
  if (values.length < 3 || !values.every(Number.isInteger)) {
    throw new DicomError('invalid-lut', `${keyword} needs three numbers, but holds [${values.join(', ')}].`);
  }
  const [count, first, bits] = values;
  const firstInput = signed === undefined ? first : signed ? (first << 16) >> 16 : first & 0xffff;
  return { count: count & 0xffff || 65536, firstInput, bits };
}

/** An element as 16-bit words, whether it was written as OW, US, SS or plain bytes. */
export function wordsOf(item: Dataset, keyword: Keyword): Uint16Array {
  const value: unknown = item.get(keyword);
  if (value instanceof Uint16Array) return value;
  if (!(value instanceof Uint8Array)) return Uint16Array.from(numbersOf(item, keyword));
  return Uint16Array.from({ length: Math.ceil(value.length / 2) }, (_, i) => value[2 * i] | (value[2 * i + 1] << 8));
}

export const bytesOf = (words: Uint16Array): Uint8Array =>
  new Uint8Array(words.buffer, words.byteOffset, words.byteLength);

export const largest = (entries: Uint16Array): number => entries.reduce((a, b) => Math.max(a, b), 0);

/** 8-bit entries are packed two to a word, or by many writers one to a word: the length tells which. */
export function entriesOf(words: Uint16Array, { count }: LutDescriptor, name: string): Uint16Array {
  if (words.length >= count) return words.subarray(0, count);
  if (words.length === Math.ceil(count / 2)) return Uint16Array.from(bytesOf(words).subarray(0, count));
  // A 16-bit length field cannot count the last word of a full table.
  if (words.length === count - 1) return words;
  throw new DicomError('invalid-lut', `${name} holds ${words.length} entries, but its descriptor promises ${count}.`);
}

/** An item of the Modality or VOI LUT Sequence. `signed` is whether inputs can be negative, where that is known. */
export function lutOf(item: Dataset, name: string, signed: boolean | undefined, warn: Warn): Lut {
  const descriptor = descriptorOf(item, 'LUTDescriptor', signed);
  const words = wordsOf(item, 'LUTData');
  if (descriptor.bits > 8 && words.length < descriptor.count - 1) {
    throw new DicomError(
      'invalid-lut',
      `${name} holds ${words.length} entries, but its descriptor promises ${descriptor.count}.`,
    );
  }
  const entries = entriesOf(words, descriptor, name);
  const needed = Math.max(8, 32 - Math.clz32(largest(entries)));
  let { bits } = descriptor;
  // Some radiography units declare 16 bits for a 12-bit curve, which would show all but black.
  const tooDark = name === 'VOI LUT' && bits === 16 && needed <= 12;
  if (tooDark || bits > 16 || largest(entries) >= 2 ** bits) {
    warn(
      'lut-bits',
      `${name} declares ${bits}-bit entries, but they reach ${largest(entries)}; they are read as ${needed}-bit.`,
    );
    bits = needed;
  }
  return compact({ firstInput: descriptor.firstInput, bits, entries, explanation: textOf(item, 'LUTExplanation') });
}
