import { type ColorMapName, colorMaps, isColor, type Voi } from '@roentgen/render';
import type { ReactElement } from 'react';
import { useViewport } from '../../hooks/use-viewport.ts';
import type { ViewportStore } from '../../store/types.ts';
import { windowPresets } from '../../store/windows.ts';
import { usePartLabels } from '../base/use-part-labels.ts';
import type { PartLabels } from '../labels.ts';

interface MenuProps {
  label: string;
  names: readonly string[];
  /** An index of `names`, or -1 to show `other`. */
  value: number;
  other?: string;
  disabled?: boolean;
  onPick(index: number): void;
}

export function Menu({ label, names, value, other, disabled, onPick }: MenuProps): ReactElement {
  return (
    <select
      className="roentgen-field"
      aria-label={label}
      title={label}
      aria-disabled={disabled || undefined}
      value={value}
      onChange={({ target }) => !disabled && Number(target.value) >= 0 && onPick(Number(target.value))}
    >
      {value < 0 && <option value={-1}>{other}</option>}
      {names.map((name, index) => (
        <option key={index} value={index} disabled={disabled}>
          {name}
        </option>
      ))}
    </select>
  );
}

const sameVoi = (a: Voi, b: Voi): boolean =>
  'entries' in a || 'entries' in b ? a === b : a.center === b.center && a.width === b.width;

/** The last pick of each store. A file's window may equal a standard one, and arrows must get past both. */
const picks = /* @__PURE__ */ new WeakMap<ViewportStore, number>();

export function PresetMenu({ store }: { store: ViewportStore }): ReactElement {
  const labels = usePartLabels();
  const [value, ...names] = useViewport(({ shown, windowLevel, fileVoiIndex }): [number, ...string[]] => {
    if (!shown) return [-1];
    const presets = windowPresets(shown.frame, labels);
    const likely = [windowLevel ? (picks.get(store) ?? 0) : fileVoiIndex, ...presets.keys()];
    const inEffect = likely.find((i) => presets[i] && sameVoi(presets[i].voi, windowLevel ?? shown.voi));
    const asked = !windowLevel && presets[fileVoiIndex]?.fileIndex !== undefined ? fileVoiIndex : undefined;
    return [asked ?? inEffect ?? (windowLevel ? -1 : 0), ...presets.map(({ name }) => name)];
  }, store);

  function pick(index: number): void {
    const { shown, applyPreset } = store.getState();
    picks.set(store, index);
    if (shown) applyPreset(windowPresets(shown.frame, labels)[index]);
  }
  const disabled = names.length === 0;
  const other = disabled ? labels.windowTool : labels.customWindow;
  return <Menu label={labels.presets} {...{ names, value, other, disabled }} onPick={pick} />;
}

/** As PS3.6 annex B names them. */
const PALETTES = {
  hotIron: 'Hot Iron',
  pet: 'PET',
  hotMetalBlue: 'Hot Metal Blue',
  pet20Step: 'PET 20 Step',
  spring: 'Spring',
  summer: 'Summer',
  fall: 'Fall',
  winter: 'Winter',
};

const isPalette = (name: string): name is keyof typeof PALETTES => name in PALETTES;

export const colorMapLabel = (name: ColorMapName, labels: PartLabels): string =>
  isPalette(name) ? (labels.paletteNames?.[name] ?? PALETTES[name]) : labels.colorMapName(name);

export function ColorMapMenu({ store }: { store: ViewportStore }): ReactElement {
  const labels = usePartLabels();
  const maps = Object.keys(colorMaps) as ColorMapName[];
  const [value, disabled] = useViewport(
    ({ colorMap, shown }) => [maps.indexOf(colorMap as ColorMapName), !shown || isColor(shown.frame)] as const,
    store,
  );
  return (
    <Menu
      label={labels.colorMap}
      names={maps.map((name) => colorMapLabel(name, labels))}
      other={labels.colorMapName('custom')}
      {...{ value, disabled }}
      onPick={(index) => store.getState().update({ colorMap: maps[index] })}
    />
  );
}
