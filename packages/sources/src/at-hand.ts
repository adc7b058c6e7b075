import type { ByteSource } from '@roentgen/core';

const marked = /* @__PURE__ */ new WeakSet<ByteSource>();

/** Marks bytes that are in memory or on this machine's disc. They are read again so cheaply that no copy is kept. */
export function atHand(source: ByteSource): ByteSource {
  marked.add(source);
  return source;
}

export const isAtHand = (source: ByteSource): boolean => marked.has(source);
