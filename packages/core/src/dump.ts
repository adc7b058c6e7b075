import type { DataElement, Dataset } from './dataset/dataset.ts';
import { numbersOf } from './dataset/decode-value.ts';
import { ENCAPSULATED } from './dataset/form.ts';
import { uidName } from './dictionary/names.ts';
import { formatTag, isCreatorTag } from './tags.ts';
import { vrs } from './vr.ts';

export interface DumpOptions {
  /** Longer values are cut to this many characters. The default is 120. */
  valueLength?: number;
}

/** Text that is safe to print: control characters and changes of direction are escaped, as JSON would have them. */
export const printable = (text: string): string =>
  text.replace(/[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, '0')}`);

/** The fewest digits that give the same 32-bit float. */
function shortFloat(value: number): number {
  for (let digits = 6; digits < 9; digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.fround(short) === value) return short;
  }
  return Number(value.toPrecision(9));
}

/** More bytes than any character or number takes for each character that it is shown as. */
const BYTES_PER_CHARACTER = 16;

/** As much of a value as can be shown, so that a huge one is not decoded. */
function startOf(element: DataElement, valueLength: number): DataElement {
  const size = BYTES_PER_CHARACTER * Math.max(4096, Math.ceil(valueLength));
  return element.size > size ? Object.assign(element.copyFor(element.owner), { size }) : element;
}

function displayText(element: DataElement, valueLength: number): string {
  const { vr, items, size } = element;
  if (element.bulkDataUri) return `<at ${element.bulkDataUri}>`;
  if (vr === 'SQ') return `<${items?.length ?? 0} item${items?.length === 1 ? '' : 's'}>`;
  if (element.form & ENCAPSULATED) return size ? `<fragments, ${size} bytes>` : '<fragments>';
  const { kind } = vrs[vr];
  if (kind === 'number') {
    return numbersOf(startOf(element, valueLength), vr)
      .map((n) => (vr === 'AT' ? formatTag(Number(n)) : vr === 'FL' ? shortFloat(Number(n)) : n))
      .join('\\');
  }
  if (kind === 'bulk') {
    const head = size > 16 ? [] : Array.from(element.bytes ?? [], (byte) => ` ${byte.toString(16).padStart(2, '0')}`);
    const text = vr === 'UN' && size <= 1024 && element.text('CS');
    return text && /^[ -~]{2,}$/.test(text) ? text : `<${size} bytes${head.length ? ':' : ''}${head.join('')}>`;
  }
  const text = startOf(element, valueLength).text(vr);
  const name = vr === 'UI' && uidName(text);
  return name ? `${text} (${name})` : text;
}

/** An element's value on one line, safe to print. */
export function formatValue(element: DataElement, { valueLength = 120 }: DumpOptions = {}): string {
  const text = displayText(element, valueLength);
  return printable(text.length > valueLength ? `${text.slice(0, valueLength)}…` : text);
}

/** A listing of the meta and every element, one a line, safe to print. Also takes a list of elements. */
export function dump(source: Dataset | readonly DataElement[], options?: DumpOptions): string {
  const lines: string[] = [];
  const list = (elements: readonly DataElement[], indent: string): void => {
    for (const element of elements) {
      const name = element.keyword ?? (isCreatorTag(element.tag) ? 'PrivateCreator' : '');
      lines.push(
        `${`${indent}${formatTag(element.tag)} ${element.vr} ${name}`.padEnd(54)} ${formatValue(element, options)}`.trimEnd(),
      );
      element.items?.forEach((item, index) => {
        lines.push(`${indent}  [${index}]`);
        list(item.elements, `${indent}    `);
      });
    }
  };
  list('elements' in source ? [...(source.file?.meta ?? []), ...source] : source, '');
  return lines.join('\n');
}
