import type { Skipped, Study } from '@roentgen/image';
import { type ReactElement, useState } from 'react';
import { theme } from '../../theme.ts';
import { withRef } from '../../with-ref.ts';
import { ToolbarButton } from '../base/button.tsx';
import { Part, type RootProps } from '../base/part.tsx';
import { joinWithDots, patientOf, seriesName } from '../base/text.ts';
import { usePartLabels } from '../base/use-part-labels.ts';

export interface FileReportProps extends RootProps<'children'> {
  skipped?: readonly Skipped[];
  /** Their series' warnings are listed. A series gains some as its frames are read. */
  studies?: readonly Study[];
}

const PAGE = 100;

const styles = (): string => `
:where(.roentgen-file-report) { overflow: auto; padding: 0 14px 14px; background: ${theme.surface} }
.roentgen-file-report > b { display: block; padding: 14px 0 6px; color: ${theme.warning}; font-weight: 600 }
.roentgen-file-report li { display: grid; gap: 2px; padding: 8px 0; border-top: 1px solid ${theme.border}; overflow-wrap: anywhere }
`;

function Group({ title, rows }: { title: string; rows: (readonly [string, string])[] }): ReactElement | null {
  const labels = usePartLabels();
  const [limit, setLimit] = useState(PAGE);
  if (rows.length === 0) return null;
  return (
    <>
      <b>{title}</b>
      <ul className="roentgen-list" aria-label={title}>
        {rows.slice(0, limit).map(([name, reason], index) => (
          <li key={index}>
            <bdi>{name}</bdi>
            <span className="roentgen-muted">{reason}</span>
          </li>
        ))}
      </ul>
      {rows.length > limit && <ToolbarButton label={labels.showMore} onClick={() => setLimit(limit * 4)} />}
    </>
  );
}

/** The files that were left out and the repairs that were made, each with its reason. */
export const FileReport = /* @__PURE__ */ withRef(function FileReport({
  skipped = [],
  studies = [],
  ...rest
}: FileReportProps): ReactElement {
  const labels = usePartLabels();
  const warnings = studies.flatMap((study) =>
    study.series.flatMap((series) =>
      series.warnings.map(
        ({ message }) => [joinWithDots(patientOf(study, labels), seriesName(series, labels)), message] as const,
      ),
    ),
  );
  return (
    <Part role="group" aria-label={labels.fileReport} tabIndex={0} {...rest} name="file-report" styles={styles}>
      {skipped.length + warnings.length === 0 && <p className="roentgen-note">{labels.nothingToReport}</p>}
      <Group title={labels.warnings(warnings.length)} rows={warnings} />
      <Group
        title={labels.skippedFiles(skipped.length)}
        rows={skipped.map(({ name, reason }) => [name, reason] as const)}
      />
    </Part>
  );
});
