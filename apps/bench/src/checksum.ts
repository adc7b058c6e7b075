/** FNV-1a, a label at a time, so that it is the same for any kind of array. */
export function checksum(labels: ArrayLike<number>): number {
  let hash = 0x811c9dc5;
  for (let i = 0; i < labels.length; i++) hash = Math.imul(hash ^ labels[i], 0x01000193);
  return hash;
}
