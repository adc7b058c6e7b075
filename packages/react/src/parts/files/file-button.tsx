import { type ReactElement, useRef } from 'react';
import { theme } from '../../theme.ts';
import { withRef } from '../../with-ref.ts';
import { ToolbarButton, type ToolbarButtonProps } from '../base/button.tsx';
import { Part } from '../base/part.tsx';
import { usePartLabels } from '../base/use-part-labels.ts';

export interface FileButtonProps extends Partial<Omit<ToolbarButtonProps, 'pressed'>> {
  onFiles(files: File[]): void;
  /** Picks a folder, and gives every file below it. */
  folder?: boolean;
  /** As for a file input. DICOM files often have no extension, so by default all are offered. */
  accept?: string;
}

const styles = (): string =>
  `:where(.roentgen-file-button) { display: inline-flex; border-radius: 6px; background: ${theme.surface} }`;

/** A button that opens the browser's file or folder picker. */
export const FileButton = /* @__PURE__ */ withRef(function FileButton({
  onFiles,
  folder,
  accept,
  label,
  onClick,
  ...rest
}: FileButtonProps): ReactElement {
  const labels = usePartLabels();
  const input = useRef<HTMLInputElement>(null);
  return (
    <Part name="file-button" styles={styles}>
      <ToolbarButton
        {...rest}
        label={label ?? (folder ? labels.openFolder : labels.openFiles)}
        onClick={(event) => {
          onClick?.(event);
          if (!event.defaultPrevented) input.current?.click();
        }}
      />
      <input
        ref={input}
        type="file"
        hidden
        accept={accept}
        {...(folder ? { webkitdirectory: '' } : { multiple: true })}
        onChange={({ target }) => {
          const files = Array.from(target.files ?? []);
          // Or picking the same files again would go unnoticed.
          target.value = '';
          if (files.length > 0) onFiles(files);
        }}
      />
    </Part>
  );
});
