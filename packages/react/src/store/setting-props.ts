// The three props that each setting has.
import type { VoiWindow } from '@roentgen/image';
import type { Measurement, View } from '@roentgen/render';
import type { MeasurementChange } from './measurement-change.ts';
import { readSetting, type SettingName, settingNames, type ViewportSettings } from './settings.ts';

/** What the props take. */
type SettingValues = {
  [Name in keyof ViewportSettings]?: Name extends 'view' ? Partial<View> : ViewportSettings[Name];
};

type DefaultProps = { [Name in SettingName as `default${Capitalize<Name>}`]?: SettingValues[Name] };

/** A method, so that a listener with a narrower parameter, such as `'pan' | 'zoom'`, is taken too. */
type Listener<Arguments extends unknown[]> = { listen(...parts: Arguments): void }['listen'];

/** `change` is always given. It is optional so that an app may call the listener with a list alone. */
type ChangeArguments<Name extends SettingName> = Name extends 'measurements'
  ? [value: Measurement[], change?: MeasurementChange]
  : [value: Name extends 'windowLevel' ? VoiWindow : Required<ViewportSettings>[Name]];

type ChangeProps = { [Name in SettingName as `on${Capitalize<Name>}Change`]?: Listener<ChangeArguments<Name>> };

/** Each setting is controlled by its prop, or starts from its `default…` prop. `on…Change` is called either way. */
export interface SettingProps extends SettingValues, DefaultProps, ChangeProps {}

const capital = (name: string): string => name[0].toUpperCase() + name.slice(1);
export const defaultProp = (name: string) => `default${capital(name)}` as keyof DefaultProps;
export const changeProp = (name: string) => `on${capital(name)}Change` as keyof ChangeProps;

export function withoutSettings<Props extends SettingProps>(props: Props): Omit<Props, keyof SettingProps> {
  const rest = { ...props };
  for (const name of settingNames()) for (const prop of [name, defaultProp(name), changeProp(name)]) delete rest[prop];
  return rest;
}

/** The settings that props give: by default those that they control. */
export const settingsIn = (
  props: SettingProps,
  propOf = (name: SettingName): keyof SettingProps => name,
): Partial<ViewportSettings> =>
  Object.fromEntries(
    settingNames()
      .filter((name) => props[propOf(name)] !== undefined)
      .map((name) => [name, readSetting(name, props[propOf(name)])]),
  );
