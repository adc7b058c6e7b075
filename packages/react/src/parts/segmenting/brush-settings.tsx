import type { ReactElement } from 'react';
import { useViewport } from '../../hooks/use-viewport.ts';
import { sizeOfBrush, toleranceOf } from '../../segmenting/brush.ts';
import type { Brush } from '../../store/settings.ts';
import { intendedState } from '../../store/state.ts';
import type { ViewportStore } from '../../store/types.ts';
import { usePartLabels } from '../base/use-part-labels.ts';
import { NumberField } from '../layers/number-field.tsx';

export const changeBrush = (store: ViewportStore, change: Brush): void =>
  store.getState().update({ brush: { ...intendedState(store).brush, ...change } });

const finite = (value: number | undefined): number | undefined => (Number.isFinite(value) ? value : undefined);

/** The settings that apply to the tool in hand. */
export function BrushSettings({ store }: { store: ViewportStore }): ReactElement {
  const labels = usePartLabels();
  const [tool, brush, hasSpacing, unit, usual] = useViewport(({ tool, brush, shown }) => {
    const { spacing, realWorld, unit } = shown?.frame ?? {};
    return [tool, brush, !shown || !!spacing, realWorld?.unit ?? unit, shown && toleranceOf({}, shown)] as const;
  }, store);
  const { sphere = false, range, tolerance } = brush ?? {};
  const size = sizeOfBrush(brush);
  const change = (part: Brush): void => changeBrush(store, part);
  function limit(end: 0 | 1, value: number): void {
    const [low, high] = Object.assign([...(range ?? [-Infinity, Infinity])], { [end]: value });
    change({ range: low === -Infinity && high === Infinity ? undefined : [low, high] });
  }
  const bound = (end: 0 | 1, label: string): ReactElement => (
    <NumberField
      label={`${labels.brushRange}: ${label}`}
      placeholder={label}
      value={finite(range?.[end])}
      accepts={Number.isFinite}
      onValue={(value) => limit(end, value)}
      onEmpty={() => limit(end, end ? Infinity : -Infinity)}
    />
  );

  return (
    <div className="roentgen-brush">
      {tool === 'grow' && !range && (
        <div>
          <span>{labels.tolerance}</span>
          <NumberField
            label={labels.tolerance}
            value={tolerance}
            placeholder={usual === null ? undefined : labels.number(usual)}
            accepts={(value) => value >= 0}
            onValue={(value) => change({ tolerance: value })}
            onEmpty={() => change({ tolerance: undefined })}
          />
          <span>{unit}</span>
        </div>
      )}
      {tool !== 'grow' && tool !== 'fillOutline' && (
        <div>
          <span>{labels.brushSize}</span>
          <NumberField
            label={labels.brushSize}
            value={size}
            accepts={(value) => value > 0}
            onValue={(value) => change({ size: value })}
          />
          <span>{hasSpacing ? 'mm' : 'px'}</span>
          <label>
            <input type="checkbox" checked={sphere} onChange={({ target }) => change({ sphere: target.checked })} />
            {labels.sphereBrush}
          </label>
        </div>
      )}
      <div>
        <span>{labels.brushRange}</span>
        {bound(0, labels.brushFrom)}
        {bound(1, labels.brushTo)}
        <span>{unit}</span>
      </div>
    </div>
  );
}
