/** Where stretches of a line start and end, in turn and ascending. No two touch. */
export type Runs = readonly number[];

/** The runs that cover the same as some stretches of one kind, which are given in no order and do not overlap. */
export function joinRuns(edges: readonly number[]): Runs {
  const runs: number[] = [];
  for (const edge of new Float64Array(edges).sort()) {
    if (runs.length > 0 && runs[runs.length - 1] === edge) runs.pop();
    else runs.push(edge);
  }
  return runs;
}

/** The parts of `runs` that lie at least `margin` inside `others`. */
export function within(runs: Runs, others: Runs, margin: number): Runs {
  const common: number[] = [];
  for (let i = 0, j = 0; i < runs.length && j < others.length; ) {
    const end = others[j + 1] - margin;
    const from = Math.max(runs[i], others[j] + margin);
    const to = Math.min(runs[i + 1], end);
    if (from < to) common.push(from, to);
    if (runs[i + 1] < end) i += 2;
    else j += 2;
  }
  return common;
}
