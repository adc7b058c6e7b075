import type { Frame } from '@roentgen/image';
import { autoWindow, isColor, type Voi, valueRange } from '@roentgen/render';
import { type ViewportLabels, viewportLabels } from '../labels.ts';
import type { WindowPreset } from './types.ts';

const CT_WINDOWS = [
  ['softTissue', 40, 400],
  ['lung', -600, 1500],
  ['bone', 400, 1800],
  ['brain', 40, 80],
  ['liver', 60, 160],
  ['angiography', 300, 600],
] as const;

const voisOf = (frame: Frame): Voi[] =>
  isColor(frame) ? [] : [...(frame.voiLuts ?? []), ...(frame.windows ?? []).filter(({ width }) => width > 0)];

/** The file's choice for a frame: the one at `index`, or its first if it has fewer. */
export function fileVoi(frame: Frame, index: number): Voi | undefined {
  const vois = voisOf(frame);
  return vois[index] ?? vois[0];
}

/** The file's VOI LUTs and windows, the frame's whole range, then for CT the usual windows. Digits pick from this list. */
export function windowPresets(frame: Frame, labels: ViewportLabels = viewportLabels): WindowPreset[] {
  const own = voisOf(frame).map((voi, i) => ({ name: voi.explanation || labels.fileWindow(i + 1), voi, fileIndex: i }));
  const ct = frame.unit === 'HU' && !isColor(frame) ? CT_WINDOWS : [];
  return [
    ...own,
    { name: labels.fullRange, voi: autoWindow(frame) },
    ...ct.map(([name, center, width]) => ({ name: labels[name], voi: { center, width } })),
  ];
}

/**
 * Gives frames that state no window one automatic window, so that a stack does not flicker. It widens only for a frame
 * that would be mostly clipped, as after the empty first slices of a PET.
 */
export function windowHolder(): (frame: Frame) => Voi {
  let held: { kind: string; min: number; max: number; voi: Voi } | undefined;
  return (frame) => {
    const kind = `${isColor(frame)} ${frame.bitsStored} ${frame.unit}`;
    const own = valueRange(frame);
    const before = held?.kind === kind ? held : own;
    const range = { min: Math.min(own.min, before.min), max: Math.max(own.max, before.max) };
    if (held !== before || range.max - range.min > 2 * (before.max - before.min)) {
      held = { kind, ...range, voi: autoWindow(frame, range) };
    }
    return (held as { voi: Voi }).voi;
  };
}
