import { type ByteSource, DicomError } from '@roentgen/core';
import { dataViewOf, strictUtf8 } from '@roentgen/core/internal';

/** A file in a zip archive, as its central directory lists it. PKWARE APPNOTE §4.3.12. */
export interface ZipEntry {
  name: string;
  method: number;
  encrypted: boolean;
  crc: number;
  compressedSize: number;
  size: number;
  /** Where its local header is. */
  offset: number;
}

const END_RECORD = 0x06054b50;
const END_RECORD_64 = 0x06064b50;
const LOCATOR_64 = 0x07064b50;
const CENTRAL_HEADER = 0x02014b50;
const END_RECORD_SIZE = 22;
const LOCATOR_SIZE = 20;
const CENTRAL_HEADER_SIZE = 46;
const MAX_COMMENT_SIZE = 0xffff;
/** Room for about two million entries. */
const MAX_DIRECTORY_SIZE = 268_435_456;

const uint64 = (view: DataView, at: number): number => Number(view.getBigUint64(at, true));

export const brokenZip = (cause: string): DicomError =>
  new DicomError('invalid-zip', `The zip archive is damaged: ${cause}.`);

async function sizeOf(source: ByteSource, signal?: AbortSignal): Promise<number> {
  const step = 1 << 22;
  for (let offset = 0; source.size === undefined; offset += step) {
    const { length } = await source.read(offset, step, { signal });
    if (length < step) return offset + length;
  }
  return source.size;
}

async function findDirectory(source: ByteSource, signal?: AbortSignal): Promise<{ offset: number; length: number }> {
  const size = await sizeOf(source, signal);
  const tailStart = Math.max(0, size - LOCATOR_SIZE - END_RECORD_SIZE - MAX_COMMENT_SIZE);
  const tail = dataViewOf(await source.read(tailStart, size - tailStart, { signal }));
  let at = tail.byteLength - END_RECORD_SIZE;
  while (at >= 0 && tail.getUint32(at, true) !== END_RECORD) at--;
  if (at < 0) throw brokenZip(`its ${size} bytes end with no directory, so it may have been cut short`);
  if (at < LOCATOR_SIZE || tail.getUint32(at - LOCATOR_SIZE, true) !== LOCATOR_64) {
    if (tail.getUint16(at + 4, true) > 0)
      throw new DicomError('unsupported-zip', 'The zip archive is one part of several: join them first.');
    return { length: tail.getUint32(at + 12, true), offset: tail.getUint32(at + 16, true) };
  }
  const recordOffset = uint64(tail, at - LOCATOR_SIZE + 8);
  const record = recordOffset + 56 <= size ? dataViewOf(await source.read(recordOffset, 56, { signal })) : undefined;
  if (record?.getUint32(0, true) !== END_RECORD_64) throw brokenZip(`there is no Zip64 record at byte ${recordOffset}`);
  return { length: uint64(record, 40), offset: uint64(record, 48) };
}

/** Fields that overflow 32 bits are in the extra field with ID 1, in this order. APPNOTE §4.5.3. */
function widen(entry: ZipEntry, extra: DataView): void {
  for (let at = 0; at + 4 <= extra.byteLength; at += 4 + extra.getUint16(at + 2, true)) {
    if (extra.getUint16(at, true) !== 1) continue;
    let field = at + 4;
    for (const key of ['size', 'compressedSize', 'offset'] as const) {
      if (entry[key] !== 0xffffffff || field + 8 > extra.byteLength) continue;
      entry[key] = uint64(extra, field);
      field += 8;
    }
  }
}

/** The upper half of IBM's code page 437. */
const CP437 =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0';

/** APPNOTE Appendix D. Some writers leave UTF-8 unflagged, and a name in the code page is hardly ever valid as that. */
const nameOf = (bytes: Uint8Array): string =>
  strictUtf8(bytes) ?? Array.from(bytes, (byte) => CP437[byte - 128] ?? String.fromCharCode(byte)).join('');

/** Folders, and the resource forks that macOS adds, are not files that the user put in. */
const isFile = (name: string): boolean => !/[/\\]$|^__MACOSX\//.test(name);

/** Entries that share bytes make a small archive unpack to any size. No archiver writes them. */
function checkApart(entries: readonly ZipEntry[]): void {
  let end = 0;
  for (const { name, offset, compressedSize } of entries.toSorted((a, b) => a.offset - b.offset)) {
    if (offset < end) throw brokenZip(`${name} begins at byte ${offset}, inside another entry`);
    end = offset + compressedSize + 1;
  }
}

export async function listZip(source: ByteSource, signal?: AbortSignal): Promise<ZipEntry[]> {
  const { offset, length } = await findDirectory(source, signal);
  if (length > MAX_DIRECTORY_SIZE) {
    throw new DicomError(
      'limit-exceeded',
      `The zip archive's directory takes ${length} bytes; the limit is ${MAX_DIRECTORY_SIZE}.`,
    );
  }
  const bytes = length > 0 ? await source.read(offset, length, { signal }) : new Uint8Array();
  const view = dataViewOf(bytes);
  const entries: ZipEntry[] = [];
  for (let at = 0; at < length; ) {
    if (at + CENTRAL_HEADER_SIZE > bytes.length || view.getUint32(at, true) !== CENTRAL_HEADER) {
      throw brokenZip(`its directory has no entry at byte ${offset + at}`);
    }
    const nameEnd = at + CENTRAL_HEADER_SIZE + view.getUint16(at + 28, true);
    const extraEnd = nameEnd + view.getUint16(at + 30, true);
    const entry: ZipEntry = {
      name: nameOf(bytes.subarray(at + CENTRAL_HEADER_SIZE, nameEnd)),
      encrypted: (view.getUint16(at + 8, true) & 1) === 1,
      method: view.getUint16(at + 10, true),
      crc: view.getUint32(at + 16, true),
      compressedSize: view.getUint32(at + 20, true),
      size: view.getUint32(at + 24, true),
      offset: view.getUint32(at + 42, true),
    };
    widen(entry, dataViewOf(bytes.subarray(nameEnd, extraEnd)));
    if (isFile(entry.name)) entries.push(entry);
    at = extraEnd + view.getUint16(at + 32, true);
  }
  checkApart(entries);
  return entries;
}
