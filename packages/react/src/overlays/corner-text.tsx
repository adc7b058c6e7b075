import type { ReactElement } from 'react';
import { useSelection } from '../hooks/use-store.ts';
import { useFullLabels } from '../labels.ts';
import { Corner, Line } from './corner.tsx';
import { CORNER_LINES, type Describe } from './corner-lines.ts';

/** One line, which alone is rendered again when its text changes. */
function LiveLine({ text }: { text: Describe }): ReactElement {
  const labels = useFullLabels();
  return <Line>{useSelection((state) => text(state, labels))}</Line>;
}

export interface CornerTextProps {
  /** `false` leaves out the patient's name and ID. */
  patient?: boolean;
}

/** The patient, the study, the repeat and frame, the value under the pointer, the zoom and the window. */
export function CornerText({ patient = true }: CornerTextProps): ReactElement {
  const corners = (Object.keys(CORNER_LINES) as (keyof typeof CORNER_LINES)[]).filter(
    (at) => patient || at !== 'top-left',
  );
  return (
    <>
      {corners.map((at) => (
        <Corner key={at} at={at}>
          {CORNER_LINES[at].map((text, i) => (
            <LiveLine key={i} text={text} />
          ))}
        </Corner>
      ))}
    </>
  );
}
