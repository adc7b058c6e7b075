import type { Frame } from '@roentgen/image';
import type { FrameLayers } from '@roentgen/render';

export type LayerCode = typeof import('./index.ts');

/** A viewport's layers, as its engine sees them. */
export interface Layering {
  /** Follows the `layers` prop. */
  update(): void;
  /** What lies on a frame. It fails only if it is aborted. */
  on(frame: Frame, index: number, signal: AbortSignal): Promise<FrameLayers | undefined>;
}

let loaded: LayerCode | undefined;

export const loadedLayers = (): LayerCode | undefined => loaded;

/** Layers are fetched by the first viewport that is given one. */
export async function loadLayers(): Promise<LayerCode> {
  loaded ??= await import('./index.ts');
  return loaded;
}
