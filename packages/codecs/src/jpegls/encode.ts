// Written here because the CharLS binding has a fixed output buffer, and fails on frames that do not compress.

import { concatCopy } from '@roentgen/core/internal';
import { Marker } from '../jpeg/header.ts';
import type { FrameSize } from '../limits.ts';
import type { Samples } from '../types.ts';
import { LineEncoder, type Lines } from './line-encoder.ts';

const uint16 = (value: number): number[] => [value >> 8, value & 0xff];
const segment = (marker: number, body: number[]): number[] => [0xff, marker, ...uint16(body.length + 2), ...body];

/** ITU-T T.87 C.2. Colour is interleaved by line, in one scan. */
function header({ width, height, samplesPerPixel }: FrameSize, precision: number): number[] {
  const ids = Array.from({ length: samplesPerPixel }, (_, index) => index + 1);
  const frame = [precision, ...uint16(height), ...uint16(width), ids.length, ...ids.flatMap((id) => [id, 0x11, 0])];
  const scan = [ids.length, ...ids.flatMap((id) => [id, 0]), 0, ids.length > 1 ? 1 : 0, 0];
  return [0xff, Marker.SOI, ...segment(Marker.JPEG_LS, frame), ...segment(Marker.SOS, scan)];
}

export function encodeJpegLs(cells: Samples, size: FrameSize, precision: number): Uint8Array {
  const { width, height, samplesPerPixel } = size;
  const encoder = new LineEncoder(precision);
  const mask = 2 ** precision - 1;
  const components = Array.from(
    { length: samplesPerPixel },
    (): Lines => ({ above: new Int32Array(width + 2), current: new Int32Array(width + 2), runIndex: 0 }),
  );
  for (let y = 0; y < height; y++) {
    for (const [index, lines] of components.entries()) {
      [lines.above, lines.current] = [lines.current, lines.above];
      for (let x = 0; x < width; x++) lines.current[x + 1] = cells[(y * width + x) * samplesPerPixel + index] & mask;
      encoder.encode(lines);
    }
  }
  return concatCopy([header(size, precision), encoder.output.finish(), [0xff, Marker.EOI]]);
}
