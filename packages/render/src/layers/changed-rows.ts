// A brush changes a few rows of labels many times a second. Only those need be drawn again.
import { dataViewOf } from '@roentgen/core/internal';
import { fullSize } from '../view/transform.ts';
import type { LabelsContent, LayerContent, Placement } from './types.ts';

const looksAlike = (a: LabelsContent, b: LabelsContent): boolean =>
  !a.overlaps &&
  !b.overlaps &&
  a.labels.byteLength === b.labels.byteLength &&
  a.fill === b.fill &&
  a.outline === b.outline &&
  [...a.colors].join() === [...b.colors].join();

/** The bytes, from and up to, outside of which two views are the same. It may take in a few more. */
function differingBytes(a: DataView, b: DataView): [from: number, to: number] {
  let from = 0;
  let to = a.byteLength;
  while (from + 4 <= to && a.getInt32(from, true) === b.getInt32(from, true)) from += 4;
  while (from < to && a.getUint8(from) === b.getUint8(from)) from++;
  while (to - 4 > from && a.getInt32(to - 4, true) === b.getInt32(to - 4, true)) to -= 4;
  return [from, to];
}

/** The rows of the box, from and up to, outside of which two lists of contents look the same. For a frame that is not turned. */
export function changedRows(
  before: readonly LayerContent[],
  now: readonly LayerContent[],
  { frame, box, transform }: Placement,
  lineWidth: number,
): [top: number, bottom: number] | undefined {
  if (before.length !== now.length) return undefined;
  let [first, last] = [Infinity, -1];
  for (const [i, b] of now.entries()) {
    const a = before[i];
    if (a === b) continue;
    if (a.type !== 'labels' || b.type !== 'labels' || !looksAlike(a, b)) return undefined;
    const [from, to] = differingBytes(dataViewOf(a.labels), dataViewOf(b.labels));
    const size = b.labels.BYTES_PER_ELEMENT;
    if (from < to) [first, last] = [Math.min(first, from / size), Math.max(last, (to - 1) / size)];
  }
  if (last < 0) return [0, 0];
  const { width } = fullSize(frame);
  const edges = [Math.floor(first / width), Math.floor(last / width) + 1].map(
    (y) => transform.toScreen({ x: 0, y }).y - box.top,
  );
  // An outline moves into the labels beside those that changed.
  const margin = lineWidth + 2;
  return [Math.max(0, Math.floor(Math.min(...edges) - margin)), Math.ceil(Math.max(...edges) + margin)];
}
