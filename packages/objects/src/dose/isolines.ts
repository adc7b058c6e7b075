/**
 * For each way that a cell's corners can be at or above a level (1 top left, 2 top right, 4 bottom right, 8 bottom
 * left), the sides (0 top, 1 right, 2 bottom, 3 left) by which lines enter and leave, with what is above on their left.
 */
// biome-ignore format: a table
const CROSSINGS = [
  [], [3, 0], [0, 1], [3, 1], [1, 2], [3, 0, 1, 2], [0, 2], [3, 2],
  [2, 3], [2, 0], [0, 1, 2, 3], [2, 1], [1, 3], [1, 0], [0, 3], [],
];
/** The two cells with opposite corners above, where their middle is above too. */
const JOINED: Record<number, number[]> = { 5: [1, 0, 3, 2], 10: [0, 3, 2, 1] };

/** The lines along which values equal each of some ascending levels, in image coordinates (marching squares). */
export function isolinesOf(
  values: Float32Array,
  width: number,
  height: number,
  levels: readonly number[],
): number[][][] {
  // A side of a cell is twice the index of its first pixel, plus 1 if it runs down.
  const steps = levels.map(() => new Map<number, number>());
  const offsets = [0, 3, 2 * width, 1];
  const bands = new Int32Array(values.length);
  for (let at = 0, band = 0; at < values.length; at++) {
    const value = values[at];
    while (band < levels.length && value >= levels[band]) band++;
    while (band > 0 && value < levels[band - 1]) band--;
    bands[at] = Number.isNaN(value) ? -1 : band;
  }
  for (let y = 0; y < height - 1; y++) {
    for (let at = y * width, end = at + width - 1; at < end; at++) {
      const a = bands[at];
      const b = bands[at + 1];
      const c = bands[at + width + 1];
      const d = bands[at + width];
      if ((a === b && a === c && a === d) || (a | b | c | d) < 0) continue;
      for (let level = Math.min(a, b, c, d); level < Math.max(a, b, c, d); level++) {
        const corners = +(a > level) | (+(b > level) << 1) | (+(c > level) << 2) | (+(d > level) << 3);
        const middle = (values[at] + values[at + 1] + values[at + width] + values[at + width + 1]) / 4;
        const sides = (middle >= levels[level] && JOINED[corners]) || CROSSINGS[corners];
        for (let i = 0; i < sides.length; i += 2)
          steps[level].set(2 * at + offsets[sides[i]], 2 * at + offsets[sides[i + 1]]);
      }
    }
  }

  return steps.map((next, level) => {
    const entered = new Set(next.values());
    // Lines that end at the edge of the values are followed from their start, and the rest are loops.
    const starts = [...next.keys()].sort((a, b) => +entered.has(a) - +entered.has(b));
    return starts.flatMap((start) => {
      if (!next.has(start)) return [];
      const line: number[] = [];
      for (let side: number | undefined = start; side !== undefined; ) {
        const at = side >> 1;
        const down = side & 1;
        const share = (levels[level] - values[at]) / (values[at + (down ? width : 1)] - values[at]);
        line.push((at % width) + 0.5 + (down ? 0 : share), Math.floor(at / width) + 0.5 + (down ? share : 0));
        const from: number = side;
        side = next.get(from);
        next.delete(from);
      }
      return [line];
    });
  });
}
