import { describeTag } from '../dictionary/dictionary.ts';
import { DicomError } from '../errors.ts';
import { CHARACTER_SET } from '../tags.ts';
import { encodeText, isAscii } from '../text/encode.ts';
import { vrs } from '../vr.ts';
import type { Dataset } from './dataset.ts';
import type { DataElement } from './element.ts';

/** The elements, at any depth, whose text goes beyond ASCII and follows this dataset's character set. */
export function localText(elements: readonly DataElement[], found: DataElement[] = []): DataElement[] {
  for (const element of elements) {
    const { items, vr } = element;
    if (items) for (const item of items) item.find(CHARACTER_SET) || localText(item.elements, found);
    else if (vrs[vr].localized && !isAscii(element.text(vr))) found.push(element);
  }
  return found;
}

/** Turns stored bytes into text, which outlives a change of character set. */
export function holdText(elements: readonly DataElement[]): void {
  const texts = elements.map((element) => {
    const text = element.text(element.vr);
    if (element.held === undefined && (text.includes('\ufffd') || element.owner.charset().unknown)) {
      const message = `The text of ${describeTag(element.tag)} is not valid in its character set, so it cannot be moved to another.`;
      throw new DicomError('unencodable-text', message);
    }
    return text;
  });
  elements.forEach((element, index) => {
    element.held = texts[index];
  });
}

export function firstUnencodable(elements: readonly DataElement[], dataset: Dataset): DataElement | undefined {
  if (elements.length === 0) return undefined;
  const charset = dataset.charset();
  return elements.find(({ held, vr }) => typeof held === 'string' && !encodeText(held, charset, vr));
}
