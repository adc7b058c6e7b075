import { describeTag } from '../dictionary/dictionary.ts';
import { definitionOf } from '../dictionary/registry.ts';
import { DicomError } from '../errors.ts';
import { CHARACTER_SET, isPrivateTag, PIXEL_DATA, PIXEL_REPRESENTATION } from '../tags.ts';
import { UTF8 } from '../text/charsets.ts';
import { isVr, type VR } from '../vr.ts';
import { encodeValue, invalidValue } from './encode-value.ts';
import { AUTOMATIC } from './form.ts';
import { firstUnencodable, holdText, localText, unencodable } from './recode.ts';
import type { DatasetNode, ElementNode, SetOptions } from './types.ts';

function chooseVr(dataset: DatasetNode, tag: number, value: unknown): VR {
  const definition = definitionOf(tag);
  if (!definition) {
    const vr = dataset.find(tag)?.vr;
    if (vr) return vr;
    const kind = isPrivateTag(tag) ? 'is private' : 'is not in the dictionary';
    throw new DicomError('unknown-vr', `${describeTag(tag)} ${kind}, so its VR must be given.`);
  }
  if (!definition.ambiguous) return definition.vr;
  if (definition.vr === 'US') {
    const negative = [value].flat().some((one) => Number(one) < 0);
    return negative || dataset.inherited(PIXEL_REPRESENTATION)?.value === 1 ? 'SS' : 'US';
  }
  const wide = ((value as Uint8Array | undefined)?.BYTES_PER_ELEMENT ?? 1) > 1;
  return tag === PIXEL_DATA && !wide && (dataset.get('BitsAllocated') ?? 8) <= 8 ? 'OB' : 'OW';
}

/** Puts an element in, or with none takes one out, so that all text stays whole. Nothing changes if it throws. */
export function replace(
  dataset: DatasetNode,
  tag: number,
  element: ElementNode | undefined,
  keepCharset?: boolean,
): void {
  const previous = dataset.find(tag);
  const recoding = tag === CHARACTER_SET && previous?.text('CS') !== element?.text('CS');
  const affected = localText(recoding ? dataset.elements : element ? [element] : []);
  if (recoding) holdText(affected);
  dataset.put(tag, element);
  try {
    const misfit = firstUnencodable(affected, dataset);
    if (!misfit) return;
    if (recoding || keepCharset || tag >>> 16 === 2) throw unencodable(misfit);
    // The set changes where it is declared, so that an item does not get one of its own.
    const declarer = dataset.inherited(CHARACTER_SET)?.owner ?? dataset.root();
    replace(
      declarer,
      CHARACTER_SET,
      Object.assign(declarer.newElement(CHARACTER_SET, 'CS', UTF8), { form: AUTOMATIC }),
    );
  } catch (error) {
    dataset.put(tag, previous);
    throw error;
  }
}

export function setValue(dataset: DatasetNode, tag: number, value: unknown, options: SetOptions): void {
  const vr = options.vr ?? chooseVr(dataset, tag, value);
  if (!isVr(vr)) throw new DicomError('unknown-vr', `${vr} is not a VR.`);
  if (tag >>> 16 === 0xfffe) throw invalidValue(tag, vr, 'marks items, and cannot be set');
  let element: ElementNode;
  if (vr === 'SQ') {
    const items = value ?? [];
    if (!Array.isArray(items) || items.some((item) => !item || typeof item !== 'object')) {
      throw invalidValue(tag, vr, 'takes a list of datasets');
    }
    const own = new Set(dataset.find(tag)?.items);
    element = dataset.newElement(
      tag,
      vr,
      items.map((item) => (own.delete(item) ? item : dataset.adopt(item, options))),
    );
  } else element = dataset.newElement(tag, vr, encodeValue(tag, vr, value, options));
  replace(dataset, tag, element, options.keepCharacterSet);
}
