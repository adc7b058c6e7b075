import { NO_BYTES, uint16, uint32 } from '../bytes.ts';
import { definitionOf } from '../dictionary/registry.ts';
import { isPixelTag } from '../tags.ts';
import { type VR, vrs } from '../vr.ts';
import { BIG_ENDIAN, CUT } from './form.ts';
import type { BulkValue, ElementNode } from './types.ts';

type PlainValue = string | string[] | number | number[] | bigint | bigint[] | BulkValue;

/** An element's values as text, less the padding of each. */
export function textsOf(element: ElementNode<unknown>, vr: VR): string[] {
  const text = element.text(vr);
  if (text === '') return [];
  const { single, localized } = vrs[vr];
  if (single) return [text];
  if (!text.includes('\\')) return [localized ? text : text.trim()];
  return text.split('\\').map((value) => (localized ? value.trimEnd() : value.trim()));
}

/** A DS or IS value. Writers in some locales use a decimal comma. */
export function toNumber(text: string): number {
  if (text === '' || text.charCodeAt(1) > 0x45) return /^\de/.test(text) ? Number(text) : Number.NaN;
  const number = Number(text);
  return Number.isNaN(number) ? Number(text.replace(',', '.')) : number;
}

/** The first and third values of a LUT descriptor are unsigned, whatever its VR (PS3.3 C.11.1.1). */
export const isLutDescriptor = (tag: number): boolean => tag === 0x00283002 || (tag >= 0x00281100 && tag <= 0x00281104);

/** The values of a binary number VR. */
export function numbersOf(element: ElementNode<unknown>, vr: VR): (number | bigint)[] {
  const { buffer = NO_BYTES, offset, size } = element;
  element.checkDecodable();
  const big = (element.form & BIG_ENDIAN) !== 0;
  const step = vr === 'AT' ? 4 : vrs[vr].word;
  const view = step === 8 || vr === 'FL' ? new DataView(buffer.buffer, buffer.byteOffset) : undefined;
  const values: (number | bigint)[] = [];
  for (let at = offset; at + step <= offset + size; at += step) {
    if (step === 2) {
      const value = uint16(buffer, at, big);
      const signed = vr === 'SS' && (values.length === 1 || !isLutDescriptor(element.tag));
      values.push(signed ? (value << 16) >> 16 : value);
    } else if (view) {
      if (vr[0] === 'F') values.push(vr === 'FL' ? view.getFloat32(at, !big) : view.getFloat64(at, !big));
      else values.push(vr === 'SV' ? view.getBigInt64(at, !big) : view.getBigUint64(at, !big));
    } else if (vr === 'AT') values.push(uint16(buffer, at, big) * 0x10000 + uint16(buffer, at + 2, big));
    else values.push(vr === 'SL' ? uint32(buffer, at, big) | 0 : uint32(buffer, at, big));
  }
  return values;
}

const arrays = { OW: Uint16Array, OL: Uint32Array, OV: BigUint64Array, OF: Float32Array, OD: Float64Array };

function bulkOf(element: ElementNode<unknown>, vr: VR): BulkValue {
  const bytes = element.littleEndian();
  const Typed = arrays[vr as keyof typeof arrays];
  if (!Typed) return bytes;
  const word = Typed.BYTES_PER_ELEMENT;
  const aligned = bytes.byteOffset % word ? bytes.slice() : bytes;
  return new Typed(aligned.buffer as ArrayBuffer, aligned.byteOffset, Math.floor(aligned.length / word));
}

/** A public attribute has the type that its keyword promises, whichever VR the file gave it. */
export function decodeValue<Item>(element: ElementNode<Item>): PlainValue | Item[] | undefined {
  const definition = definitionOf(element.tag);
  const { held } = element;
  if (typeof held === 'object')
    return held.length && (!definition || definition.vr === 'SQ') ? held.slice() : undefined;
  if (held === undefined && element.size === 0) return undefined;
  // Part of a number or a name is a wrong one. Part of an image may hold whole frames.
  if (element.form & CUT && !isPixelTag(element.tag)) return undefined;
  const stored = vrs[element.vr];
  const wanted = definition ? vrs[definition.vr] : stored;
  if (wanted.kind === 'sequence') return undefined;
  if (wanted.kind === 'bulk') return bulkOf(element, definition?.ambiguous ? 'OB' : wanted.name);

  const { name, kind } = stored.kind === 'bulk' || stored.kind === 'sequence' ? wanted : stored;
  let values: (string | number | bigint)[] = kind === 'number' ? numbersOf(element, name) : textsOf(element, name);
  if (values.length === 0) return undefined;
  if (wanted.kind === 'text') {
    if (kind === 'number') values = values.map(String);
    if (values.length > 1 && definition?.multiple === false) return values.join('\\');
  } else if (kind !== 'number') values = (values as string[]).map(toNumber);
  if (wanted !== stored && wanted.kind !== 'text') {
    values =
      wanted.name[1] === 'V'
        ? values.map((value) => BigInt(Math.trunc(Number(value) % 2 ** 64) || 0))
        : values.map(Number);
  }
  return ((definition ? definition.multiple : values.length > 1) ? values : values[0]) as PlainValue;
}
