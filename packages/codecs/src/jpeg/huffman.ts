import { damaged } from '../failure.ts';

/** Codes of up to this many bits are found by one look-up. Two of them fit in one read of the bit stream. */
export const LOOKUP_BITS = 12;

/** ITU-T T.81 annex C. */
export interface HuffmanTable {
  /** By the next `LOOKUP_BITS` bits: symbol << 8 | code length, or 0 for a longer code. */
  lookup: Uint16Array;
  /** By length: one more than the last code. */
  ends: Int32Array;
  /** By length: what to add to a code to index `symbols`. */
  offsets: Int32Array;
  symbols: Uint8Array;
}

function buildTable(counts: Uint8Array, symbols: Uint8Array): HuffmanTable {
  const lookup = new Uint16Array(1 << LOOKUP_BITS);
  const ends = new Int32Array(17);
  const offsets = new Int32Array(17);
  for (let length = 1, code = 0, index = 0; length <= 16; length++, code <<= 1) {
    offsets[length] = index - code;
    ends[length] = code + counts[length - 1];
    if (ends[length] > 1 << length) throw damaged('JPEG', `a Huffman table has too many ${length}-bit codes`);
    const spare = LOOKUP_BITS - length;
    for (; code < ends[length]; code++, index++) {
      if (spare >= 0) lookup.fill((symbols[index] << 8) | length, code << spare, (code + 1) << spare);
    }
  }
  return { lookup, ends, offsets, symbols };
}

/** Adds the tables of a DHT segment, keyed by class << 4 | destination. Each is built when a scan first uses it. */
export function readHuffmanTables(body: Uint8Array, tables: Map<number, () => HuffmanTable>): void {
  for (let at = 0; at + 17 <= body.length; ) {
    const counts = body.subarray(at + 1, at + 17);
    const end = at + 17 + counts.reduce((sum, count) => sum + count, 0);
    if (end > body.length) throw damaged('JPEG', 'a Huffman table is cut short');
    const symbols = body.subarray(at + 17, end);
    let table: HuffmanTable | undefined;
    tables.set(body[at], () => {
      table ??= buildTable(counts, symbols);
      return table;
    });
    at = end;
  }
}

/** Decodes the code at the top of a 32-bit window, to symbol << 8 | code length. */
export function findCode(table: HuffmanTable, window: number): number {
  return table.lookup[window >>> (32 - LOOKUP_BITS)] || findLongCode(table, window);
}

function findLongCode({ ends, offsets, symbols }: HuffmanTable, window: number): number {
  for (let length = LOOKUP_BITS + 1; length <= 16; length++) {
    const code = window >>> (32 - length);
    if (code < ends[length]) return (symbols[code + offsets[length]] << 8) | length;
  }
  throw damaged('JPEG', 'its data holds a code that is not in the Huffman table');
}

/** The signed value of the top `size` bits of a window, for a size of 1 or more. T.81 F.2.2.1. */
export const extend = (window: number, size: number): number =>
  (window >>> (32 - size)) + (~(window >> 31) & ((-1 << size) + 1));
