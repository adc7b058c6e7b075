let kept: WeakRef<Uint8Array> | undefined;

/**
 * Working memory with any contents, good until the next call. Reusing it saves the page faults of a fresh allocation,
 * which cost as much as decoding a simple frame. The garbage collector may take it back between frames.
 */
export function scratch(length: number): Uint8Array {
  let bytes = kept?.deref();
  if (!bytes || bytes.length < length) {
    bytes = new Uint8Array(length + (length >>> 3));
    kept = new WeakRef(bytes);
  }
  return bytes.subarray(0, length);
}
