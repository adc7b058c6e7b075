// A pixel is covered by its distance from the nearest piece of a path, so joints are round and no darker than the rest.
import type { Size } from '../view/transform.ts';
import type { Patches } from './patches.ts';

/** A straight piece of a line, in the box's pixels. */
export type Piece = [x0: number, y0: number, x1: number, y1: number];

/** Cuts a piece down to what lies within `margin` of the box, and says whether any does. */
export function clip(piece: Piece, { width, height }: Size, margin: number): boolean {
  for (let axis = 0; axis < 2; axis++) {
    const high = (axis ? height : width) + margin;
    if (Math.max(piece[axis], piece[axis + 2]) < -margin || Math.min(piece[axis], piece[axis + 2]) > high) return false;
    for (let end = 0; end < 4; end += 2) {
      const edge = Math.max(-margin, Math.min(high, piece[end + axis]));
      if (edge === piece[end + axis]) continue;
      // Counting from the nearer end keeps the precision where the other is far away.
      const near = Math.abs(piece[axis] - edge) < Math.abs(piece[axis + 2] - edge) ? 0 : 2;
      const slope = (piece[3 - axis] - piece[1 - axis]) / (piece[2 + axis] - piece[axis]);
      piece[end + 1 - axis] = piece[near + 1 - axis] + (edge - piece[near + axis]) * slope;
      piece[end + axis] = edge;
    }
  }
  return Number.isFinite(piece[0] + piece[1] + piece[2] + piece[3]);
}

export interface Stroker {
  /** Takes a piece that has been clipped. */
  add(piece: Piece): void;
  /** Adds what the pieces so far cover to the patches. */
  finish(color: number, alpha: number): void;
}

export function stroker({ width, height }: Size, lineWidth: number, patches: Patches): Stroker {
  const covers = new Uint8Array(width * height);
  const touched: number[] = [];
  const reach = lineWidth / 2 + 0.5;
  return {
    add([x0, y0, x1, y1]) {
      const dx = x1 - x0;
      const dy = y1 - y0;
      const inverse = 1 / (dx * dx + dy * dy || 1);
      const left = Math.max(0, Math.ceil(Math.min(x0, x1) - reach - 0.5));
      const right = Math.min(width - 1, Math.max(x0, x1) + reach - 0.5);
      const bottom = Math.min(height - 1, Math.max(y0, y1) + reach - 0.5);
      const slope = Math.abs(dy) > 1e-6 ? dx / dy : 0;
      const half = Math.abs(dy) > 1e-6 ? reach * Math.sqrt(1 + slope * slope) : Infinity;
      for (let y = Math.max(0, Math.ceil(Math.min(y0, y1) - reach - 0.5)); y <= bottom; y++) {
        const down = y + 0.5 - y0;
        const middle = x0 + down * slope - 0.5;
        for (let x = Math.max(left, Math.ceil(middle - half)), to = Math.min(right, middle + half); x <= to; x++) {
          const at = y * width + x;
          if (covers[at] === 255) continue;
          const across = x + 0.5 - x0;
          const part = Math.max(0, Math.min(1, (across * dx + down * dy) * inverse));
          const distance = Math.sqrt((across - part * dx) ** 2 + (down - part * dy) ** 2);
          const cover = Math.round(255 * Math.min(1, reach - distance));
          if (cover <= covers[at]) continue;
          if (covers[at] === 0) touched.push(at);
          covers[at] = cover;
        }
      }
    },
    finish(color, alpha) {
      for (const at of touched) {
        const x = at % width;
        const y = (at - x) / width;
        patches.add(x, y, x + 1, y + 1, color | (Math.round((alpha * covers[at]) / 255) << 24));
        covers[at] = 0;
      }
      touched.length = 0;
    },
  };
}
