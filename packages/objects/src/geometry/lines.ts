import type { Vector3 } from '@roentgen/image';
import { addScaled, subtract } from '@roentgen/image/internal';
import { pointOf, type Sheet, TIE } from './sheet.ts';

/** A line that is shorter than this many pixels passes straight through the frame, and is marked as a point. */
const SHORTEST = 1;

/** The parts of a point or an open line (x, y, z, x, y, z…) within `thickness` about a sheet, in image coordinates. */
export function linesOn(points: ArrayLike<number>, sheet: Sheet, thickness: number): number[][] {
  const at = (i: number): Vector3 => pointOf(sheet, [points[i], points[i + 1], points[i + 2]]);
  const [low, high] = [-thickness / 2 + TIE, thickness / 2 + TIE];
  const lines: number[][] = [];
  let open: number[] | undefined;
  for (let i = 0; i < Math.max(1, points.length - 3); i += 3) {
    const from = at(i);
    const step = subtract(at(Math.min(i + 3, points.length - 3)), from);
    const level = from[2] >= low && from[2] < high ? [0, 1] : [-1, -1];
    const ends = Math.abs(step[2]) < 1e-9 ? level : [low, high].map((edge) => (edge - from[2]) / step[2]);
    const [enter, leave] = [Math.max(0, Math.min(...ends)), Math.min(1, Math.max(...ends))];
    if (enter < leave) {
      if (!open) {
        open = addScaled(from, step, enter).slice(0, 2);
        lines.push(open);
      }
      open.push(...addScaled(from, step, leave).slice(0, 2));
    }
    if (!(enter < leave && leave === 1)) open = undefined;
  }
  return lines.map((line) =>
    line.every((value, i) => Math.abs(value - line[i & 1]) < SHORTEST) ? line.slice(0, 2) : line,
  );
}
