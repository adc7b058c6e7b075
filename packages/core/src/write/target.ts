import type { DataElement } from '../dataset/dataset.ts';
import { BIG_ENDIAN, ENCAPSULATED } from '../dataset/form.ts';
import { describeTag } from '../dictionary/dictionary.ts';
import { DicomError } from '../errors.ts';
import { isPixelTag, PIXEL_DATA } from '../tags.ts';
import { EXPLICIT_BIG, GE_BIG_PIXELS, isEncapsulated, isImplicit, isNative } from '../transfer-syntax.ts';
import { type VR, vrs } from '../vr.ts';

/** How elements are to be written. */
export interface Target {
  syntax: string;
  implicit: boolean;
  big: boolean;
  /** The syntax changes, so quirks need not be kept. */
  converting: boolean;
}

export function targetOf(syntax: string, source: string): Target {
  if (syntax !== source && !isNative(syntax) && !isEncapsulated(syntax)) {
    throw new DicomError(
      'unsupported-transfer-syntax',
      `${JSON.stringify(syntax)} is not a transfer syntax that can be written.`,
    );
  }
  return { syntax, implicit: isImplicit(syntax), big: syntax === EXPLICIT_BIG, converting: syntax !== source };
}

/** The VR for the header of a value of `size` bytes; none when implicit. */
export function writtenVr(element: DataElement, size: number, { implicit, converting }: Target): VR | undefined {
  if (implicit) return undefined;
  const vr = (converting ? undefined : element.storedVr) ?? element.vr;
  // PS3.5 §6.2.2: a value too long for a 16-bit length is written as UN.
  return size > 0xfffe && !vrs[vr].long ? 'UN' : vr;
}

/** The size of the units whose bytes must be reversed; 1 for none. A UN value is always little endian. */
export function swapWord(element: DataElement, vr: VR | undefined, { big, syntax }: Target): number {
  const toBig = (big && vr !== 'UN') || (syntax === GE_BIG_PIXELS && isPixelTag(element.tag));
  return toBig === ((element.form & BIG_ENDIAN) !== 0) ? 1 : element.word();
}

/** Pixels are never compressed or expanded here, so they must already be as the syntax says. */
export function checkPixels(element: DataElement, topLevel: boolean, target: Target, source: string): void {
  // New pixels in a stream are in the syntax of the dataset that they came from.
  const own = element.owner.root().file?.actual;
  const syntax = own ?? source;
  const main = topLevel && element.size > 0;
  // A file may hold one codestream with no items around it.
  const compressed = element.form & ENCAPSULATED || (main && element.tag === PIXEL_DATA && isEncapsulated(own ?? ''));
  const misfit = compressed
    ? syntax !== target.syntax || (topLevel && isNative(syntax))
    : main && isEncapsulated(target.syntax);
  if (!misfit) return;
  const state = compressed ? `compressed${isNative(syntax) ? '' : ` as ${syntax}`}` : 'not compressed';
  const subject = `${describeTag(element.tag)}${topLevel ? '' : ' of an icon'}`;
  throw new DicomError(
    'syntax-mismatch',
    `${subject} is ${state}, so it cannot be written as ${target.syntax}. Transcode it instead.`,
  );
}
