// How a change reaches a store: directly, or by way of the parent that controls the setting.
import { defaultVoi, windowOf } from '@roentgen/render';
import { createGroup } from './group.ts';
import { createRequests } from './requests.ts';
import { changeProp, defaultProp, settingsIn } from './setting-props.ts';
import {
  isSetting,
  readSetting,
  type SettingName,
  sameValue,
  settingNames,
  settings,
  type ViewportSettings,
} from './settings.ts';
import { clampFrame, type Field, internalsOf, NO_HISTORY } from './state.ts';
import type { Host, StoreInternals, ViewportState, ViewportStore } from './types.ts';
import { fileVoi } from './windows.ts';

export const controllerOf = (store: ViewportStore, name: SettingName): Host | undefined =>
  [...internalsOf(store).hosts].find((host) => host.props()[name] !== undefined);

/** Calls a setting's `on…Change`. */
export function report(store: ViewportStore, name: SettingName, value: unknown, before?: unknown): void {
  const { describeChange } = settings[name];
  controllerOf(store, name)?.requests.add(name, value);
  for (const host of [...internalsOf(store).hosts]) {
    const listener = host.props()[changeProp(name)] as ((...parts: unknown[]) => void) | undefined;
    listener?.(value, ...(describeChange ? [describeChange(value, before)] : []));
  }
}

/** The settings that a new file or the reader's reset puts back, with the values that they go back to. */
export function settingsAfter(store: ViewportStore, cause: 'file' | 'reader'): Partial<ViewportSettings> {
  const { hosts, intended } = internalsOf(store);
  const initial = Object.assign(
    { ...store.getInitialState() },
    ...[...hosts].flatMap((host) => [host.initial, settingsIn(host.props(), defaultProp)]),
  );
  const names = settingNames(({ resetBy }) => resetBy?.includes(cause));
  return Object.fromEntries(names.map((name) => [name, settings[name].carryOver?.(intended()[name]) ?? initial[name]]));
}

export function createInternals(store: ViewportStore): StoreInternals {
  const hosts = new Set<Host>();

  const controlled = (): ViewportState =>
    Object.assign({ ...store.getState() }, ...[...hosts].map((host) => settingsIn(host.props())));

  function intended(): ViewportState {
    const asked = settingNames().map((name) => [name, controllerOf(store, name)?.requests.latest(name)]);
    return { ...controlled(), ...Object.fromEntries(asked.filter(([, value]) => value !== undefined)) };
  }

  function receive(patch: Partial<ViewportState>): [SettingName, unknown][] {
    const [state, before] = [controlled(), intended()];
    const taken: Record<string, unknown> = {};
    const reported: [SettingName, unknown][] = [];
    for (const [name, given] of Object.entries(patch)) {
      if (given === undefined) continue;
      if (!isSetting(name)) {
        if (given !== state[name as Field]) taken[name] = given;
        continue;
      }
      const value = name === 'frame' ? clampFrame(given as number, state.stack) : readSetting(name, given);
      // A value that is already asked for is asked for again, as the parent may have refused it.
      if (sameValue(name, value, before[name]) && sameValue(name, value, state[name])) continue;
      if (!controllerOf(store, name)) taken[name] = value;
      reported.push([name, value]);
    }
    if (Object.keys(taken).length > 0) store.setState(taken);
    for (const [name, value] of reported) {
      if (name !== 'windowLevel' || value) report(store, name, value, before[name]);
      else if (state.shown) {
        // Listeners always get numbers: here, those of the frame's own window.
        const { frame } = state.shown;
        report(store, name, windowOf(fileVoi(frame, store.getState().fileVoiIndex) ?? defaultVoi(frame)));
      }
    }
    return reported.filter(([name]) => !(name in taken));
  }

  function resetForNewFile(): void {
    const fresh = Object.entries(settingsAfter(store, 'file'));
    const free = fresh.filter(([name]) => !controllerOf(store, name as SettingName));
    receive({ ...Object.fromEntries(free), history: NO_HISTORY, fileVoiIndex: 0 });
  }

  return {
    hosts,
    requests: createRequests(),
    group: createGroup(store),
    controlled,
    intended,
    receive,
    resetForNewFile,
  };
}
