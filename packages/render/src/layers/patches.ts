// Labels, paths and captions all become rectangles of one colour, so both back ends draw the very same pixels.
import { over, weighGreen, weighRedBlue } from './blend.ts';

/** Left, top, right, bottom and packed colour. */
export const PATCH_LENGTH = 5;

/** Patches that follow each other lie near each other, so a band can pass over this much of the data at a time. */
const GROUP = 64 * PATCH_LENGTH;

/** Rectangles in the box's pixels, from the bottom up. */
export class Patches {
  data: Int32Array;
  length = 0;
  /** The top and bottom of each group. */
  readonly rows: number[] = [];

  /** `expected` patches fit before the array has to grow. */
  constructor(expected = 1024) {
    this.data = new Int32Array(expected * PATCH_LENGTH);
  }

  add(left: number, top: number, right: number, bottom: number, color: number): void {
    if (left >= right || color >>> 24 === 0) return;
    const at = this.length;
    if (at === this.data.length) {
      const grown = new Int32Array(2 * at);
      grown.set(this.data);
      this.data = grown;
    }
    const { data, rows } = this;
    if (at % GROUP === 0) rows.push(top, bottom);
    if (top < rows[rows.length - 2]) rows[rows.length - 2] = top;
    if (bottom > rows[rows.length - 1]) rows[rows.length - 1] = bottom;
    data[at] = left;
    data[at + 1] = top;
    data[at + 2] = right;
    data[at + 3] = bottom;
    data[at + 4] = color;
    this.length += PATCH_LENGTH;
  }
}

function paintRows(out: Int32Array, width: number, start: number, end: number, count: number, color: number): void {
  const alpha = color >>> 24;
  const redBlue = weighRedBlue(color, alpha);
  const green = weighGreen(color, alpha);
  const rest = 255 - alpha;
  for (let row = start; row < end; row += width) {
    if (rest === 0) for (let i = row; i < row + count; i++) out[i] = color;
    else for (let i = row; i < row + count; i++) out[i] = over(out[i], redBlue, green, rest);
  }
}

/** Paints over whole rows of the box, from `top` on. */
export function paintPatches(out: Int32Array, width: number, { data, length, rows }: Patches, top = 0): void {
  const height = out.length / width;
  for (let start = 0, group = 0; start < length; start += GROUP, group += 2) {
    if (rows[group] >= top + height || rows[group + 1] <= top) continue;
    for (let at = start, end = Math.min(length, start + GROUP); at < end; at += PATCH_LENGTH) {
      const from = Math.max(0, data[at + 1] - top);
      const to = Math.min(height, data[at + 3] - top);
      if (from < to) paintRows(out, width, from * width + data[at], to * width, data[at + 2] - data[at], data[at + 4]);
    }
  }
}
