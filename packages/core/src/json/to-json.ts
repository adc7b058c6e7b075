import type { DataElement, Dataset } from '../dataset/dataset.ts';
import { numbersOf, textsOf, toNumber } from '../dataset/decode-value.ts';
import { ENCAPSULATED } from '../dataset/form.ts';
import { describeTag } from '../dictionary/dictionary.ts';
import { DicomError } from '../errors.ts';
import { hexOf, isGroupLength, PIXEL_DATA } from '../tags.ts';
import { type VrTraits, vrs } from '../vr.ts';
import { toBase64 } from './base64.ts';
import { type DicomJson, type JsonElement, type JsonPersonName, NAME_GROUPS } from './types.ts';

export interface ToJsonOptions {
  /** Called for each binary value. A URI is written as BulkDataURI; with none, the value is inline. */
  bulkDataUri?: (element: DataElement, path: number[]) => string | undefined;
}

/** In base64 this just fits the longest string that V8 can hold. */
const LONGEST_INLINE = 400_000_000;

function nameOf(text: string): JsonPersonName | null {
  if (!text.includes('=')) return text ? { Alphabetic: text } : null;
  const name: JsonPersonName = {};
  text.split('=', 3).forEach((group, i) => {
    if (group) name[NAME_GROUPS[i]] = group;
  });
  return name;
}

type Values = NonNullable<JsonElement['Value']>;

/** What JSON has no number for stays text, so nothing is lost. */
function jsonNumber(value: number | bigint): number | string {
  const exact = typeof value === 'number' ? Number.isFinite(value) : Number.isSafeInteger(Number(value));
  return exact ? Number(value) : String(value);
}

function jsonDecimal(text: string): number | string | null {
  const number = toNumber(text);
  return Number.isFinite(number) ? number : text || null;
}

function valuesOf(element: DataElement, { name, kind }: VrTraits): Values {
  if (kind === 'number') {
    const numbers = numbersOf(element, name);
    return name === 'AT' ? (numbers as number[]).map(hexOf) : numbers.map(jsonNumber);
  }
  const texts = textsOf(element, name);
  if (kind === 'decimal') return texts.map(jsonDecimal);
  if (name === 'PN') return texts.map(nameOf);
  return texts.includes('') ? texts.map((text) => text || null) : texts;
}

function elementToJson(element: DataElement, path: number[], options: ToJsonOptions): JsonElement {
  const { vr, items } = element;
  if (items) {
    const inner = (index: number): number[] => (options.bulkDataUri ? [...path, element.tag, index] : path);
    return items.length
      ? { vr: 'SQ', Value: items.map((item, i) => itemToJson(item, inner(i), options)) }
      : { vr: 'SQ' };
  }
  if (element.bulkDataUri) return { vr, BulkDataURI: element.bulkDataUri };
  const traits = vrs[vr];
  if (traits.kind !== 'bulk') {
    const Value = vr === 'SQ' ? [] : valuesOf(element, traits);
    return Value.length ? { vr, Value } : { vr };
  }
  if (element.buffer && element.size === 0) return { vr };
  const BulkDataURI = options.bulkDataUri?.(element, [...path, element.tag]);
  if (BulkDataURI !== undefined) return { vr, BulkDataURI };
  if (element.buffer && element.size > LONGEST_INLINE) {
    const message = `${describeTag(element.tag)} is over the limit of ${LONGEST_INLINE} bytes for an inline value. Give it a bulkDataUri.`;
    throw new DicomError('limit-exceeded', message);
  }
  return { vr, InlineBinary: toBase64(element.littleEndian()) };
}

/** V8 makes a property name of a new string slowly, and of one that it has seen at once. */
const keys = /* @__PURE__ */ new Map<number, string>();

function keyOf(tag: number): string {
  let key = keys.get(tag | 0);
  if (key === undefined) {
    key = hexOf(tag);
    if (keys.size < 10_000) keys.set(tag | 0, key);
  }
  return key;
}

function itemToJson(dataset: Dataset, path: number[], options: ToJsonOptions, json: DicomJson = {}): DicomJson {
  for (const element of dataset.elements) {
    if (!isGroupLength(element.tag)) json[keyOf(element.tag)] = elementToJson(element, path, options);
  }
  return json;
}

/**
 * A dataset as DICOM JSON. Group lengths and the file meta are left out, as PS3.18 F.2.2 asks; only compressed pixels
 * that are inline bring their transfer syntax, without which they mean nothing.
 */
export function toJSON(dataset: Dataset, options: ToJsonOptions = {}): DicomJson {
  const json = itemToJson(dataset, [], options);
  const compressed = (dataset.find(PIXEL_DATA)?.form ?? 0) & ENCAPSULATED && json['7FE00010'].InlineBinary;
  if (compressed) json['00020010'] = { vr: 'UI', Value: [dataset.transferSyntax] };
  return json;
}
