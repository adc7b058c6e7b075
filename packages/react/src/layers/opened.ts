// Viewports that are given the same data share one opened layer, as three planes do.
import type { OpenOptions } from '@roentgen/image';
import { type Layer, type LayerOptions, openLayer } from '@roentgen/objects';
import { toError } from '../engine/errors.ts';
import { isSameInput } from '../hooks/use-stable-input.ts';
import { sameData } from '../store/same-data.ts';

export type Opening = { layer: Layer; error?: undefined } | { layer?: undefined; error: Error };

/** What decides a layer's data, as against its look. */
export type LayerKey = Pick<
  LayerOptions,
  'file' | 'labels' | 'probabilities' | 'boxes' | 'polygons' | 'grid' | 'repeat' | 'readAs'
>;

/** An array is the same only as the very object, so that a new view of changed memory is read again. */
export const isSameKey = (a: LayerKey, b: LayerKey): boolean =>
  isSameInput(a.file, b.file) &&
  (['labels', 'probabilities', 'grid', 'repeat', 'readAs'] as const).every((name) => a[name] === b[name]) &&
  sameData(a.boxes, b.boxes) &&
  sameData(a.polygons, b.polygons);

interface Shared {
  key: LayerKey;
  opening: Promise<Opening>;
  /** Aborts once nobody has held it for a while. */
  controller: AbortController;
  holders: number;
  timer?: ReturnType<typeof setTimeout>;
}

/** A viewport whose file changes lets go of its layers, and at once asks for them again. */
const LINGER_MS = 250;

const shared = /* @__PURE__ */ new Set<Shared>();

export interface HeldLayer {
  opening: Promise<Opening>;
  release(): void;
}

function open(key: LayerKey, options: OpenOptions): Shared {
  const controller = new AbortController();
  const opening = openLayer(key, { ...options, signal: controller.signal }).then(
    (layer): Opening => ({ layer }),
    (thrown: unknown): Opening => {
      // The next viewport tries again.
      shared.delete(entry);
      return { error: toError(thrown) };
    },
  );
  const entry: Shared = { key, opening, controller, holders: 0 };
  shared.add(entry);
  return entry;
}

export function holdLayer(key: LayerKey, options: OpenOptions): HeldLayer {
  const entry = [...shared].find((each) => isSameKey(each.key, key)) ?? open(key, options);
  clearTimeout(entry.timer);
  entry.holders++;
  return {
    opening: entry.opening,
    release() {
      if (--entry.holders > 0) return;
      entry.timer = setTimeout(() => {
        shared.delete(entry);
        entry.controller.abort();
      }, LINGER_MS);
    },
  };
}
