import type { Range } from '../pixels/range.ts';
import type { PixelArray, Vector3 } from '../types.ts';
import type { Grid } from './grid.ts';

/** Fills `out` with the values along a line in grid coordinates, and with NaN where nothing was scanned. */
export type LineSampler = (out: Float64Array, start: Vector3, step: Vector3) => void;

/** A point this close to a slice, as a share of the gap, takes that slice alone. */
const ON_SLICE = 1e-6;

/** The steps, from and to, at which `start + i × step` may be from `low` to `high`. */
function within(start: number, step: number, low: number, high: number): [number, number] {
  if (Math.abs(step) < 1e-12) return start >= low && start <= high ? [-Infinity, Infinity] : [0, -1];
  const [a, b] = [(low - start) / step, (high - start) / step];
  return [Math.ceil(Math.min(a, b)), Math.floor(Math.max(a, b))];
}

/** The gap that holds a depth, or the nearest. */
function gapAt(depths: Float64Array, depth: number): number {
  let [low, high] = [0, depths.length - 2];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (depths[middle] <= depth) low = middle;
    else high = middle - 1;
  }
  return low;
}

/**
 * The common case in one tight loop: slices straight above each other, and a point whose eight neighbours are all
 * there and above `floor`. Other points are left NaN.
 */
function sampleInterior(
  grid: Grid,
  voxels: PixelArray,
  floor: number,
  out: Float64Array,
  from: number,
  to: number,
  start: Vector3,
  step: Vector3,
): void {
  const { width, height, depths } = grid;
  const [x0, y0, z0] = start;
  const [dx, dy, dz] = step;
  const area = width * height;
  const lastGap = depths.length - 2;
  let gap = gapAt(depths, z0 + from * dz);
  for (let i = from; i <= to; i++) {
    const x = x0 + i * dx;
    const y = y0 + i * dy;
    const z = z0 + i * dz;
    while (gap < lastGap && z >= depths[gap + 1]) gap++;
    while (gap > 0 && z < depths[gap]) gap--;
    const w = (z - depths[gap]) / (depths[gap + 1] - depths[gap]);
    if (!(x >= 0 && y >= 0 && w >= 0 && x < width - 1 && y < height - 1 && w <= 1)) continue;
    const column = x | 0;
    const row = y | 0;
    const at = gap * area + row * width + column;
    const a = voxels[at];
    const b = voxels[at + 1];
    const c = voxels[at + width];
    const d = voxels[at + width + 1];
    const e = voxels[at + area];
    const f = voxels[at + area + 1];
    const g = voxels[at + area + width];
    const h = voxels[at + area + width + 1];
    if (!(Math.min(a, b, c, d, e, f, g, h) > floor)) continue;
    const u = x - column;
    const v = y - row;
    const topBefore = a + (b - a) * u;
    const topAfter = e + (f - e) * u;
    const before = topBefore + (c + (d - c) * u - topBefore) * v;
    const after = topAfter + (g + (h - g) * u - topAfter) * v;
    out[i] = before + (after - before) * w;
  }
}

/**
 * Trilinear interpolation that takes each slice where it really is: bilinear in the two slices either side of a point,
 * straight along the normal, then linear between them. Padding is never mixed into a value.
 */
export function lineSampler(grid: Grid, voxels: PixelArray, padding: Range | undefined): LineSampler {
  const { width, height, depths, shiftX, shiftY, reach, near, far } = grid;
  const [lastX, lastY, lastGap] = [width - 1, height - 1, depths.length - 2];
  const [padMin, padMax] = padding ? [padding.min, padding.max] : [0, 0];
  const padded = padding !== undefined;
  const [minX, minY] = [shiftX, shiftY].map((shifts) => shifts.reduce((a, b) => Math.min(a, b)) - 0.5);
  const [maxX, maxY] = [shiftX, shiftY].map((shifts) => shifts.reduce((a, b) => Math.max(a, b)) - 0.5);
  const isStraight = [shiftX, shiftY, reach].every((list) => list.every((value) => value === 0));
  const isPadding = (value: number): boolean => value >= padMin && value <= padMax;

  function inSlice(slice: number, gridX: number, gridY: number): number {
    let x = gridX - shiftX[slice];
    let y = gridY - shiftY[slice];
    if (x < -0.5 || y < -0.5 || x > lastX + 0.5 || y > lastY + 0.5) return Number.NaN;
    x = Math.max(0, Math.min(x, lastX));
    y = Math.max(0, Math.min(y, lastY));
    const column = x | 0;
    const row = y | 0;
    const u = x - column;
    const v = y - row;
    const at = (slice * height + row) * width + column;
    const right = column < lastX ? 1 : 0;
    const below = row < lastY ? width : 0;
    const a = voxels[at];
    const b = voxels[at + right];
    const c = voxels[at + below];
    const d = voxels[at + below + right];
    const top = a + (b - a) * u;
    const value = top + (c + (d - c) * u - top) * v;
    if (!Number.isNaN(value) && !(padded && (isPadding(a) || isPadding(b) || isPadding(c) || isPadding(d))))
      return value;
    const nearest = v < 0.5 ? (u < 0.5 ? a : b) : u < 0.5 ? c : d;
    return padded && isPadding(nearest) ? Number.NaN : nearest;
  }

  function sample(out: Float64Array, from: number, to: number, [x0, y0, z0]: Vector3, [dx, dy, dz]: Vector3): void {
    let gap = gapAt(depths, z0 + from * dz);
    for (let i = from; i <= to; i++) {
      if (!Number.isNaN(out[i])) continue;
      const x = x0 + i * dx;
      const y = y0 + i * dy;
      const z = z0 + i * dz;
      while (gap < lastGap && z >= depths[gap + 1]) gap++;
      while (gap > 0 && z < depths[gap]) gap--;
      let share = (z - depths[gap]) / (depths[gap + 1] - depths[gap]);
      if (reach[gap] > 0) {
        if (z - depths[gap] > reach[gap] && depths[gap + 1] - z > reach[gap]) continue;
        share = share < 0.5 ? 0 : 1;
      }
      if (share < ON_SLICE || share > 1 - ON_SLICE) {
        out[i] = inSlice(share < 0.5 ? gap : gap + 1, x, y);
        continue;
      }
      const before = inSlice(gap, x, y);
      const after = inSlice(gap + 1, x, y);
      const value = before + (after - before) * share;
      out[i] = !Number.isNaN(value) ? value : share < 0.5 ? before : after;
    }
  }

  return (out, start, step) => {
    const [fromX, toX] = within(start[0], step[0], minX, maxX + width);
    const [fromY, toY] = within(start[1], step[1], minY, maxY + height);
    const [fromZ, toZ] = within(start[2], step[2], near, far);
    const [from, to] = [Math.max(0, fromX, fromY, fromZ), Math.min(out.length - 1, toX, toY, toZ)];
    out.fill(Number.NaN);
    if (from > to) return;
    if (isStraight) sampleInterior(grid, voxels, padded ? padMax : -Infinity, out, from | 0, to | 0, start, step);
    sample(out, from | 0, to | 0, start, step);
  };
}
