import type { LabelMap, LabelMapSegment } from '@roentgen/objects';
import { memo, type ReactElement, useEffect, useState } from 'react';
import { useViewport } from '../../hooks/use-viewport.ts';
import { formatQuantity } from '../../labels.ts';
import { LABEL_MAP_ID } from '../../segmenting/brush.ts';
import { restyleSegments } from '../../store/restyle.ts';
import type { ViewportStore } from '../../store/types.ts';
import { ToolbarButton } from '../base/button.tsx';
import { ColorField } from '../base/color-field.tsx';
import { Icon } from '../base/icons.tsx';
import { usePartLabels } from '../base/use-part-labels.ts';
import { goToSegment } from '../layers/use-jump.ts';
import { changeBrush } from './brush-settings.tsx';

/** Follows each finished edit. Null where the slices make no volume. */
function useVolume(labelMap: LabelMap, segment: number): number | null | undefined {
  const [found, setFound] = useState<{ labelMap: LabelMap; volume: number | null }>();
  useEffect(() => {
    let running: AbortController | undefined;
    function measure(): void {
      running?.abort();
      running = new AbortController();
      const { signal } = running;
      labelMap.segmentVolume(segment, { signal }).then(
        (volume) => signal.aborted || setFound({ labelMap, volume: volume ?? null }),
        // It was overtaken by another edit, or the segment is gone.
        () => {},
      );
    }
    measure();
    const stop = labelMap.subscribe(({ finished }) => finished && measure());
    return () => {
      stop();
      running?.abort();
    };
  }, [labelMap, segment]);
  return found?.labelMap === labelMap ? found.volume : undefined;
}

interface RowProps {
  store: ViewportStore;
  labelMap: LabelMap;
  segment: LabelMapSegment;
  active: boolean;
}

export const SegmentRow = /* @__PURE__ */ memo(function SegmentRow(props: RowProps): ReactElement {
  const { store, labelMap, segment, active } = props;
  const { number, label, color, locked = false } = segment;
  const labels = usePartLabels();
  const handle = { store, id: LABEL_MAP_ID };
  const visible = useViewport((state) => state.layerStyles?.[handle.id]?.segments?.[number]?.visible !== false, store);
  const volume = useVolume(labelMap, number);
  const change = (part: Partial<LabelMapSegment>): void =>
    labelMap.setSegments(labelMap.segments.map((each) => (each.number === number ? { ...each, ...part } : each)));
  const draw = (): void => changeBrush(store, { segment: number });

  const [draft, setDraft] = useState<string>();
  function rename(): void {
    const name = draft?.trim();
    if (name && name !== label) change({ label: name });
    setDraft(undefined);
  }

  return (
    <li data-active={active ? '' : undefined} data-hidden={visible ? undefined : ''}>
      <input
        type="radio"
        aria-label={labels.drawSegment(label)}
        title={labels.drawSegment(label)}
        checked={active}
        onChange={draw}
      />
      <ColorField label={labels.segmentColor(label)} color={color} onPick={(picked) => change({ color: picked })} />
      <input
        className="roentgen-field"
        dir="auto"
        aria-label={labels.segmentName(number)}
        value={draft ?? label}
        onClick={draw}
        onChange={({ target }) => setDraft(target.value)}
        onBlur={rename}
        onKeyDown={({ key, nativeEvent }) => {
          if (key === 'Enter' && !nativeEvent.isComposing) rename();
          if (key === 'Escape') setDraft(undefined);
        }}
      />
      <span>
        <ToolbarButton
          label={labels.goToSegment(label)}
          aria-label={undefined}
          className="roentgen-volume"
          disabled={volume === 0}
          onClick={() => void goToSegment(handle, number).catch(() => {})}
        >
          {volume === undefined
            ? '…'
            : volume === null
              ? labels.noVolume
              : formatQuantity({ value: volume, unit: 'ml' }, labels)}
        </ToolbarButton>
        <ToolbarButton
          label={labels.showLayer(label)}
          pressed={visible}
          onClick={() => restyleSegments(handle, [number], { visible: !visible })}
        >
          <Icon name={visible ? 'shown' : 'hidden'} size={18} />
        </ToolbarButton>
        <ToolbarButton label={labels.lockSegment(label)} pressed={locked} onClick={() => change({ locked: !locked })}>
          <Icon name={locked ? 'locked' : 'unlocked'} size={18} />
        </ToolbarButton>
        <ToolbarButton
          label={labels.deleteSegment(label)}
          disabled={locked}
          onClick={({ currentTarget }) => {
            // Focus would otherwise fall back to the top of the page.
            currentTarget.closest('ul')?.focus();
            labelMap.setSegments(labelMap.segments.filter((each) => each.number !== number));
          }}
        >
          <Icon name="remove" size={18} />
        </ToolbarButton>
      </span>
    </li>
  );
});
