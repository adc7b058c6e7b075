// What the reader has saved or loaded, so that the viewer can tell what a reload would drop.

const saved = /* @__PURE__ */ new WeakSet<object>();
const listeners = /* @__PURE__ */ new Set<() => void>();

/** Takes measurements, or the revision of a label map. Neither ever changes, so an edit makes one that is not saved. */
export function markSaved(items: Iterable<object>): void {
  for (const item of items) saved.add(item);
  for (const listener of [...listeners]) listener();
}

export const isSaved = (item: object): boolean => saved.has(item);

export function onSaved(listener: () => void): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}
