// What each corner says, on the screen and in an exported picture.
import { formatPersonName } from '@roentgen/core';
import { probeText } from '@roentgen/measure';
import { probe, viewTransform } from '@roentgen/render';
import { type FullLabels, formatQuantity, shapeFormat } from '../labels.ts';
import { layerCode } from '../layers/lazy.ts';
import type { ViewportState } from '../store/types.ts';
import { changes, frameText, repeatText, windowText, zoomText } from './status-text.ts';

export type Describe = (state: ViewportState, labels: FullLabels) => string | undefined;

type TextTag =
  | 'PatientName'
  | 'PatientID'
  | 'StudyDate'
  | 'StudyDescription'
  | 'SeriesDescription'
  | 'Modality'
  | 'ImageLaterality'
  | 'Laterality'
  | 'ViewPosition';

/** A tag that cannot be read must not take the picture with it. */
function tag({ shown }: ViewportState, keyword: TextTag): string {
  try {
    const value: unknown = shown?.frame.dataset?.get(keyword);
    return typeof value === 'string' ? value : '';
  } catch {
    return '';
  }
}

const pointerText: Describe = ({ shown, pointer }, labels) => {
  if (!shown || !pointer) return '';
  const point = viewTransform(shown.frame, shown.size, shown.view).toImage(pointer);
  const lines = probeText(probe(shown.frame, point), shapeFormat(labels)).filter(Boolean);
  const own = lines.length > 0 ? `${lines.join('  ')}  (${Math.floor(point.x)}, ${Math.floor(point.y)})` : [];
  return (layerCode.loaded?.layerProbeText(shown, point, labels) ?? []).concat(own).join('\n');
};

export const CORNER_LINES: Record<'top-left' | 'top-right' | 'bottom-left' | 'bottom-right', Describe[]> = {
  'top-left': [
    (state) => formatPersonName(tag(state, 'PatientName'), 'familyFirst'),
    (state) => tag(state, 'PatientID'),
  ],
  'top-right': [
    (state) => tag(state, 'StudyDescription'),
    (state) => tag(state, 'SeriesDescription'),
    (state, labels) => `${tag(state, 'Modality')}  ${labels.date(tag(state, 'StudyDate'))}`.trim(),
    (state) => `${tag(state, 'ImageLaterality') || tag(state, 'Laterality')} ${tag(state, 'ViewPosition')}`.trim(),
  ],
  'bottom-left': [
    pointerText,
    ({ shown }, labels) => {
      const value = shown?.frame.plane?.thickness;
      return value ? labels.thickness(formatQuantity({ value, unit: 'mm' }, labels)) : '';
    },
    repeatText,
    frameText,
  ],
  'bottom-right': /* @__PURE__ */ changes.concat(zoomText, windowText),
};
