import { type SettingProps, settingsIn } from '../store/setting-props.ts';
import { sameValue } from '../store/settings.ts';
import { type Field, internalsOf, NO_HISTORY } from '../store/state.ts';
import type { Host, ViewportState, ViewportStore } from '../store/types.ts';
import { useBeforePaint, useLatest } from './use-latest.ts';

/** Lets props control the settings of some stores, and hear of their changes. */
export function useSettingProps(
  props: SettingProps,
  stores: readonly ViewportStore[],
  host: Omit<Host, 'props'>,
  enabled = { current: true },
): void {
  const latest = useLatest(props);

  useBeforePaint(() => {
    if (!enabled.current) return;
    const attached = { ...host, props: () => latest.current };
    for (const store of stores) internalsOf(store).hosts.add(attached);
    return () => {
      for (const store of stores) internalsOf(store).hosts.delete(attached);
    };
  }, [stores, host.requests]);

  useBeforePaint(() => {
    for (const store of enabled.current ? stores : []) {
      const state = store.getState();
      const changed = Object.entries(settingsIn(props)).filter(
        ([name, value]) => !sameValue(name, value, state[name as Field]),
      );
      const patch: Partial<ViewportState> = Object.fromEntries(changed);
      for (const [name, value] of changed) {
        // Undo must not bring back a list that the app has replaced with another.
        if (!host.requests.answer(name, value) && name === 'measurements') patch.history = NO_HISTORY;
      }
      if (changed.length > 0) store.setState(patch);
    }
  });
}
