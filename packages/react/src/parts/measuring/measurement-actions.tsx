import type { DicomWarning } from '@roentgen/core';
import type { FrameStack, StudyObject } from '@roentgen/image';
import { fieldOf } from '@roentgen/measure';
import type { Measurement } from '@roentgen/render';
import { type ReactElement, useState } from 'react';
import { useViewport } from '../../hooks/use-viewport.ts';
import type { ViewportStore } from '../../store/types.ts';
import { ToolbarButton } from '../base/button.tsx';
import { usePartLabels } from '../base/use-part-labels.ts';
import { FileButton } from '../files/file-button.tsx';
import type { Archive } from '../saving/store-file.ts';
import { useTask } from '../saving/use-task.tsx';
import type * as Files from './measurement-files.ts';

interface ActionsProps {
  store: ViewportStore;
  stacks: readonly FrameStack[];
  archive: Archive | undefined;
  reports: readonly StudyObject[] | undefined;
}

const FILES = '.json,.dcm,.sr,application/json,application/dicom,application/octet-stream';
const SHOWN_WARNINGS = 100;

export const actionStyles = (): string => `
.roentgen-measurement-actions { display: flex; flex-wrap: wrap; gap: 6px; padding: 0 10px 8px }
.roentgen-measurement-actions:first-child { padding-top: 8px }
.roentgen-measurement-actions:first-child > :last-child { margin-inline-start: auto }
.roentgen-measurement-actions .roentgen-button { display: block; max-width: 100%; overflow: hidden; text-overflow: ellipsis }
.roentgen-measurement-list > details { flex: none; max-height: 12em; overflow: auto; overflow-wrap: anywhere }
.roentgen-measurement-list > details > p { margin: 4px 0 }`;

/** Saves one study's measurements at a time, and loads them from files and reports. */
export function MeasurementActions({ store, stacks, archive, reports = [] }: ActionsProps): ReactElement {
  const labels = usePartLabels();
  const task = useTask();
  const measurements = useViewport((state) => state.measurements, store);
  const [last, setLast] = useState<{ unplaced?: Measurement[]; warnings?: DicomWarning[] }>({});
  const { warnings = [] } = last;
  const ids = new Set(last.unplaced?.map(({ id }) => id));
  const unplaced = measurements.filter(({ id }) => ids.has(id));
  const locked = measurements.filter((each) => fieldOf(each, 'locked'));
  const none = measurements.length === 0;

  const run = (work: (files: typeof Files) => Promise<string | undefined>): void =>
    task.run(async () => {
      setLast({});
      return work(await import('./measurement-files.ts'));
    });

  const load = (from: Parameters<typeof Files.loadInto>[2]): void =>
    run(async ({ loadInto }) => {
      const loaded = await loadInto(store, stacks, from);
      setLast(loaded);
      return labels.measurementsLoaded(loaded.count);
    });

  function saver(label: string, to: Files.Destination, done = labels.measurementsSaved): ReactElement {
    async function save({ saveStudy }: typeof Files): Promise<string> {
      const split = await saveStudy(store, stacks, to);
      setLast(split);
      const { length: others } = split.others;
      const { length: closed } = split.unplaced;
      const said = [
        done(split.own.length),
        others && labels.ofOtherStudies(others),
        closed && labels.onClosedImages(closed),
      ];
      return said.filter(Boolean).join(' ');
    }
    return <ToolbarButton label={label} disabled={none || task.busy} onClick={() => run(save)} />;
  }

  return (
    <>
      <div className="roentgen-measurement-actions" aria-busy={task.busy}>
        {saver(labels.saveMeasurements, 'json')}
        <FileButton
          label={labels.loadMeasurements}
          accept={FILES}
          disabled={task.busy}
          onFiles={(files) => load({ files })}
        />
        <ToolbarButton
          label={labels.clearMeasurements}
          disabled={locked.length === measurements.length}
          onClick={() => store.getState().update({ measurements: locked })}
        />
      </div>
      <div className="roentgen-measurement-actions">
        {saver(labels.saveReport, 'report')}
        {saver(labels.saveCsv, 'csv')}
        {archive && saver(labels.storeReport, archive, labels.measurementsStored)}
        {reports
          .filter(({ kind }) => kind === 'report')
          .map(({ uid, seriesUid, description, source }) => (
            <ToolbarButton
              key={`${seriesUid} ${uid}`}
              label={labels.loadReport(description)}
              disabled={task.busy}
              onClick={() => load({ report: source })}
            />
          ))}
      </div>
      {task.outcome}
      {unplaced.length > 0 && (
        <div className="roentgen-measurement-actions">
          <ToolbarButton
            label={labels.saveUnplaced(unplaced.length)}
            onClick={() => run(async ({ saveJson }) => void saveJson(unplaced, 'other-measurements.json'))}
          />
        </div>
      )}
      {warnings.length > 0 && (
        <details className="roentgen-outcome" open>
          <summary>{labels.reportWarnings(warnings.length)}</summary>
          {[...new Set(warnings.map(({ message }) => message))].slice(0, SHOWN_WARNINGS).map((message) => (
            <p key={message}>{message}</p>
          ))}
        </details>
      )}
    </>
  );
}
