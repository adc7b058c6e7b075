import type { Layer, LayerScale, LayerStyle } from '@roentgen/objects';
import { memo, type ReactElement, useState } from 'react';
import { useViewport } from '../../hooks/use-viewport.ts';
import { formatQuantity } from '../../labels.ts';
import { type LayerHandle, resetStyle, restyle } from '../../store/restyle.ts';
import type { LayerState, ViewportStore } from '../../store/types.ts';
import { ToolbarButton } from '../base/button.tsx';
import { Icon } from '../base/icons.tsx';
import { usePartLabels } from '../base/use-part-labels.ts';
import { Segments } from './segments.tsx';
import { Values } from './values.tsx';

interface ControlsProps extends LayerHandle {
  layer: Layer;
  style: LayerStyle;
}

function scaleOf({ layer, style }: ControlsProps): LayerScale | undefined {
  try {
    return layer.scale?.(style);
  } catch {
    // A style that gives no scale cannot be drawn either, and that is reported as the layer's error.
    return undefined;
  }
}

function Controls(props: ControlsProps): ReactElement {
  const { layer, style } = props;
  const labels = usePartLabels();
  const percent = Math.round(100 * (style.opacity ?? 1));
  const percentText = formatQuantity({ value: percent, unit: '%' }, labels);
  const scale = scaleOf(props);
  const isDose = layer.kind === 'dose';
  const option = (name: 'fill' | 'outline', label: string): ReactElement => (
    <label>
      <input
        type="checkbox"
        checked={style[name] !== false}
        onChange={({ target }) => restyle(props, { [name]: target.checked })}
      />
      {label}
    </label>
  );
  return (
    <>
      <div className="roentgen-layer-row">
        <span>{labels.opacity}</span>
        <input
          type="range"
          aria-label={labels.opacity}
          aria-valuetext={percentText}
          step={5}
          value={percent}
          onChange={({ target }) => restyle(props, { opacity: Number(target.value) / 100 })}
        />
        <span className="roentgen-percent">{percentText}</span>
      </div>
      {(isDose || !layer.scale) && (
        <div className="roentgen-layer-row">
          <span>{labels.drawAs}</span>
          {option('fill', isDose ? labels.colorWash : labels.fill)}
          {option('outline', isDose ? labels.isodoseLines : labels.outline)}
        </div>
      )}
      {scale && <Values {...props} scale={scale} />}
      {!!layer.segments?.length && <Segments {...props} />}
    </>
  );
}

/** One layer of a `LayerList`. */
export const LayerEntry = /* @__PURE__ */ memo(function LayerEntry(
  props: LayerState & { store: ViewportStore },
): ReactElement {
  const { store, id, status, error, layer, style } = props;
  const labels = usePartLabels();
  const [open, setOpen] = useState(true);
  const changed = useViewport(({ layerStyles }) => !!layerStyles?.[id], store);
  const kind = layer && labels.layerKind(layer.kind);
  const name = props.name || kind || labels.layerKind('shapes');
  return (
    <fieldset aria-label={name} className="roentgen-layer" data-status={status} aria-busy={status === 'loading'}>
      <div className="roentgen-layer-title">
        <label>
          <input
            type="checkbox"
            aria-label={labels.showLayer(name)}
            checked={style.visible !== false}
            onChange={({ target }) => restyle(props, { visible: target.checked })}
          />
        </label>
        <span title={name}>
          <b className="roentgen-line">{name}</b>
          <span className="roentgen-line roentgen-muted">
            {status === 'loading' ? labels.loading : kind !== name && kind}
          </span>
        </span>
        <ToolbarButton label={labels.resetLayer(name)} disabled={!changed} onClick={() => resetStyle(props)}>
          <Icon name="restore" size={18} />
        </ToolbarButton>
        <ToolbarButton label={labels.layerSettings(name)} aria-expanded={open} onClick={() => setOpen(!open)}>
          <Icon name={open ? 'collapse' : 'expand'} size={18} />
        </ToolbarButton>
      </div>
      {error && <p className="roentgen-error">{labels.errorMessage(error)}</p>}
      {!!layer?.warnings.length && (
        <details>
          <summary>{labels.warnings(layer.warnings.length)}</summary>
          {layer.warnings.map(({ message }, index) => (
            <p key={index}>{message}</p>
          ))}
        </details>
      )}
      {open && layer && <Controls {...{ store, id, layer, style }} />}
    </fieldset>
  );
});
