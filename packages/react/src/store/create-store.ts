import { includeKeywords } from '@roentgen/core/internal';
import { newStore } from './new-store.ts';
import type { ViewportSettings } from './settings.ts';
import type { ViewportStore } from './types.ts';

/** A store to give a viewport as its `store` prop, so that it can be read and driven from outside. */
export function createViewportStore(settings: Partial<ViewportSettings> = {}): ViewportStore {
  includeKeywords();
  return newStore(settings);
}
