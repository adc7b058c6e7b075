export interface Context {
  /** Small inputs and few rounds: enough to show that a row runs and that its answers are right. */
  tiny: boolean;
  /** For generated inputs. It is removed afterwards. */
  folder: string;
}

/** One line of the table. */
export interface Result {
  input: string;
  ours: string;
  beside: string;
  outcome: string;
  goal: string;
  met: boolean;
}

const digits = (value: number): string =>
  value >= 100 ? Math.round(value).toLocaleString('en') : value.toPrecision(3);

export const time = (ms: number): string => (ms < 1 ? `${digits(ms * 1000)} µs` : `${digits(ms)} ms`);
export const rate = (ms: number): string => `${(1000 / ms).toFixed(1)} frames/s`;
export const megabytes = (bytes: number): string => `${digits(bytes / 1e6)} MB`;
export const times = (ratio: number): string => `${ratio.toFixed(ratio < 2 ? 2 : 1)}×`;

/** A comparison of two times, whose goal is a least speed: the peer's time over ours. */
export function speed(input: string, ours: number, [name, peer]: [string, number], least: number): Result {
  const outcome = `${times(peer / ours)} the speed`;
  return {
    input,
    ours: time(ours),
    beside: `${name} ${time(peer)}`,
    outcome,
    goal: `≥ ${least}×`,
    met: peer / ours >= least,
  };
}

/** A figure that has a ceiling, and no peer. */
export function within(input: string, value: number, most: number, unit: (value: number) => string): Result {
  return { input, ours: unit(value), beside: '', outcome: '', goal: `≤ ${unit(most)}`, met: value <= most };
}

/** Two figures of ours, whose ratio has a ceiling. */
export function growth(
  input: string,
  large: number,
  small: number,
  most: number,
  unit: (value: number) => string,
): Result {
  const ratio = large / small;
  return {
    input,
    ours: unit(large),
    beside: unit(small),
    outcome: times(ratio),
    goal: `≤ ${most}×`,
    met: ratio <= most,
  };
}

export const TABLE_HEAD = '| row | input | Roentgen | beside | ratio | goal |\n|---|---|---|---|---|---|';

export const tableLine = (row: string, { input, ours, beside, outcome, goal, met }: Result): string =>
  `| ${row} | ${input} | ${ours} | ${beside} | ${outcome} | ${met ? goal : `**missed** ${goal}`} |`;
