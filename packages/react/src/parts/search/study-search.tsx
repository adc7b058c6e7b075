import type { DicomWebClient, StudyQuery, StudySummary } from '@roentgen/dicomweb';
import { type ReactElement, useEffect, useState } from 'react';
import { toError } from '../../engine/errors.ts';
import { useLatest } from '../../hooks/use-latest.ts';
import { theme } from '../../theme.ts';
import { withRef } from '../../with-ref.ts';
import { tint } from '../base/base-styles.ts';
import { ToolbarButton } from '../base/button.tsx';
import { Part, type RootProps } from '../base/part.tsx';
import { joinWithDots, patientOf } from '../base/text.ts';
import { usePartLabels } from '../base/use-part-labels.ts';
import { moveFocus } from '../toolbar/roving-focus.ts';

export interface StudySearchProps extends RootProps<'children' | 'onSelect'> {
  /** From `dicomWeb(url)`. Keep it between renders: a new one searches again. */
  client: Pick<DicomWebClient, 'searchStudies'>;
  onSelect(study: StudySummary): void;
  /** Fills the form. What the form has no field for is sent with every search. */
  defaultQuery?: StudyQuery;
  /** `false` waits for the reader before asking the server anything. */
  autoSearch?: boolean;
  /** How many studies are fetched at a time. */
  pageSize?: number;
}

const FIELDS = ['patientName', 'patientId', 'accessionNumber', 'modality', 'dateFrom', 'dateTo'] as const;

const styles = (): string => `
:where(.roentgen-study-search) { container-type: inline-size; overflow: auto; padding: 14px; background: ${theme.surface} }
.roentgen-study-search form { display: grid; grid-template-columns: repeat(auto-fit, minmax(120px, 1fr)); align-items: end; gap: 10px }
.roentgen-study-search label { display: grid; gap: 4px; color: ${theme.muted} }
.roentgen-study-search p { margin: 14px 0 8px }
.roentgen-study-search li { border-top: 1px solid ${theme.border} }
.roentgen-study-search ul + button { margin-top: 10px }
.roentgen-found {
  display: grid; grid-template-columns: minmax(0, 2fr) minmax(0, 3fr) 10em; gap: 4px 16px; width: 100%; margin: 0; padding: 9px 8px;
  border: 0; background: none; color: inherit; font: inherit; text-align: start; cursor: pointer;
}
.roentgen-found b { font-weight: 600 }
@media (hover: hover) { .roentgen-found:hover { background: ${tint(theme.text, 7)} } }
@container (width < 480px) { .roentgen-found { grid-template-columns: minmax(0, 1fr) minmax(0, 1fr) } .roentgen-found > :last-child { display: none } }
`;

/** A server matches whole values. People type the start of each part of a name, with anything between. */
function namePattern(typed: string): string {
  return !typed || /[*?]/.test(typed) ? typed : `${typed.replace(/[\s,^]+/g, '*')}*`;
}

function queryOf(form: HTMLFormElement): StudyQuery {
  const typed = new FormData(form);
  const query = Object.fromEntries(FIELDS.map((name) => [name, String(typed.get(name)).trim()]));
  return { ...query, patientName: namePattern(query.patientName), modality: query.modality.toUpperCase() };
}

interface Request {
  query: StudyQuery;
  /** The page before, and the client that gave it. */
  after?: Outcome;
}

interface Outcome {
  request: Request;
  client: StudySearchProps['client'];
  studies: StudySummary[];
  offset: number;
  more: boolean;
  error?: Error;
}

/** A form that searches a DICOMweb archive, and the studies that it finds. */
export const StudySearch = /* @__PURE__ */ withRef(function StudySearch(props: StudySearchProps): ReactElement {
  const { client, onSelect, defaultQuery = {}, autoSearch = true, pageSize = 25, ...rest } = props;
  const labels = usePartLabels();
  const [request, setRequest] = useState<Request | undefined>(autoSearch ? { query: defaultQuery } : undefined);
  const [outcome, setOutcome] = useState<Outcome>();
  const size = useLatest(pageSize);

  useEffect(() => {
    if (!request) return;
    const controller = new AbortController();
    const { signal } = controller;
    const { studies = [], offset = 0 } = request.after?.client === client ? request.after : {};
    const limit = size.current;
    const report = (news: Partial<Outcome>): void => {
      if (!signal.aborted) setOutcome({ request, client, studies, offset, more: offset > 0, ...news });
    };
    // One more than a page tells whether there is another.
    client.searchStudies({ ...request.query, offset, limit: limit + 1 }, { signal }).then(
      (page) => {
        const unique = new Map([...studies, ...page.slice(0, limit)].map((study) => [study.uid, study]));
        report({ studies: [...unique.values()], offset: offset + limit, more: page.length > limit });
      },
      (thrown) => report({ error: toError(thrown) }),
    );
    return () => controller.abort();
  }, [client, request, size]);

  const current = outcome?.client === client ? outcome : undefined;
  const busy = !!request && current?.request !== request;
  const shown = !busy || (request.after && request.after === current) ? current : undefined;

  const entry = (study: StudySummary): ReactElement => (
    <li key={study.uid}>
      <button type="button" className="roentgen-found" onClick={() => onSelect(study)}>
        <span>
          <b className="roentgen-line">{patientOf(study, labels)}</b>
          <span className="roentgen-line roentgen-muted">
            {joinWithDots(
              study.patientId,
              study.patientBirthDate && labels.date(study.patientBirthDate),
              study.patientSex,
            )}
          </span>
        </span>
        <span>
          <span className="roentgen-line">{joinWithDots(study.modalities.join(' '), study.description)}</span>
          <span className="roentgen-line roentgen-muted">
            {joinWithDots(study.date && labels.date(study.date), study.accessionNumber)}
          </span>
        </span>
        <span className="roentgen-muted">{!!study.instanceCount && labels.imageCount(study.instanceCount)}</span>
      </button>
    </li>
  );

  return (
    <Part role="search" aria-label={labels.studySearch} {...rest} name="study-search" styles={styles}>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          setRequest({ query: { ...defaultQuery, ...queryOf(event.currentTarget) } });
        }}
      >
        {FIELDS.map((name) => {
          const isDate = name.startsWith('date');
          const given = defaultQuery[name];
          return (
            <label key={name}>
              {labels[name]}
              <input
                name={name}
                type={isDate ? 'date' : 'text'}
                className="roentgen-field"
                autoComplete="off"
                spellCheck={false}
                defaultValue={isDate ? given?.replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3') : given}
              />
            </label>
          );
        })}
        <ToolbarButton type="submit" label={labels.search} />
      </form>
      <p role="status" className="roentgen-muted">
        {busy ? labels.searching : shown && !shown.error && labels.studiesFound(shown.studies.length, shown.more)}
      </p>
      {!busy && shown?.error && (
        <p role="alert" className="roentgen-error">
          {labels.errorMessage(shown.error)}
        </p>
      )}
      <ul className="roentgen-list" onKeyDown={(event) => moveFocus(event, { ArrowUp: -1, ArrowDown: 1 })}>
        {shown?.studies.map(entry)}
      </ul>
      {shown?.more && (
        <ToolbarButton
          label={labels.showMore}
          disabled={busy}
          onClick={() => setRequest({ query: shown.request.query, after: shown })}
        />
      )}
    </Part>
  );
});
