import type { FrameLayers, LayerContent } from './types.ts';

export const frameLayers = (contents: readonly LayerContent[]): FrameLayers => ({ contents });
