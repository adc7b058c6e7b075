// The lossless process with Huffman coding. ITU-T T.81 annex H.
import { DicomError, type DicomWarning } from '@roentgen/core';
import { damaged } from '../failure.ts';
import { type BitReader, peek } from './bits.ts';
import type { JpegHeader } from './header.ts';
import { extend, findCode, type HuffmanTable, LOOKUP_BITS } from './huffman.ts';
import { readScans, type Scan } from './scans.ts';

const SHIFT = 32 - LOOKUP_BITS;

interface DifferenceTable {
  huffman: HuffmanTable;
  /** By the next `LOOKUP_BITS` bits: difference << 8 | bits used, or 0 where code and value are longer than that. */
  direct: Int32Array;
}

function differenceTable(huffman: HuffmanTable): DifferenceTable {
  const direct = new Int32Array(1 << LOOKUP_BITS);
  for (let index = 0; index < direct.length; index++) {
    const length = huffman.lookup[index] & 0xff;
    const size = huffman.lookup[index] >> 8;
    if (length === 0 || length + size > LOOKUP_BITS) continue;
    direct[index] = ((size === 0 ? 0 : extend(index << (SHIFT + length), size)) << 8) | (length + size);
  }
  return { huffman, direct };
}

/** Any difference, in the form of `direct`. */
function longDifference(view: DataView, position: number, huffman: HuffmanTable): number {
  const code = findCode(huffman, peek(view, position));
  const length = code & 0xff;
  const size = code >> 8;
  if (size > 16) throw damaged('JPEG', `it holds a difference of ${size} bits`);
  // Category 16 has one value, and no bits follow it. T.81 H.1.2.2.
  if (size === 0 || size === 16) return (size === 0 ? 0 : 32768 << 8) | length;
  return (extend(peek(view, position + length), size) << 8) | (length + size);
}

/** Reads differences that share one table. This is the hot loop: most reads of the stream yield two. */
function readDifferences(reader: BitReader, { direct, huffman }: DifferenceTable, row: Uint16Array): void {
  const { view } = reader;
  const last = row.length - 1;
  let position = reader.position | 0;
  let i = 0;
  while (i < last) {
    const window = peek(view, position);
    let entry = direct[window >>> SHIFT];
    if (entry !== 0) {
      row[i++] = entry >> 8;
      position = (position + (entry & 0xff)) | 0;
      entry = direct[(window << entry) >>> SHIFT];
    }
    if (entry === 0) entry = longDifference(view, position, huffman);
    row[i++] = entry >> 8;
    position = (position + (entry & 0xff)) | 0;
  }
  if (i === last) {
    const entry = longDifference(view, position, huffman);
    row[i] = entry >> 8;
    position += entry & 0xff;
  }
  reader.position = position;
}

/** Reads the differences of interleaved components that each have their own table. */
function readMixedDifferences(reader: BitReader, tables: DifferenceTable[], row: Uint16Array): void {
  const { view } = reader;
  let position = reader.position | 0;
  for (let i = 0; i < row.length; ) {
    for (let c = 0; c < tables.length; c++) {
      const table = tables[c];
      const entry = table.direct[peek(view, position) >>> SHIFT] || longDifference(view, position, table.huffman);
      row[i++] = entry >> 8;
      position = (position + (entry & 0xff)) | 0;
    }
  }
  reader.position = position;
}

/** Predictor 1: turns one component's differences into samples, starting from the prediction `left`. */
function addLeft(row: Uint16Array, first: number, step: number, left: number): void {
  for (let i = first; i < row.length; i += step) {
    left = (left + row[i]) | 0;
    row[i] = left;
  }
}

/** Predictors 2 to 7. T.81 table H.1. */
function addPrediction(row: Uint16Array, above: Uint16Array, first: number, step: number, predictor: number): void {
  let c = above[first];
  let a = (row[first] + c) & 0xffff;
  row[first] = a;
  for (let i = first + step; i < row.length; i += step) {
    const b = above[i];
    let prediction: number;
    if (predictor === 6) prediction = b + ((a - c) >> 1);
    else if (predictor === 7) prediction = (a + b) >> 1;
    else if (predictor === 4) prediction = a + b - c;
    else if (predictor === 5) prediction = a + ((b - c) >> 1);
    else prediction = predictor === 2 ? b : c;
    a = (row[i] + prediction) & 0xffff;
    row[i] = a;
    c = b;
  }
}

/** Decodes a scan's components, interleaved, into `samples`. */
function decodeScan(scan: Scan, { width, height, precision }: JpegHeader, samples: Uint16Array): void {
  const { reader, start: predictor, low: pointTransform, restartInterval } = scan;
  if (predictor < 1 || predictor > 7) throw damaged('JPEG', `it uses predictor ${predictor}`);
  if (pointTransform >= precision)
    throw damaged('JPEG', `its point transform is ${pointTransform} of ${precision} bits`);
  if (restartInterval % width !== 0) throw damaged('JPEG', `it restarts every ${restartInterval} pixels, within a row`);
  const huffman = scan.components.map((component) => component.dcTable());
  const shared = huffman.every((table) => table === huffman[0]);
  const tables = (shared ? [huffman[0]] : huffman).map(differenceTable);
  const step = huffman.length;
  const rowsPerInterval = restartInterval / width || height;
  let above = samples;
  for (let y = 0; y < height; y++) {
    const fresh = y % rowsPerInterval === 0;
    if (fresh && y > 0) reader.restart();
    const row = samples.subarray(y * width * step, (y + 1) * width * step);
    if (shared) readDifferences(reader, tables[0], row);
    else readMixedDifferences(reader, tables, row);
    reader.checkEnd();
    for (let c = 0; c < step; c++) {
      if (fresh) addLeft(row, c, step, 1 << (precision - pointTransform - 1));
      else if (predictor === 1) addLeft(row, c, step, above[c]);
      else addPrediction(row, above, c, step, predictor);
    }
    above = row;
  }
  if (pointTransform > 0) for (let i = 0; i < samples.length; i++) samples[i] <<= pointTransform;
}

export function decodeLossless(
  bytes: Uint8Array,
  header: JpegHeader,
  warnings: DicomWarning[],
): Uint8Array | Uint16Array {
  const { components, samplesPerPixel } = header;
  const pixelCount = header.width * header.height;
  if (components.some(({ h, v }) => h !== 1 || v !== 1)) {
    throw new DicomError('unsupported-codestream', 'Lossless JPEG with subsampled components is not supported.');
  }
  if (bytes.length * 8 < pixelCount * samplesPerPixel) {
    throw damaged('JPEG', `${bytes.length} bytes cannot hold ${pixelCount * samplesPerPixel} samples`);
  }
  const samples = new Uint16Array(pixelCount * samplesPerPixel);
  readScans(bytes, header, warnings, (scan) => {
    const step = scan.components.length;
    if (step === samplesPerPixel) return decodeScan(scan, header, samples);
    const part = new Uint16Array(pixelCount * step);
    decodeScan(scan, header, part);
    for (const [c, { index }] of scan.components.entries()) {
      for (let i = 0; i < pixelCount; i++) samples[i * samplesPerPixel + index] = part[i * step + c];
    }
  });
  return header.precision <= 8 ? new Uint8Array(samples) : samples;
}
