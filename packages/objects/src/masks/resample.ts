import type { Reach } from '../geometry/reach.ts';
import { endWithin, firstWithin, rampOf, rowsWithin, type Sheet, TIE } from '../geometry/sheet.ts';
import { type Runs, valueInRuns } from './runs.ts';

export interface PlacedSlice extends Reach {
  sheet: Sheet;
}

interface PlacedFrame {
  sheet: Sheet;
  width: number;
  height: number;
}

/** Gives a test of whether a slice meets a frame. It runs on thousands of slices for each picture, most of them parallel. */
export function meets({ sheet, width, height }: PlacedFrame): (slice: PlacedSlice) => boolean {
  let [x, y, z] = [0, 0, 0];
  let [least, most] = [0, 0];
  return ({ sheet: { origin, axes }, before, after }) => {
    const normal = axes[2];
    if (normal[0] !== x || normal[1] !== y || normal[2] !== z) {
      [x, y, z] = normal;
      const { first, perColumn, perRow } = rampOf(sheet, [0, 0, 0], normal);
      const [across, down] = [perColumn * (width - 1), perRow * (height - 1)];
      least = first + Math.min(0, across) + Math.min(0, down) - TIE;
      most = first + Math.max(0, across) + Math.max(0, down) + TIE;
    }
    const depth = origin[0] * x + origin[1] * y + origin[2] * z;
    return most >= depth - before && least < depth + after;
  };
}

/** Gives the pixels of a frame whose centres lie in a slice's runs, with the value of the voxel that holds each. */
export function resampleRuns(
  slice: PlacedSlice,
  found: Runs,
  { sheet, width, height }: PlacedFrame,
  take: (y: number, from: number, to: number, value: number) => void,
): void {
  const { left, top, right, bottom, rows, runs } = found;
  if (top === bottom) return;
  const { origin, axes } = slice.sheet;
  const column = rampOf(sheet, origin, axes[0], 0.5);
  const row = rampOf(sheet, origin, axes[1], 0.5);
  const bounds = [
    { ramp: rampOf(sheet, origin, axes[2]), low: -slice.before, high: slice.after },
    { ramp: column, low: left, high: right },
    { ramp: row, low: top, high: bottom },
  ];
  let [y, end] = [0, height];
  for (const { ramp, low, high } of bounds) {
    const [from, to] = rowsWithin(ramp, low, high, width, height);
    [y, end] = [Math.max(y, from), Math.min(end, to)];
  }

  for (; y < end; y++) {
    let from = 0;
    let to = width;
    for (const { ramp, low, high } of bounds) {
      const start = ramp.first + y * ramp.perRow;
      from = Math.max(from, firstWithin(start, ramp.perColumn, low, high));
      to = Math.min(to, endWithin(start, ramp.perColumn, low, high));
    }
    if (from >= to) continue;
    const u = column.first + y * column.perRow;
    const v = row.first + y * row.perRow;
    const line = Math.floor(v + from * row.perColumn);
    // Most often the frame's row runs along one of the slice's, whose runs then carry over whole.
    if (line === Math.floor(v + (to - 1) * row.perColumn) && line >= top && line < bottom) {
      for (let at = rows[line - top]; at < rows[line - top + 1]; at += 3) {
        const first = Math.max(from, firstWithin(u, column.perColumn, runs[at], runs[at + 1]));
        const last = Math.min(to, endWithin(u, column.perColumn, runs[at], runs[at + 1]));
        if (first < last) take(y, first, last, runs[at + 2]);
      }
      continue;
    }
    for (let x = from, first = from, held = -1; x <= to; x++) {
      const value =
        x < to ? valueInRuns(found, Math.floor(u + x * column.perColumn), Math.floor(v + x * row.perColumn)) : -1;
      if (value === held) continue;
      if (held >= 0) take(y, first, x, held);
      first = x;
      held = value;
    }
  }
}
