export type LayerCode = typeof import('./index.ts');

let loaded: LayerCode | undefined;

export const loadedLayers = (): LayerCode | undefined => loaded;

/** Layers are fetched by the first viewport that is given one. */
export async function loadLayers(): Promise<LayerCode> {
  loaded ??= await import('./index.ts');
  return loaded;
}
