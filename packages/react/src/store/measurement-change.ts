import type { Measurement } from '@roentgen/render';
import { sameData } from './same-data.ts';

/** How a list of measurements differs from the one that it was built on. */
export interface MeasurementChange {
  added: Measurement[];
  /** As they are now. */
  updated: Measurement[];
  removed: Measurement[];
}

export function measurementChange(now: readonly Measurement[], before: readonly Measurement[]): MeasurementChange {
  const [kept, had] = [now, before].map((list) => new Map(list.map((each) => [each.id, each])));
  return {
    added: now.filter(({ id }) => !had.has(id)),
    updated: now.filter((each) => had.has(each.id) && !sameData(each, had.get(each.id))),
    removed: before.filter(({ id }) => !kept.has(id)),
  };
}
