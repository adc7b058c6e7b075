import { describeTag } from '../dictionary/dictionary.ts';
import { DicomError } from '../errors.ts';
import { CHARACTER_SET } from '../tags.ts';
import { asciiBytes, encodeText, isAscii } from '../text/encode.ts';
import { vrs } from '../vr.ts';
import type { DatasetNode, ElementNode } from './types.ts';

/** The elements, at any depth, whose text goes beyond ASCII and follows this dataset's character set. */
export function localText(elements: readonly ElementNode[], found: ElementNode[] = []): ElementNode[] {
  for (const element of elements) {
    const { items, vr } = element;
    if (items) for (const item of items) item.find(CHARACTER_SET) || localText(item.elements, found);
    else if (vrs[vr].localized && !isAscii(element.text(vr))) found.push(element);
  }
  return found;
}

/** Turns stored bytes into text, which outlives a change of character set. */
export function holdText(elements: readonly ElementNode[]): void {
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

export function firstUnencodable(elements: readonly ElementNode[], dataset: DatasetNode): ElementNode | undefined {
  if (elements.length === 0) return undefined;
  const charset = dataset.charset();
  return elements.find(({ held, vr }) => typeof held === 'string' && !encodeText(held, charset, vr));
}

export function unencodable(element: ElementNode): DicomError {
  const { tag, owner } = element;
  const name = owner.charset().name || 'ASCII';
  return new DicomError('unencodable-text', `The character set ${name} cannot hold the text of ${describeTag(tag)}.`);
}

/** The text that an element holds, in the character set now in force and padded to an even length. */
export function encodeHeld(element: ElementNode, text: string): Uint8Array {
  const { vr } = element;
  if (isAscii(text)) return asciiBytes(text.length % 2 ? text + (vr === 'UI' ? '\0' : ' ') : text);
  const bytes = vrs[vr].localized ? encodeText(text, element.owner.charset(), vr) : asciiBytes(text);
  if (!bytes) throw unencodable(element);
  if (bytes.length % 2 === 0) return bytes;
  const padded = new Uint8Array(bytes.length + 1).fill(0x20);
  padded.set(bytes);
  return padded;
}
