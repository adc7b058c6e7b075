import type { ReactElement } from 'react';
import { useFullLabels } from '../labels.ts';
import { overlayText, theme } from '../theme.ts';

/** Measurements or layers that are silently missing would read as none. */
export function Failure({ error }: { error: Error | undefined }): ReactElement | null {
  const labels = useFullLabels();
  return error ? (
    <div role="alert" style={{ ...overlayText, inset: '25% 16px auto', whiteSpace: 'normal', color: theme.error }}>
      {labels.errorMessage(error)}
    </div>
  ) : null;
}
