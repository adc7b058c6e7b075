import type { Vector3 } from '@roentgen/image';
import { directionInGrid, lineSampler, pointInGrid } from '@roentgen/image/internal';
import type { ValueGrid } from './types.ts';

/** In grid coordinates, how far rounding may carry a point past the outermost sample. */
const EDGE = 1e-4;

/** Fills a line from values at whole places, with NaN more than `margin` past them. No NaN is mixed into a value. */
function stretch(line: Float64Array, nodes: Float64Array, start: number, step: number, margin: number): void {
  const last = nodes.length - 1;
  for (let i = 0; i < line.length; i++) {
    const at = start + i * step;
    const within = at < 0 ? 0 : Math.min(at, last);
    const node = within | 0;
    const before = nodes[node];
    const after = nodes[node < last ? node + 1 : last];
    const value = before + (after - before) * (within - node);
    line[i] =
      at < -margin || at > last + margin
        ? Number.NaN
        : !Number.isNaN(value)
          ? value
          : within - node < 0.5
            ? before
            : after;
  }
}

/** Gives a function that fills a line with interpolated values, and with NaN outside the grid. */
export function valueSampler({
  grid,
  voxels,
  padding,
  rescale,
  endsAtSamples,
}: ValueGrid): (line: Float64Array, from: Vector3, step: Vector3) => void {
  const sampleVoxels = lineSampler(grid, voxels, padding);
  const { slope = 1, intercept = 0 } = rescale ?? {};
  const sides = [grid.width, grid.height];
  const nodesAlong = [grid.shiftX, grid.shiftY].map((shifts, axis) =>
    shifts.some(Boolean) ? undefined : new Float64Array(sides[axis]),
  );

  function sample(line: Float64Array, start: Vector3, by: Vector3): void {
    sampleVoxels(line, start, by);
    for (let i = 0; i < line.length; i++) line[i] = line[i] * slope + intercept;
    for (let i = 0; endsAtSamples && i < line.length; i++) {
      const x = start[0] + i * by[0];
      const y = start[1] + i * by[1];
      if (x < -EDGE || y < -EDGE || x > grid.width - 1 + EDGE || y > grid.height - 1 + EDGE) line[i] = Number.NaN;
    }
  }

  return (line, from, step) => {
    const [start, by] = [pointInGrid(grid, from), directionInGrid(grid, step)];
    const axis = [0, 1].find((each) => Math.hypot(by[1 - each], by[2]) < 1e-9) ?? 2;
    const nodes = nodesAlong[axis];
    if (!nodes || nodes.length >= line.length) return sample(line, start, by);
    // A line along the rows or columns of a coarser grid needs only one sample in three dimensions for each voxel.
    sample(nodes, axis ? [start[0], 0, start[2]] : [0, start[1], start[2]], axis ? [0, 1, 0] : [1, 0, 0]);
    stretch(line, nodes, start[axis], by[axis], endsAtSamples ? EDGE : 0.5);
  };
}
