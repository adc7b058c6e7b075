// Region growing: the voxels that are joined to a seed through their faces.
import { pacer } from '@roentgen/image/internal';
import type { GridSize } from './label-store.ts';

/** Whether the pixel at an offset in a slice may join the region. */
export type Admits = (offset: number) => boolean;

/** Fills a slice from each admitted pixel of some spans, and gives the spans that are new. Each is a start and an end. */
function flood(spans: number[], inside: Uint8Array, width: number, admits: Admits): number[] {
  const found: number[] = [];
  while (spans.length > 0) {
    const end = spans.pop() as number;
    for (let at = spans.pop() as number; at < end; at++) {
      if (inside[at] || !admits(at)) continue;
      const row = at - (at % width);
      let from = at;
      while (from > row && !inside[from - 1] && admits(from - 1)) from--;
      do at++;
      while (at < row + width && !inside[at] && admits(at));
      inside.fill(1, from, at);
      found.push(from, at);
      if (row > 0) spans.push(from - width, at - width);
      if (row + width < inside.length) spans.push(from + width, at + width);
    }
  }
  return found;
}

/** Gives a mask for each slice that the region reaches. Only those and their neighbours are asked for. */
export async function growRegion(
  { width, height, depth }: GridSize,
  seed: { slice: number; offset: number },
  admitsOn: (slice: number) => Promise<Admits>,
  signal?: AbortSignal,
): Promise<Map<number, Uint8Array>> {
  const masks = new Map<number, Uint8Array>();
  const pending = new Map([[seed.slice, [seed.offset, seed.offset + 1]]]);
  const pace = pacer(signal);
  for (const [slice, spans] of pending) {
    pending.delete(slice);
    const inside = masks.get(slice) ?? new Uint8Array(width * height);
    const found = flood(spans, inside, width, await admitsOn(slice));
    await pace();
    if (found.length === 0) continue;
    masks.set(slice, inside);
    for (const next of [slice - 1, slice + 1]) {
      if (next >= 0 && next < depth) pending.set(next, (pending.get(next) ?? []).concat(found));
    }
  }
  return masks;
}
