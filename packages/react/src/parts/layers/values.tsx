import type { Layer, LayerScale, LayerStyle } from '@roentgen/objects';
import { type ColorMap, type ColorMapName, colorMaps } from '@roentgen/render';
import type { ReactElement } from 'react';
import { formatQuantity } from '../../labels.ts';
import { type LayerHandle, restyle } from '../../store/restyle.ts';
import { sameData } from '../../store/same-data.ts';
import { usePartLabels } from '../base/use-part-labels.ts';
import { colorMapLabel, Menu } from '../toolbar/menus.tsx';
import { hexOf } from './colors.ts';
import { NumberField } from './number-field.tsx';

interface ValuesProps extends LayerHandle {
  layer: Layer;
  style: LayerStyle;
  scale: LayerScale;
}

/** Changes a dose's unit. What the style gives in the old unit is converted, so that it still means the same dose. */
function inOtherUnit(layer: Layer, style: LayerStyle, percentOf: LayerStyle['percentOf']): LayerStyle {
  // A window is in the dose's own unit, whatever the colour bar's is.
  const topIn = (of: typeof percentOf): number =>
    layer.scale?.({ percentOf: of ?? false, windowLevel: { center: 1, width: 2, function: 'LINEAR_EXACT' } })
      .range[1] ?? 1;
  const factor = topIn(percentOf) / topIn(style.percentOf);
  const { range, levels, threshold } = style;
  return {
    percentOf,
    ...(range && { range: [range[0] * factor, range[1] * factor] }),
    ...(levels && { levels: levels.map((level) => level * factor) }),
    ...(threshold !== undefined && { threshold: threshold * factor }),
  };
}

function DoseUnit(props: ValuesProps): ReactElement {
  const { layer, style } = props;
  const labels = usePartLabels();
  const { percentOf } = style;
  const unit = layer.scale?.({ percentOf: false }).unit ?? '';

  return (
    <div className="roentgen-layer-row">
      <span>{labels.doseUnit}</span>
      <Menu
        label={labels.doseUnit}
        names={[unit || labels.relativeDose, labels.percentOf]}
        value={percentOf ? 1 : 0}
        onPick={(index) => restyle(props, inOtherUnit(layer, style, index > 0 && 'maximum'))}
      />
      {!!percentOf && (
        <>
          <NumberField
            label={labels.referenceDose}
            placeholder={labels.doseMaximum}
            value={percentOf === 'maximum' ? undefined : percentOf}
            accepts={(value) => value > 0}
            onValue={(value) => restyle(props, { percentOf: value })}
            onEmpty={() => restyle(props, { percentOf: 'maximum' })}
          />
          {unit}
        </>
      )}
    </div>
  );
}

/** How a layer's values are coloured. */
export function Values(props: ValuesProps): ReactElement {
  const { layer, style, scale } = props;
  const labels = usePartLabels();
  const own = layer.style.colorMap;
  // A dose's own colours have no name, and the reader must be able to come back to them.
  const maps: ColorMap[] = [...(typeof own === 'object' ? [own] : []), ...(Object.keys(colorMaps) as ColorMapName[])];
  const [low, high] = scale.range;
  const unit = scale.unit === 'SUV' ? labels.suv : scale.unit;
  return (
    <>
      <div className="roentgen-layer-row">
        <span>{labels.colorMap}</span>
        <Menu
          label={labels.colorMap}
          names={maps.map((map) => (typeof map === 'string' ? colorMapLabel(map, labels) : labels.ownColorMap))}
          other={labels.colorMapName('custom')}
          value={maps.findIndex((map) => sameData(map, style.colorMap))}
          onPick={(index) => restyle(props, { colorMap: maps[index] })}
        />
        <i
          className="roentgen-ramp"
          style={{ backgroundImage: `linear-gradient(to right, ${scale.colors.map(hexOf)})` }}
        />
      </div>
      {layer.kind === 'dose' && <DoseUnit {...props} />}
      {/* The key drops what was being typed in another unit. */}
      <div key={unit} className="roentgen-layer-row">
        <span>{labels.valueRange}</span>
        <NumberField
          label={labels.lowestValue}
          value={low}
          accepts={(value) => value < high}
          onValue={(value) => restyle(props, { range: [value, high] })}
        />
        –
        <NumberField
          label={labels.highestValue}
          value={high}
          accepts={(value) => value > low}
          onValue={(value) => restyle(props, { range: [low, value] })}
        />
        {unit}
      </div>
      {!!scale.levels?.length && style.outline !== false && (
        <ul className="roentgen-list roentgen-levels" aria-label={labels.isodoseLines}>
          {scale.levels.map(({ value, color }, index) => (
            <li key={index}>
              <i style={{ backgroundColor: hexOf(color) }} />
              {formatQuantity({ value, unit }, labels)}
            </li>
          ))}
        </ul>
      )}
    </>
  );
}
