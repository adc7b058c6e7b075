// The one way in which stores are kept in step.
import { createRequests } from './requests.ts';
import { sameValue } from './settings.ts';
import { type Field, internalsOf, pick } from './state.ts';
import type { ViewportState, ViewportStore } from './types.ts';

/** What a follower takes on when fields of the leader have changed. */
export type Rule = (
  leader: ViewportStore,
  follower: ViewportStore,
  changed: (field: Field) => boolean,
) => Partial<ViewportState>;

export interface Link {
  /** Brings followers in step with a leader, as if all of it had changed. */
  lead(leader: ViewportStore, followers: readonly ViewportStore[]): void;
  stop(): void;
}

/** Makes stores follow whichever of them changes. */
export function link(stores: readonly ViewportStore[], rule: Rule): Link {
  // What a follower is told does not come back, whether it is taken at once or later through a prop: a shorter stack
  // that stops at its last frame, or a late parent, must not pull the others back.
  const telling: Partial<ViewportState>[] = [];
  const told = stores.map(() => createRequests());

  function lead(leader: ViewportStore, followers = stores, changed: Parameters<Rule>[2] = () => true): void {
    for (const follower of followers) {
      if (follower === leader) continue;
      const at = stores.indexOf(follower);
      const { controlled, receive } = internalsOf(follower);
      // One parent may control both. A follower whose prop already has the value must not ask for it after a later one.
      const isNews = ([field, value]: [string, unknown]): boolean =>
        [controlled()[field as Field], told[at].latest(field) ?? value].some((had) => !sameValue(field, had, value));
      const patch = Object.fromEntries(Object.entries(rule(leader, follower, changed)).filter(isNews));
      if (Object.keys(patch).length === 0) continue;
      const outer = telling[at];
      telling[at] = { ...outer, ...patch };
      try {
        for (const [field, value] of receive(patch)) told[at].add(field, value);
      } finally {
        telling[at] = outer;
      }
    }
  }

  const stops = stores.map((store, at) =>
    store.subscribe((state, before) => {
      const isEcho = (field: Field): boolean =>
        telling[at]?.[field] !== undefined ||
        (told[at].latest(field) !== undefined && told[at].answer(field, state[field]));
      const changed = (Object.keys(state) as Field[]).filter(
        (field) => state[field] !== before[field] && !isEcho(field),
      );
      if (changed.length > 0) lead(store, stores, (field) => changed.includes(field));
    }),
  );
  return {
    lead,
    stop() {
      for (const stop of stops) stop();
    },
  };
}

/** The rule that copies some fields. */
export const sharing =
  (fields: readonly Field[]): Rule =>
  (leader, _, changed) =>
    pick(leader.getState(), fields.filter(changed));

/** For a rule that moves frames: no other viewport's loop may take the frame from under a shape that is being drawn. */
export const pausingForDrafts =
  (rule: Rule): Rule =>
  (leader, follower, changed) => ({
    ...rule(leader, follower, changed),
    ...(changed('draft') && leader.getState().draft && follower.getState().playing && { playing: false }),
  });

/** Shares fields among stores, starting from the first's, until the returned function is called. */
export function share(stores: readonly ViewportStore[], fields: readonly Field[]): () => void {
  for (const store of stores) store.setState(pick(stores[0].getState(), fields));
  return link(stores, sharing(fields)).stop;
}
