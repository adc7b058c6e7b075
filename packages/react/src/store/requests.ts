import { sameValue } from './settings.ts';

/** A parent that has not answered by then has refused. */
const PATIENCE_MS = 2000;
/** More than a drag sends in that time. */
const REMEMBERED = 300;

/** The values that were asked of a parent that controls them, and that may answer late. */
export interface Requests {
  add(name: string, value: unknown): void;
  /** Takes in a prop's new value, and tells whether it was asked for. If not, it overrules all that were. */
  answer(name: string, value: unknown): boolean;
  /** The last value that was asked for, while it can still be expected: the next change builds on it. */
  latest(name: string): unknown;
}

export function createRequests(equals: typeof sameValue = sameValue): Requests {
  const sent: Record<string, { values: unknown[]; at: number } | undefined> = {};
  return {
    add(name, value) {
      sent[name] = { values: [...(sent[name]?.values ?? []), value].slice(-REMEMBERED), at: performance.now() };
    },
    answer(name, value) {
      const values = sent[name]?.values ?? [];
      const index = values.findIndex((each) => equals(name, each, value));
      // The answered one stays, as another viewport of the group may be given it too.
      values.splice(0, index < 0 ? values.length : index);
      return index >= 0;
    },
    latest(name) {
      const last = sent[name];
      return last && performance.now() - last.at < PATIENCE_MS ? last.values.at(-1) : undefined;
    },
  };
}
