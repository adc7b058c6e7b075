import type { ViewportSettings, ViewportStore } from './types.ts';

export type SettingName = keyof ViewportSettings;

/** The mounted viewport, as its store sees it. */
export interface Owner {
  controls(name: SettingName): boolean;
  /** The values of the `default…` props. */
  defaults(): Partial<ViewportSettings>;
  report(name: SettingName, value: unknown): void;
  /** Forgets the automatic window that is held through a stack. */
  forgetWindow(): void;
}

export const owners: WeakMap<ViewportStore, Owner> = /* @__PURE__ */ new WeakMap();

/** Settings are plain data, and are often written inline. */
export const sameData = (a: unknown, b: unknown): boolean =>
  Object.is(a, b) || (typeof a === 'object' && JSON.stringify(a) === JSON.stringify(b));
