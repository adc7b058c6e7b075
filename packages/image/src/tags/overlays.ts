import type { Samples } from '@roentgen/codecs';
import type { Dataset } from '@roentgen/core';
import { asBytes } from '@roentgen/core/internal';
import type { Overlay } from '../types.ts';
import type { Describe } from './describer.ts';
import { compact, numberOf, numbersOf, overlayGroupsOf, textOf } from './lookup.ts';

// Elements of the repeating groups 60xx, PS3.3 C.9.2 and C.9.3.
const ROWS = 0x0010;
const COLUMNS = 0x0011;
const FRAME_COUNT = 0x0015;
const DESCRIPTION = 0x0022;
const ORIGIN = 0x0050;
const FIRST_FRAME = 0x0051;
const BITS_ALLOCATED = 0x0100;
const BIT_POSITION = 0x0102;
const LABEL = 0x1500;
const DATA = 0x3000;

/** Which of an overlay's frames lies on an image frame. With neither attribute, one overlay lies on them all. */
function overlayFrame(dataset: Dataset, group: number, index: number): number | undefined {
  const count = numberOf(dataset, group + FRAME_COUNT);
  const first = numberOf(dataset, group + FIRST_FRAME);
  if (count === undefined && first === undefined) return 0;
  const frame = index - ((first || 1) - 1);
  return frame >= 0 && frame < (count || 1) ? frame : undefined;
}

/** `count` bits, `stride` apart, starting at bit `start`. */
function unpack(bytes: Uint8Array, start: number, stride: number, count: number): Uint8Array | undefined {
  if (start + (count - 1) * stride >= bytes.length * 8) return undefined;
  const pixels = new Uint8Array(count);
  for (let i = 0, bit = start; i < count; i++, bit += stride) pixels[i] = (bytes[Math.floor(bit / 8)] >> (bit % 8)) & 1;
  return pixels;
}

/** The overlay planes that lie on a frame, with the retired ones that are kept in the unused bits of its pixels. */
export const describe: Describe = async (_, { tags: { dataset, index }, layout, wholeCells, warn }) => {
  const overlays: Overlay[] = [];
  let cells: Samples | undefined;
  for (const group of overlayGroupsOf(dataset)) {
    const height = numberOf(dataset, group + ROWS) ?? 0;
    const width = numberOf(dataset, group + COLUMNS) ?? 0;
    const count = width * height;
    const frame = overlayFrame(dataset, group, index);
    if (frame === undefined || count === 0) continue;

    const data: unknown = dataset.get(group + DATA);
    const cellBits = numberOf(dataset, group + BITS_ALLOCATED) || 1;
    const bit = numberOf(dataset, group + BIT_POSITION) ?? 0;
    const isUnused = bit < layout.bitsAllocated && (bit > layout.highBit || bit <= layout.highBit - layout.bitsStored);
    let pixels: Uint8Array | undefined;
    if (ArrayBuffer.isView(data)) {
      const bytes = asBytes(data);
      // Writers that moved an overlay out of the pixels often left its old Bits Allocated behind.
      const hasCells = cellBits > 1 && bytes.length * 8 >= count * cellBits;
      pixels = hasCells
        ? unpack(bytes, frame * count * cellBits + bit, cellBits, count)
        : unpack(bytes, frame * count, 1, count);
    } else if (isUnused && width === layout.width && height === layout.height) {
      cells ??= await wholeCells();
      pixels = Uint8Array.from(cells, (cell) => (cell >> bit) & 1);
    }
    if (pixels?.length !== count) {
      const name = (group >>> 16).toString(16).toUpperCase();
      warn('invalid-overlay', `Overlay ${name} lacks the data for its ${width}×${height} pixels, and is left out.`);
      continue;
    }
    const [row, column] = numbersOf(dataset, group + ORIGIN);
    const label = textOf(dataset, group + LABEL) ?? textOf(dataset, group + DESCRIPTION);
    overlays.push(
      compact({ x: (column ?? 1) - 1, y: (row ?? 1) - 1, width, height, pixels, label, group: group >>> 16 }),
    );
  }
  return { overlays };
};
