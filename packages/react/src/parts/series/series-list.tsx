import type { Series, Study, StudyObject } from '@roentgen/image';
import { type ReactElement, useMemo } from 'react';
import { useControlled } from '../../hooks/use-controlled.ts';
import { formatQuantity } from '../../labels.ts';
import { theme } from '../../theme.ts';
import { withRef } from '../../with-ref.ts';
import { tint } from '../base/base-styles.ts';
import { Part, type RootProps } from '../base/part.tsx';
import { joinWithDots, patientOf, seriesName } from '../base/text.ts';
import { usePartLabels } from '../base/use-part-labels.ts';
import { moveFocus } from '../toolbar/roving-focus.ts';
import { OfferList, offerStyles } from './offer-list.tsx';
import { offersIn } from './offers.ts';
import { Thumbnail } from './thumbnail.tsx';
import { unfinished } from './unfinished.ts';

export interface SeriesListProps extends RootProps<'children' | 'defaultValue'> {
  /** From `useStudies`, `openStudies` or a DICOMweb client. */
  studies: readonly Study[];
  /** The series that is marked as chosen. */
  value?: Series | null;
  defaultValue?: Series | null;
  onValueChange?(series: Series): void;
  /** Makes the series draggable. Called with one as its drag starts, and with `null` as it ends. */
  onSeriesDrag?(series: Series | null): void;
  /** The objects and series that lie on the chosen series. They suit a viewport's `layers` as they are. */
  layers?: readonly (StudyObject | Series)[];
  /**
   * Lists segmentations, structure sets, doses and PETs as toggles under their series. Called with all that is to lie on
   * a series, after `onValueChange` if that was not the chosen one.
   */
  onLayersChange?(layers: (StudyObject | Series)[], series: Series): void;
}

const styles = (): string => `
:where(.roentgen-series-list) { overflow: auto; padding: 4px 8px 8px; background: ${theme.surface} }
.roentgen-study-title { padding: 10px 6px 6px }
.roentgen-study-title b { font-size: 1.08em; font-weight: 600 }
.roentgen-series {
  display: flex; align-items: center; gap: 10px; width: 100%; margin: 0 0 2px; padding: 6px; border: 0; border-radius: 8px;
  background: none; color: inherit; font: inherit; text-align: start; cursor: pointer;
}
.roentgen-series > span { display: grid; gap: 1px; min-width: 0 }
.roentgen-series b { font-weight: 500 }
@media (hover: hover) { .roentgen-series:hover { background: ${tint(theme.text, 7)} } }
.roentgen-series[aria-current=true] { background: ${tint(theme.accent, 12)}; box-shadow: inset 0 0 0 1px ${tint(theme.accent, 55)} }
.roentgen-series-list .roentgen-offers { margin: 0 0 6px; margin-inline-start: 14px; padding-inline-start: 4px; border-inline-start: 1px solid ${theme.border} }
${offerStyles()}`;

/** Studies and their series, with thumbnails. */
export const SeriesList = /* @__PURE__ */ withRef(function SeriesList(props: SeriesListProps): ReactElement {
  const {
    studies,
    value,
    defaultValue = null,
    onValueChange,
    onSeriesDrag,
    layers = [],
    onLayersChange,
    ...rest
  } = props;
  const labels = usePartLabels();
  const [chosen, choose] = useControlled<Series | null, Series>(value, defaultValue, onValueChange);
  const { belonging, replaced, stranded } = useMemo(() => offersIn(studies), [studies]);
  const isListed = (series: Series): boolean => !onLayersChange || !replaced.has(series) || series === chosen;

  function offers(series: Series): ReactElement | undefined {
    const own = belonging.get(series);
    if (!own || !onLayersChange) return undefined;
    return (
      <OfferList
        label={labels.layersFor(seriesName(series, labels))}
        offers={own}
        layers={series === chosen ? layers : []}
        onChange={(next) => {
          if (series !== chosen) choose(series);
          onLayersChange(next, series);
        }}
      />
    );
  }

  const entry = (series: Series): ReactElement => (
    <li key={series.id}>
      <button
        type="button"
        className="roentgen-series"
        aria-current={series === chosen}
        title={seriesName(series, labels)}
        draggable={!!onSeriesDrag && !unfinished.has(series)}
        onClick={() => choose(series)}
        onDragStart={({ dataTransfer }) => {
          // Safari starts no drag that carries nothing.
          dataTransfer.setData('application/x-roentgen-series', 'series');
          dataTransfer.effectAllowed = 'copy';
          onSeriesDrag?.(series);
        }}
        onDragEnd={() => onSeriesDrag?.(null)}
      >
        <Thumbnail file={series} size={64} aria-hidden="true" />
        <span>
          <b className="roentgen-line">{seriesName(series, labels)}</b>
          <span className="roentgen-line roentgen-muted">
            {joinWithDots(
              series.modality,
              unfinished.has(series)
                ? labels.loading
                : series.repeats?.length
                  ? labels.repeatCount(series.repeats[0].frameCount, series.repeats.length)
                  : labels.imageCount(series.frameCount),
            )}
          </span>
          <span className="roentgen-line roentgen-muted">
            {joinWithDots(
              series.number !== undefined && `#${series.number}`,
              series.localizer && labels.localizer,
              series.thickness && formatQuantity({ value: series.thickness, unit: 'mm' }, labels),
            )}
          </span>
          {stranded.has(series) && <span className="roentgen-muted">{labels.imagesNotOpen}</span>}
        </span>
      </button>
      {offers(series)}
    </li>
  );

  return (
    <Part
      role="group"
      aria-label={labels.seriesList}
      {...rest}
      name="series-list"
      styles={styles}
      onKeyDown={(event) => {
        rest.onKeyDown?.(event);
        moveFocus(event, { ArrowUp: -1, ArrowLeft: -1, ArrowDown: 1, ArrowRight: 1 });
      }}
    >
      {studies.map((study) => {
        const listed = study.series.filter(isListed);
        if (listed.length === 0) return null;
        const about = joinWithDots(study.date && labels.date(study.date), study.description);
        const title = joinWithDots(patientOf(study, labels), study.patientId, about);
        return (
          <div key={`${study.uid} ${study.patientId} ${study.patientName}`} className="roentgen-study">
            <div className="roentgen-study-title" title={title}>
              <b className="roentgen-line">{patientOf(study, labels)}</b>
              <span className="roentgen-line roentgen-muted">{about}</span>
            </div>
            <ul className="roentgen-list" aria-label={title}>
              {listed.map(entry)}
            </ul>
          </div>
        );
      })}
    </Part>
  );
});
