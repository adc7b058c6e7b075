let kept: WeakRef<ArrayBuffer> | undefined;

/**
 * Working memory, which must be left as zeros before it is asked for again. Fresh memory costs more in page faults than
 * drawing a contour does.
 */
export function zeros(bytes: number): ArrayBuffer {
  const known = kept?.deref();
  if (known && known.byteLength >= bytes) return known;
  const buffer = new ArrayBuffer(bytes);
  kept = new WeakRef(buffer);
  return buffer;
}
