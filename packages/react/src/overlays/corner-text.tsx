import { formatPersonName } from '@roentgen/core';
import { probeText } from '@roentgen/measure';
import { probe, viewTransform } from '@roentgen/render';
import type { ReactElement } from 'react';
import { useSelection } from '../hooks/use-store.ts';
import { type FullLabels, formatQuantity, shapeFormat, useFullLabels } from '../labels.ts';
import { loadedLayers } from '../layers/lazy.ts';
import type { ViewportState } from '../store/types.ts';
import { Corner, Line } from './corner.tsx';
import { changes, frameText, repeatText, windowText, zoomText } from './status-text.ts';

type Describe = (state: ViewportState, labels: FullLabels) => string | undefined;

/** One line, which alone is rendered again when its text changes. */
function LiveLine({ text }: { text: Describe }): ReactElement {
  const labels = useFullLabels();
  return <Line>{useSelection((state) => text(state, labels))}</Line>;
}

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
  return (loadedLayers()?.layerProbeText(shown, point, labels) ?? []).concat(own).join('\n');
};

const LINES: Record<'top-left' | 'top-right' | 'bottom-left' | 'bottom-right', Describe[]> = {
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

export interface CornerTextProps {
  /** `false` leaves out the patient's name and ID. */
  patient?: boolean;
}

/** The patient, the study, the repeat and frame, the value under the pointer, the zoom and the window. */
export function CornerText({ patient = true }: CornerTextProps): ReactElement {
  const corners = (Object.keys(LINES) as (keyof typeof LINES)[]).filter((at) => patient || at !== 'top-left');
  return (
    <>
      {corners.map((at) => (
        <Corner key={at} at={at}>
          {LINES[at].map((text, i) => (
            <LiveLine key={i} text={text} />
          ))}
        </Corner>
      ))}
    </>
  );
}
