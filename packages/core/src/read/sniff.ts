import { latin1, uint16 } from '../bytes.ts';
import { definitionOf } from '../dictionary/registry.ts';
import { DicomError } from '../errors.ts';
import { ITEM, isGroupLength, UNDEFINED_LENGTH } from '../tags.ts';
import type { ByteWindow, Encoding, Header } from './window.ts';

/** How the element at `at` is encoded. `declared` wins where the bytes allow both. */
export function sniffEncoding(window: ByteWindow, at: number, declared: Encoding): Encoding {
  const little = uint16(window.bytes, at - window.base);
  const swapped = uint16(window.bytes, at - window.base, true);
  // Datasets begin with a low group, which is a high one in the other byte order.
  const big = Math.min(little, swapped) < 0x100 && little !== swapped ? swapped < little : declared.big;
  const vr = window.vr(at);
  const explicit = { implicit: false, big };
  if (vr) {
    const fits =
      !declared.implicit || window.leadsOn(at, window.header(at, vr.long ? 'long' : 'short', big), explicit) !== false;
    return { implicit: !fits, big };
  }
  if (declared.implicit) return { implicit: true, big };
  // One odd element does not make the dataset implicit: the next tells.
  const explicitNext = (['implicit', 'short'] as const).some((shape) => {
    const header = window.header(at, shape, big);
    return (
      window.leadsOn(at, header, explicit) &&
      header.valueAt + header.length < window.total &&
      header.length !== UNDEFINED_LENGTH
    );
  });
  return { implicit: !explicitNext, big };
}

function beginsDataset(window: ByteWindow, at: number): boolean {
  if (at + 8 > window.total) return false;
  const encoding = sniffEncoding(window, at, { implicit: true, big: false });
  const tag = window.tag(at, encoding.big);
  const header = window.header(
    at,
    encoding.implicit ? 'implicit' : window.vr(at)?.long ? 'long' : 'short',
    encoding.big,
  );
  if (!definitionOf(tag) || (isGroupLength(tag) && header.length !== 4)) return false;
  return window.leadsOn(at, header, encoding) === true || (!encoding.implicit && tag < 0x00090000);
}

/** Where the first element is (PS3.10 §7.1). */
export function findStart(window: ByteWindow): number {
  window.require(0, 160);
  const spells = (at: number): boolean => latin1(window.bytes, at, at + 4) === 'DICM';
  const start = spells(128) ? 132 : spells(0) ? 4 : [0, 128].find((at) => beginsDataset(window, at));
  if (start !== undefined) return start;
  const why =
    window.total === 0 ? 'it is empty' : 'it has no "DICM" at byte 128 and does not begin with a data element';
  throw new DicomError('not-dicom', `This is not a DICOM file: ${why}.`);
}

/** Reads a header that should be explicit but has no known VR, in the first way that leads on to another header. */
export function guessHeader(
  window: ByteWindow,
  at: number,
  level: Encoding & { limit: number },
): (Header & { implicit: boolean }) | undefined {
  const text = latin1(window.bytes, at + 4 - window.base, at + 8 - window.base);
  const named = /^([A-Z]{2}|[ ?-]{2})/.test(text);
  // PS3.5 §6.2 gives every future VR the long form.
  const long = text.endsWith('\0\0') ? (['long'] as const) : [];
  const shapes = named ? ([...long, 'short', 'implicit'] as const) : (['implicit', 'short', ...long] as const);
  const readings = shapes.map((shape) => ({ ...window.header(at, shape, level.big), implicit: shape === 'implicit' }));
  for (const implicit of [false, true]) {
    const found = readings.find(
      (header) =>
        (!implicit || header.implicit) &&
        (header.valueAt + header.length === level.limit || window.leadsOn(at, header, { implicit, big: level.big })),
    );
    if (found) return found;
  }
  // Too long to check, as pixel data often is; or followed by something that needs a repair of its own.
  const tag = window.tag(at, level.big);
  const fits = (header: Header): boolean => header.valueAt + header.length <= Math.min(level.limit, window.total);
  return !isGroupLength(tag) && definitionOf(tag)
    ? readings.find((header) => header.length > 0 && fits(header))
    : undefined;
}

/** Whether a value with no VR to go by, which begins with an item tag, is a sequence. */
export function holdsItems(window: ByteWindow, from: number, { valueAt, length }: Header, big: boolean): boolean {
  const first = window.uint32(valueAt + 4, big);
  if (first === UNDEFINED_LENGTH || first === length - 8) return true;
  const next = valueAt + 8 + first;
  return first + 16 <= length && window.continuesAt(from, next, ITEM, { implicit: true, big }) !== false;
}

/** Whether a long explicit header at `at` is followed by what a sequence holds: nothing, an item or its delimiter. */
export const beginsSequence = (window: ByteWindow, at: number, big: boolean): boolean =>
  at + 12 <= window.total && (window.uint32(at + 8, big) === 0 || window.tag(at + 12, big) >>> 8 === 0xfffee0);
