// Labels, paths and captions all become rectangles of one colour, so both back ends draw the very same pixels.
import { over, weighGreen, weighRedBlue } from './blend.ts';

/** Left, top, right, bottom and packed colour. */
export const PATCH_LENGTH = 5;

/** Rectangles in the box's pixels, from the bottom up. */
export class Patches {
  data = new Int32Array(1024 * PATCH_LENGTH);
  length = 0;

  add(left: number, top: number, right: number, bottom: number, color: number): void {
    if (left >= right || color >>> 24 === 0) return;
    const at = this.length;
    if (at === this.data.length) {
      const grown = new Int32Array(2 * at);
      grown.set(this.data);
      this.data = grown;
    }
    const { data } = this;
    data[at] = left;
    data[at + 1] = top;
    data[at + 2] = right;
    data[at + 3] = bottom;
    data[at + 4] = color;
    this.length += PATCH_LENGTH;
  }
}

export function paintPatches(out: Int32Array, width: number, { data, length }: Patches): void {
  for (let at = 0; at < length; at += PATCH_LENGTH) {
    const count = data[at + 2] - data[at];
    const color = data[at + 4];
    const alpha = color >>> 24;
    const redBlue = weighRedBlue(color, alpha);
    const green = weighGreen(color, alpha);
    const rest = 255 - alpha;
    for (let y = data[at + 1]; y < data[at + 3]; y++) {
      const start = y * width + data[at];
      const end = start + count;
      if (rest === 0) for (let i = start; i < end; i++) out[i] = color;
      else for (let i = start; i < end; i++) out[i] = over(out[i], redBlue, green, rest);
    }
  }
}
