import type { FrameLayout } from '../types.ts';

/** One row of unsigned grey that fills its cells, unless told otherwise. */
export function testLayout(width: number, bitsAllocated: number, changes: Partial<FrameLayout> = {}): FrameLayout {
  const { bitsStored = bitsAllocated, photometric = 'MONOCHROME2' } = changes;
  return {
    width,
    height: 1,
    samplesPerPixel: /^(MONO|PALETTE)/.test(photometric) ? 1 : 3,
    bitsAllocated,
    bitsStored,
    highBit: bitsStored - 1,
    signed: false,
    float: false,
    planar: false,
    photometric,
    ...changes,
  };
}
