// The `brush` setting, with its defaults.
import type { LabelMap } from '@roentgen/objects';
import { windowOf } from '@roentgen/render';
import type { Brush } from '../store/settings.ts';
import type { Shown } from '../store/types.ts';

/** Its key in `layerStyles`. */
export const LABEL_MAP_ID = 'labelMap';

export const sizeOfBrush = ({ size = 10 }: Brush = {}): number => size;

export const toleranceOf = (brush: Brush | undefined, shown: Pick<Shown, 'voi'>): number =>
  brush?.tolerance ?? windowOf(shown.voi).width / 8;

/** A number that the label map does not have would be left over from another, unless it has no segments yet. */
export function activeSegment(brush: Brush | undefined, labelMap: LabelMap | null | undefined): number {
  const segments = labelMap?.segments ?? [];
  return (segments.find(({ number }) => number === brush?.segment) ?? segments[0])?.number ?? brush?.segment ?? 1;
}
