import { DicomError } from '@roentgen/core';
import { asBytes, dataViewOf } from '@roentgen/core/internal';
import type { FrameSize } from '../limits.ts';
import type { Samples } from '../types.ts';
import { byteOfSegment, HEADER_LENGTH } from './format.ts';

const MAX_RUN = 128;

/** Codes one row at `to`, and returns where it ends. PS3.5 G.3.1. */
function encodeRow(row: Uint8Array, output: Uint8Array, to: number): number {
  const repeats = (at: number): boolean => row[at] === row[at + 1] && row[at] === row[at + 2];
  for (let start = 0, end = 1; start < row.length; start = end++) {
    const limit = Math.min(start + MAX_RUN, row.length);
    if (repeats(start)) {
      while (end < limit && row[end] === row[start]) end++;
      output[to++] = 257 - (end - start);
      output[to++] = row[start];
    } else {
      while (end < limit && !repeats(end)) end++;
      output[to++] = end - start - 1;
      for (let i = start; i < end; i++) output[to++] = row[i];
    }
  }
  return to;
}

/** Encodes interleaved cells, one segment for each byte of a pixel. */
export function encodeRle(cells: Samples, { width, height, samplesPerPixel }: FrameSize): Uint8Array {
  const depth = cells.BYTES_PER_ELEMENT;
  const segments = samplesPerPixel * depth;
  if (segments > 15) throw new DicomError('cannot-encode', `RLE holds up to 15 bytes a pixel, not ${segments}.`);
  const bytes = asBytes(cells);
  const output = new Uint8Array(HEADER_LENGTH + segments * (height * (width + Math.ceil(width / MAX_RUN) + 1) + 1));
  const header = dataViewOf(output);
  const row = new Uint8Array(width);
  let to = HEADER_LENGTH;
  header.setUint32(0, segments, true);
  for (let segment = 0; segment < segments; segment++) {
    header.setUint32(4 + 4 * segment, to, true);
    let from = byteOfSegment(segment, depth);
    for (let y = 0; y < height; y++) {
      for (let x = 0; x < width; x++, from += segments) row[x] = bytes[from];
      to = encodeRow(row, output, to);
    }
    to += to & 1;
  }
  return output.slice(0, to);
}
