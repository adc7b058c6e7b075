import { asBytes, concat, isBinary, NO_BYTES } from '../bytes.ts';
import { describeTag } from '../dictionary/dictionary.ts';
import { definitionOf } from '../dictionary/registry.ts';
import { DicomError } from '../errors.ts';
import { type VR, vrs } from '../vr.ts';
import { exceededLength, hasFormat, inRange } from './check.ts';
import { isLutDescriptor } from './decode-value.ts';
import type { SetOptions } from './types.ts';

type Check = NonNullable<SetOptions['skipChecks']>[number];
/** Throws, unless the check is one that the caller skips. */
type Fail = (check: Check | undefined, problem: string) => void;

export const invalidValue = (tag: number, vr: VR, problem: string): DicomError =>
  new DicomError('invalid-value', `${describeTag(tag)} (${vr}) ${problem}.`);

const show = (value: unknown): string =>
  typeof value === 'string' ? JSON.stringify(value.slice(0, 80)) : String(value);

/** The closest text to a number within the 16 characters of DS. */
function decimalText(value: number): string {
  let text = String(value);
  for (let digits = 15; text.length > 16; digits--) {
    const rounded = Number(value.toPrecision(digits));
    text = String(rounded).length > 16 || !Number.isFinite(rounded) ? value.toExponential(digits - 1) : String(rounded);
  }
  return text;
}

function checkedText(value: unknown, vr: VR, fail: Fail): string {
  if (value === undefined || value === null) return '';
  let text = String(value);
  if (vrs[vr].kind === 'decimal' && typeof value === 'number') {
    if (!Number.isFinite(value)) fail(undefined, `cannot hold ${value}`);
    text = vr === 'IS' ? String(Math.round(value)) : decimalText(value);
  } else if (typeof value !== 'string') fail(typeof value === 'object' ? undefined : 'type', `takes text, not ${text}`);
  if (vr === 'IS' && !Number.isNaN(Number(value)) && !inRange(Number(value), vr)) fail('range', `cannot hold ${value}`);
  const most = exceededLength(text, vr);
  if (most) fail('length', `holds at most ${most} characters, and ${show(text)} has more`);
  if (!hasFormat(text, vr)) fail('format', `does not allow the form or the characters of ${show(text)}`);
  // With the u flag, only a surrogate with no partner matches.
  if ((vrs[vr].localized ? /[\ud800-\udfff]/u : /[\u0100-\uffff]/).test(text))
    fail(undefined, `cannot hold ${show(text)}`);
  return text;
}

function packNumbers(tag: number, values: readonly unknown[], vr: VR, fail: Fail): Uint8Array {
  const step = vr === 'AT' ? 4 : vrs[vr].word;
  const view = new DataView(new ArrayBuffer(values.length * step));
  values.forEach((given, index) => {
    const numeric = typeof given === 'number' || typeof given === 'bigint';
    const value = numeric
      ? given
      : vr[1] === 'V' && /^-?\d+$/.test(String(given))
        ? BigInt(String(given))
        : Number(given);
    if (!numeric) fail(Number.isNaN(value) || given === null ? undefined : 'type', `takes numbers, not ${show(given)}`);
    const number = Number(value);
    const fits =
      vr[0] === 'F'
        ? vr === 'FD' || Number.isFinite(Math.fround(number)) === Number.isFinite(number)
        : inRange(value, index !== 1 && isLutDescriptor(tag) ? 'US' : vr);
    if (!fits) fail('range', `cannot hold ${value}`);
    const at = index * step;
    if (vr === 'FD') view.setFloat64(at, number, true);
    else if (vr === 'FL') view.setFloat32(at, number, true);
    else if (step === 8)
      view.setBigUint64(at, typeof value === 'bigint' ? value : BigInt(Math.round(value % 2 ** 64) || 0), true);
    else if (step === 4) view.setUint32(at, vr === 'AT' ? (number << 16) | (number >>> 16) : Math.round(number), true);
    else view.setUint16(at, Math.round(number), true);
  });
  return asBytes(view);
}

function packBulk(value: unknown, vr: VR, fail: Fail): Uint8Array {
  if (!isBinary(value)) {
    fail(undefined, `takes a typed array, not ${show(value)}`);
    return NO_BYTES;
  }
  const bytes = asBytes(value);
  const { word } = vrs[vr];
  if (word > 2 && bytes.length % word) fail(undefined, `takes a multiple of ${word} bytes, not ${bytes.length}`);
  return bytes.length % 2 ? concat([bytes, new Uint8Array(1)]) : bytes;
}

/** Checks a value against its VR, and gives it as text or as little endian bytes. */
export function encodeValue(tag: number, vr: VR, value: unknown, { skipChecks }: SetOptions): string | Uint8Array {
  if (value === undefined || value === null) return NO_BYTES;
  const fail: Fail = (check, problem) => {
    if (!check || !skipChecks?.includes(check)) throw invalidValue(tag, vr, problem);
  };
  const { kind, single } = vrs[vr];
  if (kind === 'bulk') return packBulk(value, vr, fail);
  const isList = Array.isArray(value) || ArrayBuffer.isView(value);
  const values = isList ? Array.from(value as ArrayLike<unknown>) : [value];
  const definition = definitionOf(tag);
  if (values.length > 1 && (single || (definition?.multiple === false && vrs[definition.vr].kind !== 'bulk'))) {
    fail('format', `takes one value, not ${values.length}`);
  }
  if (kind === 'number') return packNumbers(tag, values, vr, fail);
  const text = values.map((one) => checkedText(one, vr, fail)).join('\\');
  let end = text.length;
  while (text[end - 1] === ' ') end--;
  return text.slice(0, end);
}
