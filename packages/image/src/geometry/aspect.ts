import type { Frame } from '../types.ts';

/** A pixel's height over its width. */
export const aspectOf = ({ pixelAspect, spacing }: Pick<Frame, 'pixelAspect' | 'spacing'>): number =>
  pixelAspect ?? (spacing ? spacing.y / spacing.x : 1);
