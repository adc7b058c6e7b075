import type { Series } from '@roentgen/image';
import { type DragEvent, type ReactElement, useState } from 'react';
import { DicomViewport, type DicomViewportProps } from '../../dicom-viewport.tsx';
import { LabelsProvider } from '../../labels.ts';
import { usePartLabels } from '../base/use-part-labels.ts';

interface PaneProps extends DicomViewportProps {
  index: number;
  active: boolean;
  /** The series that is being dragged from the list. */
  dragged: Series | null;
  onActivate(): void;
  onPlace(series: Series): void;
}

/** A viewport of the viewer, on which a series can be dropped. */
export function Pane({ index, active, dragged, onActivate, onPlace, ...viewport }: PaneProps): ReactElement {
  const labels = usePartLabels();
  const [over, setOver] = useState(false);
  function accept(event: DragEvent): void {
    if (!dragged) return;
    event.preventDefault();
    setOver(event.type !== 'drop');
    if (event.type === 'drop') onPlace(dragged);
  }
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: picking a series in the list does the same by keyboard
    <div
      className="roentgen-pane"
      data-pane={index}
      data-active={active ? '' : undefined}
      data-over={over && dragged ? '' : undefined}
      onPointerDownCapture={onActivate}
      onFocusCapture={onActivate}
      onDragEnter={accept}
      onDragOver={accept}
      onDrop={accept}
      onDragLeave={() => setOver(false)}
    >
      <LabelsProvider labels={{ empty: labels.placeSeries }}>
        <DicomViewport keepSettings progressive {...viewport} />
      </LabelsProvider>
    </div>
  );
}
