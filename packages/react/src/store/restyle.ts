// Writes what the reader changes of a layer's look into a store's `layerStyles`.
import type { LayerStyle } from '@roentgen/objects';
import { intendedState } from './state.ts';
import type { ViewportStore } from './types.ts';

type SegmentStyle = NonNullable<LayerStyle['segments']>[number];

/** A layer of a viewport. */
export interface LayerHandle {
  store: ViewportStore;
  id: string;
}

export function restyle({ store, id }: LayerHandle, change: LayerStyle): void {
  const styles = intendedState(store).layerStyles ?? {};
  store.getState().update({ layerStyles: { ...styles, [id]: { ...styles[id], ...change } } });
}

export function restyleSegments(handle: LayerHandle, numbers: readonly number[], change: SegmentStyle): void {
  const segments = { ...intendedState(handle.store).layerStyles?.[handle.id]?.segments };
  for (const number of numbers) segments[number] = { ...segments[number], ...change };
  restyle(handle, { segments });
}

export function resetStyle({ store, id }: LayerHandle): void {
  const { [id]: _, ...layerStyles } = intendedState(store).layerStyles ?? {};
  store.getState().update({ layerStyles });
}
