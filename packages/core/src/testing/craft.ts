// Lays out files byte by byte from PS3.5 §7, with nothing from the writer, so that tests can break any rule.
import { readFileSync } from 'node:fs';
import { DicomError } from '../errors.ts';

export const IMPLICIT = '1.2.840.10008.1.2';
export const EXPLICIT = '1.2.840.10008.1.2.1';
export const BIG = '1.2.840.10008.1.2.2';
export const DEFLATED = '1.2.840.10008.1.2.1.99';
export const JPEG = '1.2.840.10008.1.2.4.50';
export const UNDEFINED = 0xffffffff;

export const join = (...parts) =>
  new Uint8Array(
    Buffer.concat(parts.map((part) => Buffer.from(part, typeof part === 'string' ? 'latin1' : undefined))),
  );
export const u16 = (...values) => values.flatMap((value) => [value & 255, (value >> 8) & 255]);
export const u32 = (...values) => values.flatMap((value) => u16(value & 0xffff, value >>> 16));
const tagBytes = (tag) => u16(tag >>> 16, tag & 0xffff);

export function explicit(tag, vr, value, length = value.length) {
  const long = /OB|OD|OF|OL|OV|OW|SQ|SV|UC|UN|UR|UT|UV|ZZ/.test(vr);
  return join(tagBytes(tag), vr, long ? [0, 0, ...u32(length)] : u16(length), value);
}
export const implicit = (tag, value, length = value.length) => join(tagBytes(tag), u32(length), value);
export const item = (value, length = value.length) => implicit(0xfffee000, value, length);
export const itemEnd = implicit(0xfffee00d, []);
export const sequenceEnd = implicit(0xfffee0dd, []);
export const openItem = (...parts) => item(join(...parts, itemEnd), UNDEFINED);
export const openSequence = (tag, ...items) => explicit(tag, 'SQ', join(...items, sequenceEnd), UNDEFINED);
export const fragments = (...parts) =>
  explicit(0x7fe00010, 'OB', join(...parts.map((part) => item(part)), sequenceEnd), UNDEFINED);

export const preamble = join(new Uint8Array(128), 'DICM');
export const syntaxElement = (uid) => explicit(0x00020010, 'UI', uid.length % 2 ? `${uid}\0` : uid);
export const file = (uid, ...parts) =>
  join(preamble, explicit(0x00020000, 'UL', u32(syntaxElement(uid).length)), syntaxElement(uid), ...parts);

export const layout = ({ rows = 2, columns = 2, bits = 8, frames = 1 }) =>
  join(
    explicit(0x00280008, 'IS', String(frames).padEnd(4)),
    explicit(0x00280010, 'US', u16(rows)),
    explicit(0x00280011, 'US', u16(columns)),
    explicit(0x00280100, 'US', u16(bits)),
  );

export const phantom = (name) => new Uint8Array(readFileSync(new URL(`../../../../testdata/${name}`, import.meta.url)));
export const codes = (dataset) => dataset.warnings.map(({ code }) => code);

export function* chunked(bytes, sizes) {
  for (let at = 0, i = 0; at < bytes.length; at += sizes[i++ % sizes.length]) {
    yield bytes.subarray(at, at + sizes[i % sizes.length]);
  }
}

export async function collect(iterable) {
  const all = [];
  for await (const value of iterable) all.push(value);
  return all;
}

/** A source that counts the bytes it gives. */
export function sourceOf(bytes, sized = true) {
  const source = {
    given: 0,
    size: sized ? bytes.length : undefined,
    async read(offset, length) {
      const part = bytes.slice(offset, offset + length);
      source.given += part.length;
      return part;
    },
  };
  return source;
}

/** The code of the `DicomError` that an action throws. Any other error goes on. */
export function refusal(action) {
  try {
    action();
  } catch (error) {
    if (error instanceof DicomError) return error.code;
    throw error;
  }
}
