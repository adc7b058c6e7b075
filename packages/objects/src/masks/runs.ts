// A slice of a mask is kept as its runs: an organ's are a few hundred, where its pixels are a quarter of a million.
import { dataViewOf } from '@roentgen/core/internal';

export interface Runs {
  /** The box around them. `right` and `bottom` are one past the last pixel. */
  left: number;
  top: number;
  right: number;
  bottom: number;
  /** For each row from `top`, and one more: where its runs start in `runs`. */
  rows: Uint32Array;
  /** Three numbers each: the first column, one past the last, and the value. */
  runs: Uint32Array;
}

const NOTHING = /* @__PURE__ */ new Uint32Array(0);
export const NO_RUNS: Runs = { left: 0, top: 0, right: 0, bottom: 0, rows: NOTHING, runs: NOTHING };

export const bytesOfRuns = ({ rows, runs }: Runs): number => rows.byteLength + runs.byteLength;

/** Takes runs in the order of their pixels. */
function runsBuilder(): { add(y: number, from: number, to: number, value: number): void; finish(): Runs } {
  const rows: number[] = [];
  const runs: number[] = [];
  let [left, top, right] = [Infinity, 0, 0];
  return {
    add(y, from, to, value) {
      if (rows.length === 0) top = y;
      while (rows.length <= y - top) rows.push(runs.length);
      runs.push(from, to, value);
      left = Math.min(left, from);
      right = Math.max(right, to);
    },
    finish() {
      if (rows.length === 0) return NO_RUNS;
      const bottom = top + rows.length;
      rows.push(runs.length);
      const all = new Uint32Array(rows.length + runs.length);
      all.set(rows);
      all.set(runs, rows.length);
      return { left, top, right, bottom, rows: all.subarray(0, rows.length), runs: all.subarray(rows.length) };
    },
  };
}

/** The first bit from `at` that differs from those of `fill`, which is 0 or −1; or one at or past the end. */
function nextChange(view: DataView, at: number, fill: number): number {
  const { byteLength } = view;
  let byte = at >>> 3;
  if (byte >= byteLength) return at;
  let changed = (view.getUint8(byte) ^ fill) & (255 << (at & 7)) & 255;
  if (!changed) {
    byte++;
    while (byte + 4 <= byteLength && view.getInt32(byte, true) === fill) byte += 4;
    while (byte < byteLength && view.getInt8(byte) === fill) byte++;
    if (byte === byteLength) return 8 * byte;
    changed = view.getInt8(byte) ^ fill;
  }
  return 8 * byte + 31 - Math.clz32(changed & -changed);
}

/** Of pixels packed eight to a byte, lowest bit first, with no padding after a row (PS3.5 §8.1.1). */
export function runsOfBits(bytes: Uint8Array, width: number, height: number): Runs {
  const { add, finish } = runsBuilder();
  const view = dataViewOf(bytes);
  const count = Math.min(width * height, 8 * bytes.length);
  for (let from = nextChange(view, 0, 0); from < count; ) {
    const to = Math.min(count, nextChange(view, from, -1));
    for (let y = Math.floor(from / width); y * width < to; y++) {
      add(y, Math.max(0, from - y * width), Math.min(width, to - y * width), 1);
    }
    from = nextChange(view, to, 0);
  }
  return finish();
}

/** Of a label for each pixel. `check` sees the value of each run that is not `background`, and may throw. */
export function runsOfLabels(
  labels: ArrayLike<number | bigint>,
  width: number,
  height: number,
  background = 0,
  check?: (label: number) => void,
): Runs {
  const { add, finish } = runsBuilder();
  for (let y = 0; y < height; y++) {
    const start = y * width;
    for (let at = start, end = start + width; at < end; ) {
      const stored = labels[at];
      const from = at++;
      while (at < end && labels[at] === stored) at++;
      const label = Number(stored);
      if (label === background) continue;
      check?.(label);
      add(y, from - start, at - start, label);
    }
  }
  return finish();
}

/** The runs of a slice of labels whose rows from `top` up to `bottom` have changed. */
export function withRows(old: Runs, labels: Uint8Array, width: number, top: number, bottom: number): Runs {
  const { add, finish } = runsBuilder();
  forEachRun(old, (y, from, to, value) => y < top && add(y, from, to, value));
  const words = dataViewOf(labels);
  for (let y = top; y < bottom; y++) {
    const start = y * width;
    for (let at = start, end = start + width; at < end; ) {
      const label = labels[at];
      const from = at++;
      const four = Math.imul(label, 0x01010101);
      while (at + 8 <= end && words.getInt32(at, true) === four && words.getInt32(at + 4, true) === four) at += 8;
      while (at < end && labels[at] === label) at++;
      if (label) add(y, from - start, at - start, label);
    }
  }
  forEachRun(old, (y, from, to, value) => y >= bottom && add(y, from, to, value));
  return finish();
}

/** Of the pixels whose value is at least `least`. */
export function runsFrom(values: ArrayLike<number>, width: number, height: number, least: number): Runs {
  const { add, finish } = runsBuilder();
  for (let y = 0; y < height; y++) {
    const start = y * width;
    for (let at = start, end = start + width; at < end; at++) {
      if (!(values[at] >= least)) continue;
      const from = at;
      while (at < end && values[at] >= least) at++;
      add(y, from - start, at - start, 1);
    }
  }
  return finish();
}

export function forEachRun(
  { top, bottom, rows, runs }: Runs,
  take: (y: number, from: number, to: number, value: number) => void,
): void {
  for (let y = top; y < bottom; y++) {
    for (let at = rows[y - top]; at < rows[y - top + 1]; at += 3) take(y, runs[at], runs[at + 1], runs[at + 2]);
  }
}

/** The value of a pixel, or −1 where there is no run. */
export function valueInRuns({ top, bottom, rows, runs }: Runs, x: number, y: number): number {
  if (y < top || y >= bottom) return -1;
  let low = rows[y - top] / 3;
  let high = rows[y - top + 1] / 3;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (x < runs[3 * middle]) high = middle;
    else if (x >= runs[3 * middle + 1]) low = middle + 1;
    else return runs[3 * middle + 2];
  }
  return -1;
}
