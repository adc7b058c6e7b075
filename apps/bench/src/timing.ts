import { readFileSync } from 'node:fs';

export const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Takes `rounds` samples of each side. They take turns to go first, so that drift and garbage fall on all alike. */
export async function interleave<Sample>(rounds: number, sides: (() => Promise<Sample>)[]): Promise<Sample[][]> {
  const samples = sides.map((): Sample[] => []);
  for (let round = 0; round < rounds; round++) {
    for (let turn = 0; turn < sides.length; turn++) {
      const side = (round + turn) % sides.length;
      samples[side].push(await sides[side]());
    }
  }
  return samples;
}

/** Holds the last answer, so that the compiler cannot drop the work that makes it. */
export let kept: unknown;

async function timeOf(work: () => unknown, calls: number): Promise<number> {
  const start = performance.now();
  for (let call = 0; call < calls; call++) {
    kept = work();
    if (kept instanceof Promise) kept = await kept;
  }
  return (performance.now() - start) / calls;
}

const WARM_UP_MS = 300;
/** Long enough that each side pays for its own garbage. */
const BATCH_MS = 20;

/** The median milliseconds that a call of each side takes, once warm. */
export async function race(tiny: boolean, ...sides: (() => unknown)[]): Promise<number[]> {
  const batches: (() => Promise<number>)[] = [];
  for (const work of sides) {
    let calls = 0;
    for (const end = performance.now() + WARM_UP_MS; !tiny && performance.now() < end; calls++) await timeOf(work, 1);
    batches.push(() => timeOf(work, Math.max(1, Math.round((calls * BATCH_MS) / WARM_UP_MS))));
  }
  return (await interleave(tiny ? 1 : 31, batches)).map(median);
}

/** The most memory that this process has had. Linux's `maxRSS` would count the parent's too. */
function peakMemory(): number {
  if (process.platform !== 'linux') return process.resourceUsage().maxRSS * 1024;
  return Number(/VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))?.[1]) * 1024;
}

export interface Cost {
  ms: number;
  /** The process's peak resident bytes, and how far that is above what it had before the work. */
  peak: number;
  added: number;
}

/** For the first large piece of work in a process, since a peak cannot be reset. */
export async function costOf<Answer>(work: () => Answer | Promise<Answer>): Promise<[Cost, Answer]> {
  globalThis.gc?.();
  const before = process.memoryUsage.rss();
  const start = performance.now();
  const answer = await work();
  const ms = performance.now() - start;
  const peak = peakMemory();
  return [{ ms, peak, added: peak - before }, answer];
}

export function medianCost(costs: Cost[]): Cost {
  const of = (name: keyof Cost): number => median(costs.map((cost) => cost[name]));
  return { ms: of('ms'), peak: of('peak'), added: of('added') };
}
