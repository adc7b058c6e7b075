// Private attributes, as they arrive from any writer: typed, or as bytes from an implicit VR file or an archive.

import type { Dataset } from '@roentgen/core';
import { asBytes, dataViewOf, lenientUtf8 } from '@roentgen/core/internal';
import { textOf } from './lookup.ts';

export interface PrivateAttribute {
  /** In the block that the maker's own files use. */
  tag: number;
  creator: string;
  /** How to read its bytes, if it is not text. */
  vr?: 'US' | 'SS' | 'FL' | 'FD';
}

/** An anonymizer may remove the creator and leave the value. It then counts, unless another creator has its block. */
export function privateTagOf(dataset: Dataset, { tag, creator }: PrivateAttribute): number | undefined {
  const group = tag >>> 16;
  const creatorTag = group * 0x10000 + ((tag >>> 8) & 0xff);
  return dataset.privateTag(group, creator, tag) ?? (dataset.element(creatorTag)?.length ? undefined : tag);
}

/** The value's bytes. One that was left on a server has none. */
export function privateBytes(dataset: Dataset, attribute: PrivateAttribute): Uint8Array | undefined {
  const tag = privateTagOf(dataset, attribute);
  const value = tag === undefined ? undefined : dataset.element(tag)?.value;
  return ArrayBuffer.isView(value) ? asBytes(value) : undefined;
}

export function privateText(dataset: Dataset, attribute: PrivateAttribute): string | undefined {
  const tag = privateTagOf(dataset, attribute);
  const value = tag === undefined ? undefined : dataset.element(tag)?.value;
  if (value === undefined) return undefined;
  const text = value instanceof Uint8Array ? lenientUtf8(value) : [value].flat().join('\\');
  return text.replace(/\0/g, '').trim() || undefined;
}

const BINARY = {
  US: [2, 'getUint16'],
  SS: [2, 'getInt16'],
  FL: [4, 'getFloat32'],
  FD: [8, 'getFloat64'],
} as const;

/** Unreadable values are NaN. */
export function privateNumbers(dataset: Dataset, attribute: PrivateAttribute): number[] {
  const bytes = attribute.vr && privateBytes(dataset, attribute);
  if (!bytes || !attribute.vr) return privateText(dataset, attribute)?.split('\\').map(Number) ?? [];
  const [size, read] = BINARY[attribute.vr];
  const view = dataViewOf(bytes);
  return Array.from({ length: Math.floor(bytes.length / size) }, (_, i) => view[read](i * size, true));
}

/** The first value, if it is a finite number. */
export const privateNumber = (dataset: Dataset, attribute: PrivateAttribute): number | undefined =>
  privateNumbers(dataset, attribute).slice(0, 1).find(Number.isFinite);

export type Maker = 'siemens' | 'ge' | 'philips' | 'uih';

const MAKERS: [Maker, RegExp][] = [
  ['siemens', /^(siemens|cti|cps)/i],
  ['ge', /^(ge\b|gems|general electric)/i],
  ['philips', /^philips/i],
  ['uih', /^(uih|united imaging)/i],
];

export function makerOf(dataset: Dataset): Maker | undefined {
  const name = textOf(dataset, 'Manufacturer') ?? '';
  return MAKERS.find(([, pattern]) => pattern.test(name))?.[0];
}
