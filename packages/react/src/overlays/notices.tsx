import type { DicomWarning } from '@roentgen/core';
import type { DicomImage } from '@roentgen/image';
import type { CSSProperties, ReactElement } from 'react';
import { useSelection } from '../hooks/use-store.ts';
import { useFullLabels } from '../labels.ts';
import { theme } from '../theme.ts';

const LISTED = 50;

const chip: CSSProperties = { padding: '1px 7px', borderRadius: 4, background: theme.surface, color: theme.warning };

/** Marks a lossy image and a preview, and lists the warnings of the file and its layers, and why a PET has no SUV behind a quiet sign. */
export function ImageNotices(): ReactElement | null {
  const labels = useFullLabels();
  const [lossy, preview] = useSelection(({ shown }) => [!!shown?.frame.lossy, !!shown?.frame.previewOf]);
  const warnings = useSelection(({ shown, stack, layers = [] }) => {
    const all: DicomWarning[] = shown
      ? [
          ...((stack as DicomImage).warnings ?? []),
          ...(shown.frame.warnings ?? []),
          ...layers.flatMap(({ layer }) => layer?.warnings ?? []),
        ]
      : [];
    const suv = shown?.frame.suv;
    const noSuv = suv && 'reason' in suv ? [labels.noSuv(suv.reason)] : [];
    return [...new Set(all.map(({ message }) => message)), ...noSuv];
  });
  if (!lossy && !preview && warnings.length === 0) return null;
  return (
    <div
      style={{
        position: 'absolute',
        top: 'min(46px, 15%)',
        left: 10,
        right: 18,
        display: 'flex',
        flexWrap: 'wrap',
        gap: 4,
        alignItems: 'start',
        pointerEvents: 'none',
      }}
    >
      {preview && <span style={chip}>{labels.preview}</span>}
      {lossy && <span style={chip}>{labels.lossy}</span>}
      {warnings.length > 0 && (
        <details
          data-roentgen-control
          style={{ ...chip, color: theme.muted, maxWidth: 360, pointerEvents: 'auto', zIndex: 1 }}
        >
          <summary style={{ cursor: 'pointer' }}>{labels.warnings(warnings.length)}</summary>
          <ul
            // biome-ignore lint/a11y/noNoninteractiveTabindex: a list that scrolls has to be reached by keyboard
            tabIndex={0}
            style={{
              margin: '4px 0',
              paddingLeft: 16,
              maxHeight: 160,
              overflow: 'auto',
              overflowWrap: 'anywhere',
              color: theme.text,
              userSelect: 'text',
            }}
          >
            {warnings.slice(0, LISTED).map((message) => (
              <li key={message}>{message}</li>
            ))}
            {warnings.length > LISTED && <li>…</li>}
          </ul>
        </details>
      )}
    </div>
  );
}
