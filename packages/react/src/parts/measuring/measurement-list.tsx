import { DicomError } from '@roentgen/core';
import type { FrameStack } from '@roentgen/image';
import { type Measurement, parseMeasurements } from '@roentgen/render';
import { type ReactElement, useState } from 'react';
import { toError } from '../../engine/errors.ts';
import { useLatest } from '../../hooks/use-latest.ts';
import { useViewport, useViewportStore } from '../../hooks/use-viewport.ts';
import { intendedState } from '../../store/state.ts';
import type { ViewportStore } from '../../store/types.ts';
import { theme } from '../../theme.ts';
import { withRef } from '../../with-ref.ts';
import { ToolbarButton } from '../base/button.tsx';
import { download } from '../base/download.ts';
import { Part, type RootProps } from '../base/part.tsx';
import { usePartLabels } from '../base/use-part-labels.ts';
import { FileButton } from '../files/file-button.tsx';
import { Row, rowStyles } from './measurement-row.tsx';

export interface MeasurementListProps extends RootProps<'children'> {
  /** The viewport whose measurements are listed. A child of a viewport needs none. */
  store?: ViewportStore;
  /** Other stacks that the measurements may be on. */
  stacks?: readonly FrameStack[];
  /** Called when one is picked, in place of scrolling the viewport to it. */
  onReveal?(measurement: Measurement, stack: FrameStack, frame: number): void;
}

const MAX_FILE_BYTES = 16 * 2 ** 20;
const PAGE = 100;

const styles = (): string => `
:where(.roentgen-measurement-list) { display: flex; flex-direction: column; min-height: 0; background: ${theme.surface} }
.roentgen-measurement-list > ul { overflow: auto }
.roentgen-measurement-list > .roentgen-error { margin: 0; padding: 0 12px 8px }
.roentgen-measurement-actions { display: flex; gap: 6px; padding: 8px 10px }
.roentgen-measurement-actions > :last-child { margin-inline-start: auto }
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

/** A viewport's measurements with their results, to go to, delete, save as JSON and load again. */
export const MeasurementList = /* @__PURE__ */ withRef(function MeasurementList({
  store: given,
  stacks = [],
  onReveal,
  ...rest
}: MeasurementListProps): ReactElement {
  const store = useViewportStore(given);
  const labels = usePartLabels();
  const [measurements, stack] = useViewport((state) => [state.measurements, state.stack] as const, store);
  const searched = useStacks([stack, ...stacks]);
  const reveal = useLatest(onReveal);
  const [error, setError] = useState<Error>();
  const [limit, setLimit] = useState(PAGE);

  async function load(files: File[]): Promise<void> {
    try {
      const loaded: Measurement[][] = [];
      for (const file of files) {
        if (file.size > MAX_FILE_BYTES) {
          throw new DicomError('invalid-measurement', `${file.name} is too large to be a list of measurements.`);
        }
        loaded.push(parseMeasurements(await file.text()));
      }
      const all = [...intendedState(store).measurements, ...loaded.flat()];
      store.getState().update({ measurements: [...new Map(all.map((each) => [each.id, each])).values()] });
      setError(undefined);
    } catch (thrown) {
      setError(toError(thrown));
    }
  }

  const save = (): void =>
    download(new Blob([JSON.stringify(measurements, null, 2)], { type: 'application/json' }), 'measurements.json');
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
      <div className="roentgen-measurement-actions">
        <ToolbarButton label={labels.saveMeasurements} disabled={none} onClick={save} />
        <FileButton label={labels.loadMeasurements} accept=".json,application/json" onFiles={load} />
        <ToolbarButton
          label={labels.clearMeasurements}
          disabled={none}
          onClick={() => store.getState().update({ measurements: [] })}
        />
      </div>
      {error && (
        <p role="alert" className="roentgen-error">
          {labels.errorMessage(error)}
        </p>
      )}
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
