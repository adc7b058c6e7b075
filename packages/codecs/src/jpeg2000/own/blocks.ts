import { decline } from './decline.ts';
import type { Kernel } from './kernel.ts';
import { BLOCK_BYTES, MAX_BLOCK_BYTES } from './memory-map.ts';
import { highOffset, type Plane, rowAddress } from './plane.ts';
import { type Precinct, reduce, subBand } from './structure.ts';

/**
 * Decodes the code-blocks of a precinct into a plane that started as zeros. Each may write zeros past its right edge, so
 * precincts must come from left to right. `range` is 2^precision if the coefficients are reals.
 */
export function decodeBlocks(kernel: Kernel, plane: Plane, precinct: Precinct, halvings: number, range?: number): void {
  const memory = new Uint8Array(kernel.memory.buffer);
  const area = reduce(plane.area, halvings);
  for (const { orientation, step, blocks } of precinct.bands) {
    const lowest = orientation === 0;
    const start =
      (orientation & 1 ? highOffset(plane, halvings) : 0) - 4 * (lowest ? area : subBand(area, orientation)).left;
    const stride = plane.stride * 2 ** (lowest ? halvings : halvings + 1);
    for (const { left, top, right, bottom, planes, passes, pieces } of blocks) {
      if (passes === 0) continue;
      let length = 0;
      for (const piece of pieces) {
        if (length + piece.length > MAX_BLOCK_BYTES) decline('a code-block is too long');
        memory.set(piece, BLOCK_BYTES + length);
        length += piece.length;
      }
      const width = right - left;
      const height = bottom - top;
      const to = rowAddress(plane, halvings, lowest ? top : 2 * top + (orientation >> 1)) + start + 4 * left;
      kernel.decodeBlock(length, orientation, planes, passes, width, height);
      if (range) kernel.placeReals(width, height, to, stride, (step * range) / 2);
      else kernel.placeIntegers(width, height, to, stride);
    }
  }
}
