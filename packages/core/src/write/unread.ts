// Bytes that the reader could not understand may be pixels behind a wrong length. A writer keeps them or refuses.
import { NO_BYTES } from '../bytes.ts';
import type { DataElement, FileState } from '../dataset/dataset.ts';
import { describeTag } from '../dictionary/dictionary.ts';
import { DicomError } from '../errors.ts';
import { MOST_JUNK } from '../read/tokenizer.ts';

/** After these repairs, trailing bytes are likely to be the rest of a value, which a mended length would cut off. */
const BROKEN_STRUCTURE = ['missing-delimiter', 'wrong-length', 'stray-item', 'unordered-elements'];

export const lossError = (cause: string): DicomError =>
  new DicomError('malformed', `The file cannot be written without loss: ${cause}`);

export const surplusError = (count: number): DicomError =>
  lossError(`its pixel data holds more than the ${count} frame${count === 1 ? '' : 's'} that its tags describe.`);

/** What must follow the last element of a new file, which has pixel data or not. */
export function bytesToKeep({ trailing, hidesPixels, warnings }: FileState, hasPixels: boolean): Uint8Array {
  if (hidesPixels) throw lossError('it has pixel data twice, and only the last was read.');
  if (trailing === null) {
    const message = 'The bytes after the last element are too many to hold, and would be lost. Parse the whole file.';
    throw new DicomError('not-streamable', message);
  }
  if (!trailing?.some(Boolean)) return trailing ?? NO_BYTES;
  const unread = `its last ${trailing.length} bytes are no elements`;
  const fault = warnings.findLast(({ code }) => BROKEN_STRUCTURE.includes(code));
  if (fault) throw lossError(`${unread}, and may be the rest of a value. ${fault.message}`);
  if (!hasPixels && trailing.length > MOST_JUNK) throw lossError(`${unread}, and may hold its pixels.`);
  return trailing;
}

/** The writer works some values out afresh. One that is far too long has swallowed what followed it. */
export function checkReplaceable(element: DataElement | undefined, longest: number): void {
  if (element && element.size > longest)
    throw lossError(`${describeTag(element.tag)} says it has ${element.size} bytes, but cannot have over ${longest}.`);
}

/** A group length is four bytes, and some writers make it eight. */
export const LONGEST_GROUP_LENGTH = 8;
