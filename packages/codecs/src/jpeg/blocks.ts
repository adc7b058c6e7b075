// Entropy decoding of one 8 × 8 block, whose coefficients are kept in zigzag order. ITU-T T.81 F.2.2 and G.2.
import { damaged } from '../failure.ts';
import type { BitReader } from './bits.ts';
import type { HuffmanTable } from './huffman.ts';
import type { Scan, ScanComponent } from './scans.ts';

/** Reads the block that starts at `at`. It keeps state from block to block, so each restart needs a new one. */
export type BlockReader = (coefficients: Int16Array, at: number) => void;

const overrun = (): Error => damaged('JPEG', 'a block has more coefficients than its scan allows');

function readDcDifference(reader: BitReader, table: HuffmanTable): number {
  const size = reader.symbol(table);
  if (size > 16) throw damaged('JPEG', `it holds a difference of ${size} bits`);
  return reader.signed(size);
}

/** A sequential scan has every coefficient, whatever its header says: some encoders leave the range at 0. */
export function sequential({ reader }: Scan, component: ScanComponent): BlockReader {
  const dcTable = component.dcTable();
  const acTable = component.acTable();
  let dc = 0;
  return (coefficients, at) => {
    dc += readDcDifference(reader, dcTable);
    coefficients[at] = dc;
    for (let k = 1; k < 64; k++) {
      const symbol = reader.symbol(acTable);
      if ((symbol & 15) === 0 && symbol !== 0xf0) break;
      k += symbol >> 4;
      if (k > 63 && symbol !== 0xf0) throw overrun();
      if (symbol !== 0xf0) coefficients[at + k] = reader.signed(symbol & 15);
    }
  };
}

function firstDc({ reader, low }: Scan, component: ScanComponent): BlockReader {
  const table = component.dcTable();
  let dc = 0;
  return (coefficients, at) => {
    dc += readDcDifference(reader, table);
    coefficients[at] = dc << low;
  };
}

function refineDc({ reader, low }: Scan): BlockReader {
  return (coefficients, at) => {
    coefficients[at] |= reader.bits(1) << low;
  };
}

function firstAc({ reader, start, end, low }: Scan, component: ScanComponent): BlockReader {
  const table = component.acTable();
  let endedBlocks = 0;
  return (coefficients, at) => {
    for (let k = start; k <= end && endedBlocks === 0; k++) {
      const symbol = reader.symbol(table);
      const run = symbol >> 4;
      k += run;
      if (symbol & 15) {
        if (k > end) throw overrun();
        coefficients[at + k] = reader.signed(symbol & 15) << low;
      } else if (run < 15) endedBlocks = (1 << run) + reader.bits(run);
    }
    if (endedBlocks > 0) endedBlocks--;
  };
}

/** T.81 G.1.2.3. */
function refineAc({ reader, start, end, low }: Scan, component: ScanComponent): BlockReader {
  const table = component.acTable();
  const bit = 1 << low;
  let endedBlocks = 0;
  /** Passes `zeros` zero coefficients and stops at the next, refining each other one on the way. */
  const advance = (coefficients: Int16Array, from: number, last: number, zeros: number): number => {
    for (; from <= last; from++) {
      const value = coefficients[from];
      if (value === 0 && zeros-- === 0) break;
      if (value !== 0 && reader.bits(1)) coefficients[from] = value + (value > 0 ? bit : -bit);
    }
    return from;
  };
  return (coefficients, at) => {
    const last = at + end;
    let next = at + start;
    while (next <= last && endedBlocks === 0) {
      const symbol = reader.symbol(table);
      const run = symbol >> 4;
      if ((symbol & 15) === 0 && run < 15) endedBlocks = (1 << run) + reader.bits(run);
      else {
        const value = symbol & 15 ? (reader.bits(1) ? bit : -bit) : 0;
        next = advance(coefficients, next, last, run);
        if (next <= last) coefficients[next++] = value;
        else if (value !== 0) throw overrun();
      }
    }
    if (endedBlocks > 0) {
      advance(coefficients, next, last, 64);
      endedBlocks--;
    }
  };
}

export function progressive(scan: Scan, component: ScanComponent): BlockReader {
  const { start, end, high } = scan;
  if (start > end || end > 63 || (start === 0 ? end > 0 : scan.components.length > 1)) {
    throw damaged('JPEG', `a progressive scan covers coefficients ${start} to ${end}`);
  }
  if (start === 0) return high === 0 ? firstDc(scan, component) : refineDc(scan);
  return high === 0 ? firstAc(scan, component) : refineAc(scan, component);
}
