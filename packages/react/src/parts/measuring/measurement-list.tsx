import type { FrameStack, StudyObject } from '@roentgen/image';
import type { Measurement } from '@roentgen/render';
import { type ReactElement, useState } from 'react';
import { useLatest } from '../../hooks/use-latest.ts';
import { useViewport, useViewportStore } from '../../hooks/use-viewport.ts';
import type { ViewportStore } from '../../store/types.ts';
import { theme } from '../../theme.ts';
import { withRef } from '../../with-ref.ts';
import { ToolbarButton } from '../base/button.tsx';
import { Part, type RootProps } from '../base/part.tsx';
import { usePartLabels } from '../base/use-part-labels.ts';
import type { Archive } from '../saving/store-file.ts';
import { actionStyles, MeasurementActions } from './measurement-actions.tsx';
import { Row, rowStyles } from './measurement-row.tsx';

export interface MeasurementListProps extends RootProps<'children'> {
  /** The viewport whose measurements are listed. A child of a viewport needs none. */
  store?: ViewportStore;
  /** Other stacks that the measurements may be on. */
  stacks?: readonly FrameStack[];
  /** Called when one is picked, in place of scrolling the viewport to it. */
  onReveal?(measurement: Measurement, stack: FrameStack, frame: number): void;
  /** A DICOMweb client. With one, there is a button that stores the measurements there as a report. */
  archive?: Archive;
  /** A study's `objects`. Each report among them gets a button that loads its measurements. */
  reports?: readonly StudyObject[];
}

const PAGE = 100;

const styles = (): string => `
:where(.roentgen-measurement-list) { display: flex; flex-direction: column; min-height: 0; background: ${theme.surface} }
.roentgen-measurement-list > ul { overflow: auto }
${actionStyles()}
${rowStyles()}`;

/** One array for as long as it holds the same stacks, so that they can be written inline. */
function useStacks(all: (FrameStack | null)[]): readonly FrameStack[] {
  const next = [...new Set(all)].filter((stack) => stack !== null);
  const [kept, keep] = useState(next);
  const members = new Set(kept);
  if (next.length === kept.length && next.every((stack) => members.has(stack))) return kept;
  keep(next);
  return next;
}

/** A viewport's measurements with their results, to go to, delete, save and load again. */
export const MeasurementList = /* @__PURE__ */ withRef(function MeasurementList({
  store: given,
  stacks = [],
  onReveal,
  archive,
  reports,
  ...rest
}: MeasurementListProps): ReactElement {
  const store = useViewportStore(given);
  const labels = usePartLabels();
  const [measurements, stack] = useViewport((state) => [state.measurements, state.stack] as const, store);
  const searched = useStacks([stack, ...stacks]);
  const reveal = useLatest(onReveal);
  const [limit, setLimit] = useState(PAGE);
  const none = measurements.length === 0;
  return (
    <Part
      role="group"
      aria-label={labels.measurements}
      data-roentgen-control=""
      {...rest}
      name="measurement-list"
      styles={styles}
    >
      <MeasurementActions stacks={searched} {...{ store, archive, reports }} />
      {none && <p className="roentgen-note">{labels.noMeasurements}</p>}
      <ul className="roentgen-list" tabIndex={-1}>
        {measurements.slice(0, limit).map((measurement) => (
          <Row key={measurement.id} stacks={searched} {...{ measurement, store, reveal }} />
        ))}
      </ul>
      {measurements.length > limit && <ToolbarButton label={labels.showMore} onClick={() => setLimit(limit * 4)} />}
    </Part>
  );
});
