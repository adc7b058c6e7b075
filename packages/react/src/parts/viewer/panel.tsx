import type { Dataset } from '@roentgen/core';
import type { FrameStack, Series, Skipped, Study } from '@roentgen/image';
import { textOf } from '@roentgen/image/internal';
import { type ReactElement, type ReactNode, useEffect, useState } from 'react';
import { StoreContext } from '../../hooks/use-store.ts';
import { useViewport } from '../../hooks/use-viewport.ts';
import type { ViewportStore } from '../../store/types.ts';
import { ToolbarButton } from '../base/button.tsx';
import { Icon } from '../base/icons.tsx';
import { usePartLabels } from '../base/use-part-labels.ts';
import { FileReport } from '../files/file-report.tsx';
import { LayerList } from '../layers/layer-list.tsx';
import { MeasurementList, type MeasurementListProps } from '../measuring/measurement-list.tsx';
import type { Archive } from '../saving/store-file.ts';
import { SegmentEditor } from '../segmenting/segment-editor.tsx';
import { OfferList, type OfferListProps } from '../series/offer-list.tsx';
import { TagBrowser } from '../tags/tag-browser.tsx';
import type { ViewerStores } from './stores.ts';

/** A side panel of the viewer. */
export interface ViewerPanel {
  /** Tells it from the app's other panels. */
  id: string;
  /** Its title, and the text of its button; with an icon, that button's name and tooltip. */
  label: string;
  icon?: ReactNode;
  /** Mounted while the panel is open. `useViewport` in it reads the active viewport. */
  content: ReactNode;
}

export interface ListedPanel extends ViewerPanel {
  /** A number for its button, which may grow as frames are read. */
  count?(): number;
}

interface PanelProps extends Pick<MeasurementListProps, 'onReveal'> {
  /** The active viewport's. */
  store: ViewportStore;
  planes: ViewerStores['planes'];
  studies: readonly Study[];
  series: readonly Series[];
  skipped: readonly Skipped[];
  countProblems(): number;
  archive?: Archive;
  /** What can lie on the active viewport's series. Absent if nothing that is open can lie on any. */
  offered: OfferListProps | undefined;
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

function Measurements({ store, planes, studies, series, archive, onReveal }: PanelProps): ReactElement {
  const studyUid = useViewport(({ shown }) => textOf(shown?.frame.dataset, 'StudyInstanceUID'), store);
  const axial = useViewport(({ stack }) => stack, planes.axial);
  const coronal = useViewport(({ stack }) => stack, planes.coronal);
  const sagittal = useViewport(({ stack }) => stack, planes.sagittal);
  const stacks = [axial, coronal, sagittal, ...series].filter((stack): stack is FrameStack => !!stack);
  const reports = studies.find(({ uid }) => uid === studyUid)?.objects;
  return <MeasurementList {...{ store, stacks, archive, reports, onReveal }} />;
}

function Layers({ store, offered }: { store: ViewportStore; offered: OfferListProps }): ReactElement {
  return (
    <div className="roentgen-layers-panel">
      {offered.offers.length > 0 && <OfferList {...offered} />}
      <LayerList store={store} />
    </div>
  );
}

function Report({ store, studies, skipped, countProblems }: PanelProps): ReactElement {
  useViewport(countProblems, store);
  return <FileReport studies={studies} skipped={skipped} />;
}

/** The viewer's own panels, then the app's. */
export function usePanels(props: PanelProps, own: readonly ViewerPanel[] = []): ListedPanel[] {
  const labels = usePartLabels();
  const { store, offered } = props;
  const layers = offered && {
    id: 'layers',
    label: labels.layerList,
    icon: <Icon name="layers" />,
    content: <Layers {...{ store, offered }} />,
  };
  return [
    ...(layers ? [layers] : []),
    {
      id: 'segments',
      label: labels.segmentEditor,
      icon: <Icon name="segments" />,
      content: <SegmentEditor store={store} archive={props.archive} />,
    },
    {
      id: 'measurements',
      label: labels.measurements,
      icon: <Icon name="measurements" />,
      content: <Measurements {...props} />,
    },
    { id: 'tags', label: labels.tags, icon: <Icon name="tags" />, content: <Tags {...props} /> },
    {
      id: 'report',
      label: labels.fileReport,
      icon: <Icon name="report" />,
      content: <Report {...props} />,
      count: props.countProblems,
    },
    // The prefix keeps an app's ids apart from ours, later ones too.
    ...own.map((panel) => ({
      ...panel,
      id: `app:${panel.id}`,
      content: <div className="roentgen-panel-content">{panel.content}</div>,
    })),
  ];
}

export function Panel({
  panel,
  store,
  onClose,
}: {
  panel: ViewerPanel;
  store: ViewportStore;
  onClose(): void;
}): ReactElement {
  const labels = usePartLabels();
  return (
    <div className="roentgen-panel">
      <div className="roentgen-title">
        <b>{panel.label}</b>
        <ToolbarButton label={labels.close} onClick={onClose}>
          <Icon name="close" />
        </ToolbarButton>
      </div>
      <StoreContext.Provider value={store}>{panel.content}</StoreContext.Provider>
    </div>
  );
}
