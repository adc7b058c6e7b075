import { type DragEvent, type ReactElement, useEffect, useRef, useState } from 'react';
import { useLatest } from '../../hooks/use-latest.ts';
import { theme } from '../../theme.ts';
import { withRef } from '../../with-ref.ts';
import { tint } from '../base/base-styles.ts';
import { ToolbarButton } from '../base/button.tsx';
import { Icon } from '../base/icons.tsx';
import { Part, type RootProps } from '../base/part.tsx';
import { usePartLabels } from '../base/use-part-labels.ts';
import { droppedFiles } from './dropped-files.ts';
import { FileButton } from './file-button.tsx';

export interface DropZoneProps extends RootProps {
  /** The files that were dropped or picked, with those in folders at any depth. Zips are passed on as they are. */
  onFiles(files: File[]): void;
}

const styles = (): string => `
:where(.roentgen-drop-zone) { position: relative }
:where(.roentgen-drop-zone[data-prompt]) {
  display: flex; min-height: 200px; border: 1px dashed ${theme.border}; border-radius: 10px; background: ${theme.surface};
}
.roentgen-drop-buttons { display: flex; flex-wrap: wrap; justify-content: center; gap: 8px }
.roentgen-drop-cover {
  position: absolute; inset: 0; z-index: 10; border-radius: inherit; outline: 2px dashed ${theme.accent}; outline-offset: -10px;
  background: ${tint(theme.surface, 92)}; color: ${theme.text}; font-size: 1.3em; pointer-events: none;
}
.roentgen-drop-failure {
  display: flex; align-items: center; justify-content: space-between; gap: 8px; position: absolute; inset: auto 12px 12px;
  z-index: 10; padding: 6px 6px 6px 12px; border: 1px solid; border-radius: 8px; background: ${theme.surface};
}
`;

const hasFiles = ({ dataTransfer }: DragEvent): boolean => Array.from(dataTransfer?.types ?? []).includes('Files');

/** Takes dropped files and folders. With no children it shows a prompt and buttons; with some, it wraps them. */
export const DropZone = /* @__PURE__ */ withRef(function DropZone({
  onFiles,
  children,
  ...rest
}: DropZoneProps): ReactElement {
  const labels = usePartLabels();
  const latest = useLatest(onFiles);
  // Moving onto a child enters it before leaving its parent.
  const [depth, setDepth] = useState(0);
  const [listed, setListed] = useState<number>();
  const [unreadable, setUnreadable] = useState<Error[]>([]);
  const drops = useRef(0);
  useEffect(() => () => void drops.current++, []);

  async function take(event: DragEvent): Promise<void> {
    const drop = ++drops.current;
    const found = await droppedFiles(event.dataTransfer, (count) => drop === drops.current && setListed(count));
    if (drop !== drops.current) return;
    setListed(undefined);
    setUnreadable(found.unreadable);
    if (found.files.length > 0) latest.current(found.files);
  }

  const on = (name: 'onDragEnter' | 'onDragOver' | 'onDragLeave' | 'onDrop', act?: (event: DragEvent) => void) => ({
    [name](event: DragEvent<HTMLDivElement>) {
      rest[name]?.(event);
      if (name === 'onDrop') setDepth(0);
      if (event.defaultPrevented || !hasFiles(event)) return;
      event.preventDefault();
      act?.(event);
    },
  });

  return (
    <Part
      {...rest}
      name="drop-zone"
      styles={styles}
      data-prompt={children === undefined ? '' : undefined}
      data-dragging={depth > 0 ? '' : undefined}
      {...on('onDragEnter', () => setDepth((now) => now + 1))}
      {...on('onDragLeave', () => setDepth((now) => Math.max(0, now - 1)))}
      {...on('onDragOver')}
      {...on('onDrop', take)}
    >
      {children !== undefined ? (
        children
      ) : (
        <div className="roentgen-note">
          <Icon name="upload" size={32} />
          {labels.dropHere}
          <div className="roentgen-drop-buttons">
            <FileButton onFiles={onFiles} />
            <FileButton onFiles={onFiles} folder />
          </div>
        </div>
      )}
      {(depth > 0 || listed !== undefined) && (
        <div role="status" className="roentgen-note roentgen-drop-cover">
          <Icon name="upload" size={40} />
          {listed === undefined ? labels.dropHere : labels.listingFiles(listed)}
        </div>
      )}
      {unreadable.length > 0 && (
        <div className="roentgen-error roentgen-drop-failure">
          <span role="alert">
            {labels.skippedFiles(unreadable.length)}: {labels.errorMessage(unreadable[0])}
          </span>
          <ToolbarButton label={labels.close} onClick={() => setUnreadable([])} />
        </div>
      )}
    </Part>
  );
});
