// Even-odd filling with 4 × 4 samples a pixel, one bit each. An edge flips the samples to its right, so nothing is sorted.
import type { Size } from '../view/transform.ts';
import type { Patches } from './patches.ts';

/** Adds the inside of polygons, each x, y, x, y and so on in the box's pixels. */
export type Filler = (polygons: readonly (readonly number[])[], color: number, alpha: number) => void;

function countBits(mask: number): number {
  let count = 0;
  for (let rest = mask; rest; rest &= rest - 1) count++;
  return count;
}

export function filler({ width, height }: Size, patches: Patches): Filler {
  const pitch = width + 2;
  const flips = new Uint16Array(pitch * height);
  const lefts = new Int32Array(height).fill(pitch);
  const rights = new Int32Array(height);

  function addEdge(x0: number, y0: number, x1: number, y1: number): void {
    const from = Math.max(0, Math.ceil(4 * Math.min(y0, y1) - 0.5));
    const to = Math.min(4 * height, Math.ceil(4 * Math.max(y0, y1) - 0.5));
    const slope = (x1 - x0) / (y1 - y0);
    // Counting from the nearer end keeps the precision where the other is far away.
    const near = Math.abs(x0) + Math.abs(y0) < Math.abs(x1) + Math.abs(y1);
    const x = near ? x0 : x1;
    const y = near ? y0 : y1;
    for (let line = from; line < to; line++) {
      const crossing = Math.ceil(4 * (x + ((line + 0.5) / 4 - y) * slope) - 0.5);
      const sample = crossing > 0 ? Math.min(crossing, 4 * width) : 0;
      const row = line >> 2;
      const column = sample >> 2;
      const after = (15 << (sample & 3)) & 15;
      flips[row * pitch + column] ^= after << (4 * (line & 3));
      flips[row * pitch + column + 1] ^= (15 ^ after) << (4 * (line & 3));
      if (column < lefts[row]) lefts[row] = column;
      if (column + 2 > rights[row]) rights[row] = column + 2;
    }
  }

  function takeRow(y: number, color: number, alpha: number): void {
    const start = y * pitch;
    for (let x = lefts[y], end = rights[y], from = 0, mask = 0; x < end; x++) {
      if (flips[start + x] === 0) continue;
      if (mask) patches.add(from, y, Math.min(x, width), y + 1, color | (((alpha * countBits(mask) + 8) >> 4) << 24));
      mask ^= flips[start + x];
      flips[start + x] = 0;
      from = x;
    }
    lefts[y] = pitch;
    rights[y] = 0;
  }

  return (polygons, color, alpha) => {
    for (const points of polygons) {
      for (let i = 0, before = points.length - 2; i < points.length; before = i, i += 2) {
        addEdge(points[before], points[before + 1], points[i], points[i + 1]);
      }
    }
    for (let y = 0; y < height; y++) if (rights[y]) takeRow(y, color, alpha);
  };
}
