import type { Layer, LayerStyle } from '@roentgen/objects';
import { memo, type ReactElement, useState } from 'react';
import { useViewport } from '../../hooks/use-viewport.ts';
import { formatQuantity } from '../../labels.ts';
import { type LayerHandle, restyleSegments } from '../../store/restyle.ts';
import { ToolbarButton } from '../base/button.tsx';
import { usePartLabels } from '../base/use-part-labels.ts';
import { hexOf, rgbOf } from './colors.ts';
import { useJump } from './use-jump.ts';
import { useSegmentVolume, useVolumes, type Volumes } from './use-segment-volume.ts';

/** Rows are added as the reader asks, and so are the volumes that they need. */
const PAGE = 50;
/** With more segments than this, there is a filter. */
const FEW = 10;

interface Listed {
  number: number;
  label: string;
  color: string;
  visible: boolean;
}

interface RowProps extends Listed, LayerHandle {
  volumes: Volumes;
  onJump: ((segment: number) => void) | undefined;
}

const Row = /* @__PURE__ */ memo(function Row(props: RowProps): ReactElement {
  const { number, label, color, visible, volumes, onJump } = props;
  const labels = usePartLabels();
  const volume = useSegmentVolume(volumes, number);
  const { value, error } = volume ?? {};
  const text = (
    <>
      <bdi className="roentgen-line">{label}</bdi>{' '}
      <span className={error ? 'roentgen-error' : 'roentgen-muted'} title={error && labels.errorMessage(error)}>
        {!volume ? '…' : error ? labels.noVolume : value !== undefined && formatQuantity({ value, unit: 'ml' }, labels)}
      </span>
    </>
  );
  return (
    <li className="roentgen-segment" data-hidden={visible ? undefined : ''}>
      <label>
        <input
          type="checkbox"
          aria-label={labels.showLayer(label)}
          checked={visible}
          onChange={({ target }) => restyleSegments(props, [number], { visible: target.checked })}
        />
      </label>
      <input
        type="color"
        aria-label={labels.segmentColor(label)}
        title={labels.segmentColor(label)}
        value={color}
        onChange={({ target }) => restyleSegments(props, [number], { color: rgbOf(target.value) })}
      />
      {onJump ? (
        <button type="button" title={labels.goToSegment(label)} onClick={() => onJump(number)}>
          {text}
        </button>
      ) : (
        <span>{text}</span>
      )}
    </li>
  );
});

interface SegmentsProps extends LayerHandle {
  layer: Layer;
  style: LayerStyle;
}

/** A layer's segments, each to show, colour and go to, with its volume. */
export function Segments({ store, id, layer, style }: SegmentsProps): ReactElement {
  const labels = usePartLabels();
  const stack = useViewport((state) => state.stack ?? undefined, store);
  const volumes = useVolumes(layer, stack, style.threshold);
  const [jump, miss] = useJump({ store, id }, layer);
  const [filter, setFilter] = useState('');
  const [limit, setLimit] = useState(PAGE);

  const all = (layer.segments ?? []).map(({ number, label, color }): Listed => {
    const own = style.segments?.[number];
    const visible = own?.visible !== false;
    return { number, label: own?.label ?? label, color: hexOf(own?.color ?? style.color ?? color), visible };
  });
  const words = all.length > FEW ? filter.toLowerCase().split(/\s+/) : [];
  const found = all.filter(({ label }) => words.every((word) => label.toLowerCase().includes(word)));
  const shown = found.filter(({ visible }) => visible).length;
  const missed = miss && all.find(({ number }) => number === miss.segment);
  const onJump = layer.findSegment && jump;

  return (
    <>
      {all.length > FEW && (
        <input
          type="search"
          className="roentgen-field"
          aria-label={labels.filterSegments}
          placeholder={labels.filterSegments}
          value={filter}
          onChange={({ target }) => setFilter(target.value)}
        />
      )}
      {all.length > 1 && (
        <label className="roentgen-all-segments">
          <input
            type="checkbox"
            ref={(box) => {
              if (box) box.indeterminate = shown > 0 && shown < found.length;
            }}
            checked={shown > 0 && shown === found.length}
            disabled={found.length === 0}
            onChange={({ target }) =>
              restyleSegments(
                { store, id },
                found.map(({ number }) => number),
                { visible: target.checked },
              )
            }
          />
          {labels.allSegments(found.length, all.length)}
        </label>
      )}
      <ul className="roentgen-list">
        {found.slice(0, limit).map((segment) => (
          <Row key={segment.number} {...segment} {...{ store, id, volumes, onJump }} />
        ))}
      </ul>
      {found.length > limit && <ToolbarButton label={labels.showMore} onClick={() => setLimit(limit * 4)} />}
      <p role="status" className="roentgen-miss">
        {missed && (miss.error ? labels.errorMessage(miss.error) : labels.segmentNotFound(missed.label))}
      </p>
    </>
  );
}
