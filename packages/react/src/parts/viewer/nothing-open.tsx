import type { Progress, Skipped } from '@roentgen/image';
import type { ReactElement, ReactNode } from 'react';
import { usePartLabels } from '../base/use-part-labels.ts';
import { FileReport } from '../files/file-report.tsx';

interface NothingOpenProps {
  progress: Progress | null | undefined;
  error: Error | null | undefined;
  skipped: readonly Skipped[];
  children: ReactNode;
}

/** What the viewer shows while it has no series, and why it has none. */
export function NothingOpen({ progress, error, skipped, children }: NothingOpenProps): ReactElement {
  const labels = usePartLabels();
  if (error || (!progress && skipped.length > 0)) {
    return (
      <div key="error" role="alert" className="roentgen-nothing">
        <p className="roentgen-note">
          <b className="roentgen-error">{labels.noImages}</b>
          {error && labels.errorMessage(error)}
        </p>
        {skipped.length > 0 && <FileReport skipped={skipped} />}
      </div>
    );
  }
  if (!progress) return <div className="roentgen-note">{children ?? labels.empty}</div>;
  const { done, total } = progress;
  return (
    <div className="roentgen-note">
      {total > 1 ? labels.loadingFiles(done, total) : labels.loading}
      <progress aria-label={labels.loading} {...(total > 1 && { value: done, max: total })} />
    </div>
  );
}
