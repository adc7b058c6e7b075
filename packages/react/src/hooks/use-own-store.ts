import { useMemo, useRef, useState } from 'react';
import { newStore } from '../store/new-store.ts';
import { defaultProp, type SettingProps, settingsIn } from '../store/setting-props.ts';
import { internalsOf } from '../store/state.ts';
import type { Group, ViewportStore } from '../store/types.ts';
import { useBeforePaint } from './use-latest.ts';
import { useSettingProps } from './use-setting-props.ts';

/**
 * The store that a viewport draws through, kept in step with its props. A store holds one picture, so a viewport that is
 * given one which is in use keeps its own and shares the settings. `joined` is false during the commit that finds this out.
 */
export function useOwnStore(
  props: SettingProps,
  given: ViewportStore | undefined,
): { store: ViewportStore; group: Group; joined: { readonly current: boolean } } {
  const [spare] = useState(newStore);
  const [taken, setTaken] = useState<ViewportStore>();
  const shared = given ?? spare;
  const store = taken === shared ? spare : shared;
  const { group, requests } = internalsOf(shared);
  const joined = useRef(false);
  const started = useRef<ViewportStore>(undefined);

  useBeforePaint(() => {
    joined.current = !group.members.includes(store);
    if (!joined.current) return setTaken(store);
    // Before joining, so that the group's settings win over the defaults of a later viewport.
    if (started.current !== store) store.setState(settingsIn(props, defaultProp));
    started.current = store;
    return group.join(store);
  }, [store, group]);

  const stores = useMemo(() => [store], [store]);
  useSettingProps(props, stores, { requests, initial: shared.getInitialState() }, joined);
  return { store, group, joined };
}
