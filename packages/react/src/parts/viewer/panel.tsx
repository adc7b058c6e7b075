import type { Dataset } from '@roentgen/core';
import type { FrameStack, Series, Skipped, Study } from '@roentgen/image';
import { type ReactElement, useEffect, useState } from 'react';
import { useViewport } from '../../hooks/use-viewport.ts';
import type { ViewportStore } from '../../store/types.ts';
import { ToolbarButton } from '../base/button.tsx';
import { Icon } from '../base/icons.tsx';
import { FileReport } from '../files/file-report.tsx';
import { usePartLabels } from '../labels.ts';
import { MeasurementList, type MeasurementListProps } from '../measuring/measurement-list.tsx';
import { TagBrowser } from '../tags/tag-browser.tsx';
import type { PanelName } from './bars.tsx';
import type { Stores } from './use-desk.ts';

interface PanelProps extends Pick<MeasurementListProps, 'onReveal'> {
  name: PanelName;
  /** The active viewport's. */
  store: ViewportStore;
  planes: Stores['planes'];
  studies: readonly Study[];
  series: readonly Series[];
  skipped: readonly Skipped[];
  countProblems(): number;
  onClose(): void;
}

function Tags({ store }: PanelProps): ReactElement {
  const shownTags = useViewport(({ shown }) => shown?.frame.dataset, store);
  const [broken, index] = useViewport(
    ({ status, stack, frame }) => [status === 'error' && stack, frame] as const,
    store,
  );
  const [brokenTags, setBrokenTags] = useState<Dataset>();
  useEffect(() => {
    if (!broken) return;
    const controller = new AbortController();
    const { signal } = controller;
    // The viewport already shows the error of a file that cannot be read at all.
    broken.tags?.(index, { signal }).then(
      (tags) => signal.aborted || setBrokenTags(tags),
      () => {},
    );
    return () => {
      controller.abort();
      setBrokenTags(undefined);
    };
  }, [broken, index]);
  return <TagBrowser dataset={broken ? brokenTags : shownTags} />;
}

function Measurements({ store, planes, series, onReveal }: PanelProps): ReactElement {
  const axial = useViewport(({ stack }) => stack, planes.axial);
  const coronal = useViewport(({ stack }) => stack, planes.coronal);
  const sagittal = useViewport(({ stack }) => stack, planes.sagittal);
  const stacks = [axial, coronal, sagittal, ...series].filter((stack): stack is FrameStack => !!stack);
  return <MeasurementList store={store} stacks={stacks} onReveal={onReveal} />;
}

function Report({ store, studies, skipped, countProblems }: PanelProps): ReactElement {
  useViewport(countProblems, store);
  return <FileReport studies={studies} skipped={skipped} />;
}

export function Panel(props: PanelProps): ReactElement {
  const labels = usePartLabels();
  const panels = {
    tags: [labels.tags, Tags],
    measurements: [labels.measurements, Measurements],
    report: [labels.fileReport, Report],
  } as const;
  const [title, Content] = panels[props.name];
  return (
    <div className="roentgen-panel">
      <div className="roentgen-title">
        <b>{title}</b>
        <ToolbarButton label={labels.close} onClick={props.onClose}>
          <Icon name="close" />
        </ToolbarButton>
      </div>
      <Content {...props} />
    </div>
  );
}
