import { NO_BYTES, tagAt } from '../bytes.ts';
import { type DataElement, Dataset } from '../dataset/dataset.ts';
import { replace } from '../dataset/edit.ts';
import { encodeValue } from '../dataset/encode-value.ts';
import { DELIMITED, ENCAPSULATED } from '../dataset/form.ts';
import { localText } from '../dataset/recode.ts';
import type { SetOptions } from '../dataset/types.ts';
import { includeKeywords } from '../dictionary/all-keywords.ts';
import { describeTag } from '../dictionary/dictionary.ts';
import { definitionOf } from '../dictionary/registry.ts';
import { DicomError } from '../errors.ts';
import { DEFAULT_LIMITS, type Limits, overLimit } from '../read/options.ts';
import { ITEM, isMetaTag, PIXEL_DATA, SEQUENCE_DELIMITER } from '../tags.ts';
import { isVr, type VR, vrs } from '../vr.ts';
import { fromBase64 } from './base64.ts';
import { type DicomJson, type JsonElement, type JsonPersonName, NAME_GROUPS } from './types.ts';

/** Values that break their VR's rules are read as they stand, as they are from a file. */
const LENIENT: SetOptions = { skipChecks: ['type', 'format', 'range', 'length'] };

const invalid = (problem: string, cause?: unknown): DicomError =>
  new DicomError('invalid-json', `This is not DICOM JSON: ${problem}.`, { cause });

const isObject = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function plainValue(value: unknown, vr: VR): unknown {
  if (vr === 'AT' && typeof value === 'string') return Number.parseInt(value, 16);
  if (vr[0] === 'F' && (value === 'NaN' || value === null)) return Number.NaN;
  if (vr === 'IS' && typeof value === 'number') return String(value);
  if (vr !== 'PN' || !isObject(value)) return value;
  return NAME_GROUPS.map((group) => (value as JsonPersonName)[group] ?? '')
    .join('=')
    .replace(/={1,2}$/, '');
}

function inlineElement(owner: Dataset, tag: number, vr: VR, base64: string): DataElement {
  let bytes = fromBase64(base64);
  const fragments = tag === PIXEL_DATA && bytes.length >= 16 && tagAt(bytes, 0) === ITEM;
  if (fragments && tagAt(bytes, bytes.length - 8) === SEQUENCE_DELIMITER) bytes = bytes.subarray(0, -8);
  return Object.assign(owner.newElement(tag, vr, bytes), { form: fragments ? ENCAPSULATED | DELIMITED : 0 });
}

function elementFrom(owner: Dataset, tag: number, json: JsonElement, depth: number, mostDepth: number): DataElement {
  const vr = isVr(json.vr) ? json.vr : (definitionOf(tag)?.vr ?? 'UN');
  // Early editions of the standard showed both of these as lists of one.
  const [uri] = [json.BulkDataURI].flat();
  const [inline] = [json.InlineBinary].flat();
  if (typeof inline === 'string') return inlineElement(owner, tag, vr, inline);
  if (typeof uri === 'string')
    return Object.assign(owner.newElement(tag, vr, NO_BYTES), { buffer: undefined, bulkDataUri: uri });
  const values: unknown[] = Array.isArray(json.Value) ? json.Value : json.Value == null ? [] : [json.Value];
  if (vr === 'SQ') {
    if (depth >= mostDepth) throw overLimit('The nesting of sequences', 'depth', mostDepth);
    const items = values.map((item) =>
      fill(Object.assign(new Dataset(), { parent: owner }), item ?? {}, depth + 1, mostDepth),
    );
    return owner.newElement(tag, vr, items);
  }
  const { kind } = vrs[vr];
  if (values.length === 0 || (kind === 'number' && values.length === 1 && values[0] === null))
    return owner.newElement(tag, vr, NO_BYTES);
  const plain = values.map((value) => plainValue(value, vr));
  // Some servers list the numbers of a binary value.
  const listed = { OW: 'US', OL: 'UL', OV: 'UV', OF: 'FL', OD: 'FD' }[vr as string] as VR | undefined;
  return owner.newElement(tag, vr, encodeValue(tag, listed ?? vr, plain, LENIENT));
}

function fill(dataset: Dataset, json: unknown, depth: number, mostDepth: number): Dataset {
  if (!isObject(json)) throw invalid('a dataset must be an object');
  const elements = new Map<number, DataElement>();
  for (const [key, value] of Object.entries(json)) {
    if (!/^[\da-f]{8}$/i.test(key) || !isObject(value))
      throw invalid(`${JSON.stringify(key.slice(0, 40))} is not a tag with an attribute`);
    const tag = Number.parseInt(key, 16);
    const owner = depth === 0 && isMetaTag(tag) ? dataset.meta : dataset;
    try {
      const element = elementFrom(owner, tag, value as JsonElement, depth, mostDepth);
      if (owner === dataset) elements.set(tag, element);
      else owner.put(tag, element);
    } catch (cause) {
      if (cause instanceof DicomError && cause.code !== 'invalid-value') throw cause;
      // One bad value from a server must not cost the whole study.
      const message = `The value of ${describeTag(tag)} cannot be read, and is left out (${(cause as Error).message})`;
      if (dataset.warnings.length < 10) dataset.warnings.push({ code: 'invalid-value', message });
    }
  }
  dataset.elements = [...elements.values()].sort((a, b) => a.tag - b.tag);
  return dataset;
}

/** Reads DICOM JSON. An element with a BulkDataURI has no value until one is set. */
export function fromJSON(json: DicomJson, options: { limits?: Limits } = {}): Dataset {
  includeKeywords();
  const dataset = fill(new Dataset(), json, 0, options.limits?.depth ?? DEFAULT_LIMITS.depth);
  // JSON holds any text, whatever character set it names.
  const settle = (item: Dataset): void => {
    for (const element of item.elements.slice()) {
      if (element.items) element.items.forEach(settle);
      else if (localText([element]).length) replace(item, element.tag, element);
    }
  };
  settle(dataset);
  return dataset;
}
