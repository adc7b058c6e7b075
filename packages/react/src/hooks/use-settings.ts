import type { VoiWindow } from '@roentgen/image';
import { type ColorMap, fittedView, type Measurement, type View } from '@roentgen/render';
import { useRef, useState } from 'react';
import { createViewportStore, initialSettings, NO_HISTORY } from '../store/create-store.ts';
import { mirrorSettings } from '../store/mirror.ts';
import { owners, type SettingName, sameData } from '../store/owner.ts';
import type { ToolName, ViewportSettings, ViewportStore } from '../store/types.ts';
import { useBeforePaint, useLatest } from './use-latest.ts';

/** Each setting is controlled by its prop, or starts from its `default…` prop. `on…Change` is called either way. */
export interface SettingProps {
  /** The index of the frame, from 0. One past either end shows that end. */
  frame?: number;
  defaultFrame?: number;
  onFrameChange?(frame: number): void;
  /** `{ center, width }`, in modality values. `null` leaves each frame its own. */
  windowLevel?: VoiWindow | null;
  defaultWindowLevel?: VoiWindow | null;
  onWindowLevelChange?(windowLevel: VoiWindow): void;
  /** Zoom, pan, rotation and flips. */
  view?: Partial<View>;
  defaultView?: Partial<View>;
  onViewChange?(view: View): void;
  invert?: boolean;
  defaultInvert?: boolean;
  onInvertChange?(invert: boolean): void;
  colorMap?: ColorMap;
  defaultColorMap?: ColorMap;
  onColorMapChange?(colorMap: ColorMap): void;
  /** How an enlarged frame is sampled. */
  sampling?: 'smooth' | 'nearest';
  defaultSampling?: 'smooth' | 'nearest';
  onSamplingChange?(sampling: 'smooth' | 'nearest'): void;
  playing?: boolean;
  defaultPlaying?: boolean;
  onPlayingChange?(playing: boolean): void;
  /** Frames a second. `null` plays at the file's own rate. */
  frameRate?: number | null;
  defaultFrameRate?: number | null;
  onFrameRateChange?(frameRate: number | null): void;
  /** What the left button and one finger do. */
  tool?: ToolName;
  defaultTool?: ToolName;
  onToolChange?(tool: ToolName): void;
  measurements?: readonly Measurement[];
  defaultMeasurements?: readonly Measurement[];
  onMeasurementsChange?(measurements: Measurement[]): void;
}

const NAMES = /* @__PURE__ */ Object.keys(initialSettings) as SettingName[];

const capital = (name: string): string => name[0].toUpperCase() + name.slice(1);
const defaultProp = (name: string) => `default${capital(name)}` as keyof SettingProps;
const changeProp = (name: string) => `on${capital(name)}Change` as keyof SettingProps;

export function withoutSettings<Props extends SettingProps>(props: Props): Omit<Props, keyof SettingProps> {
  const rest = { ...props };
  for (const name of NAMES) for (const prop of [name, defaultProp(name), changeProp(name)]) delete rest[prop];
  return rest;
}

function settingsIn(props: SettingProps, propOf: (name: SettingName) => keyof SettingProps): Partial<ViewportSettings> {
  const given = NAMES.filter((name) => props[propOf(name)] !== undefined);
  const settings: Partial<ViewportSettings> = Object.fromEntries(given.map((name) => [name, props[propOf(name)]]));
  return settings.view ? { ...settings, view: { ...fittedView, ...settings.view } } : settings;
}

/** Sets what belongs to one file back to how it began, but for settings that a prop controls. */
export function startAfresh(store: ViewportStore): void {
  const owner = owners.get(store);
  const { measurements, update } = store.getState();
  const { frame, windowLevel, view, invert, playing } = { ...store.getInitialState(), ...owner?.defaults() };
  const fresh = Object.entries({ frame, windowLevel, view, invert, playing });
  // A measurement that names neither an instance nor a plane would be shown on the next file too.
  const tied = measurements.filter(({ instanceUid, plane }) => instanceUid || plane);
  const wanted = [...fresh, ['measurements', tied]].filter(([name]) => !owner?.controls(name as SettingName));
  update(Object.fromEntries(wanted));
  store.setState({ history: NO_HISTORY });
}

/**
 * The viewport's store, kept in step with its props. A store holds one picture, so a viewport that is given one which
 * is in use keeps its own and shares the settings. `owned` is false during the one commit that finds this out.
 */
export function useSettings(
  props: SettingProps,
  given: ViewportStore | undefined,
  forgetWindow: () => void,
): { store: ViewportStore; owned: { readonly current: boolean } } {
  const [own] = useState(createViewportStore);
  const [taken, setTaken] = useState<ViewportStore>();
  const group = taken === given ? taken : undefined;
  const store = group ? own : (given ?? own);
  const owned = useRef(false);
  const latest = useLatest({ props, forgetWindow });
  const started = useRef<ViewportStore>(undefined);
  const proposed = useRef<unknown>(undefined);

  useBeforePaint(() => {
    owned.current = !owners.has(store);
    if (!owned.current) return setTaken(store);
    const defaults = () => settingsIn(latest.current.props, defaultProp);
    if (started.current !== store) store.setState(defaults());
    started.current = store;
    const owner = {
      defaults,
      controls: (name: SettingName) => latest.current.props[name] !== undefined,
      forgetWindow: () => latest.current.forgetWindow(),
      report(name: SettingName, value: unknown) {
        if (name === 'measurements') proposed.current = value;
        (latest.current.props[changeProp(name)] as ((value: unknown) => void) | undefined)?.(value);
      },
    };
    owners.set(store, owner);
    return () => void owners.delete(store);
  }, [store]);

  useBeforePaint(() => group && mirrorSettings(group, own), [group, own]);

  useBeforePaint(() => {
    if (!owned.current) return;
    const state = store.getState();
    const controlled = Object.entries(settingsIn(props, (name) => name));
    const changed = Object.fromEntries(
      controlled.filter(([name, value]) => !sameData(value, state[name as SettingName])),
    );
    // Undo must not bring back a list that the app has replaced with another.
    if (changed.measurements && !sameData(changed.measurements, proposed.current))
      store.setState({ history: NO_HISTORY });
    if (Object.keys(changed).length > 0) store.setState(changed);
  });

  return { store, owned };
}
