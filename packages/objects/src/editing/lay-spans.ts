import type { Span } from '@roentgen/measure';
import { endWithin, firstWithin, rampOf, rowsWithin, type Sheet, TIE } from '../geometry/sheet.ts';
import type { ArrayGrid } from '../model/array-grid.ts';
import type { Slice, VoxelTaker } from './surface.ts';

/** Gives the voxels whose centres lie over or under some pixels of a sheet, at the depths that each slice allows. */
export function laySpans(
  { width, height }: ArrayGrid,
  slices: readonly Slice[],
  { sheet, spans }: { sheet: Sheet; spans: readonly Span[] },
  depthsOf: (slice: Slice) => readonly [low: number, high: number],
  take: VoxelTaker,
): void {
  if (spans.length === 0) return;
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [y, from, to] of spans) {
    [left, top] = [Math.min(left, from), Math.min(top, y)];
    [right, bottom] = [Math.max(right, to), Math.max(bottom, y + 1)];
  }
  const pitch = right - left;
  const mask = new Uint8Array(pitch * (bottom - top));
  for (const [y, from, to] of spans) mask.fill(1, (y - top) * pitch + from - left, (y - top) * pitch + to - left);

  for (const slice of slices) {
    const [low, high] = depthsOf(slice);
    const column = rampOf(slice.sheet, sheet.origin, sheet.axes[0], 0.5 - left);
    const row = rampOf(slice.sheet, sheet.origin, sheet.axes[1], 0.5 - top);
    const bounds = [
      { ramp: rampOf(slice.sheet, sheet.origin, sheet.axes[2], -TIE), low, high },
      { ramp: column, low: 0, high: pitch },
      { ramp: row, low: 0, high: bottom - top },
    ];
    const rows = bounds.map((bound) => rowsWithin(bound.ramp, bound.low, bound.high, width, height));
    const end = Math.min(...rows.map(([, to]) => to));
    for (let y = Math.max(...rows.map(([from]) => from)); y < end; y++) {
      const limits = bounds.map(
        ({ ramp, ...bound }) => [ramp.first + y * ramp.perRow, ramp.perColumn, bound.low, bound.high] as const,
      );
      const to = Math.min(width, ...limits.map((limit) => endWithin(...limit)));
      const [u, v] = [limits[1][0], limits[2][0]];
      const isInside = (x: number): boolean =>
        mask[Math.floor(v + x * row.perColumn) * pitch + Math.floor(u + x * column.perColumn)] === 1;
      for (let x = Math.max(0, ...limits.map((limit) => firstWithin(...limit))); x < to; x++) {
        if (!isInside(x)) continue;
        const from = x;
        while (x < to && isInside(x)) x++;
        take(slice.index, y, from, x);
      }
    }
  }
}
