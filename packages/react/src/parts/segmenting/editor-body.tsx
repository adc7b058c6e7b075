import type { LabelMap } from '@roentgen/objects';
import { type ReactElement, useCallback, useSyncExternalStore } from 'react';
import { useViewport } from '../../hooks/use-viewport.ts';
import { activeSegment } from '../../segmenting/brush.ts';
import { editLabelMap } from '../../segmenting/edit.ts';
import { SEGMENTING_TOOLS } from '../../store/settings.ts';
import { intendedState } from '../../store/state.ts';
import type { ViewportStore } from '../../store/types.ts';
import { ToolbarButton } from '../base/button.tsx';
import { Part } from '../base/part.tsx';
import { usePartLabels } from '../base/use-part-labels.ts';
import type { Archive } from '../saving/store-file.ts';
import { useTask } from '../saving/use-task.tsx';
import { Toolbar } from '../toolbar/toolbar.tsx';
import { BrushSettings, changeBrush } from './brush-settings.tsx';
import { SegmentFiles } from './segment-files.tsx';
import { SegmentRow } from './segment-row.tsx';
import { editorStyles } from './styles.ts';

const NO_SEGMENTS: LabelMap['segments'] = [];
const NUMBERS = 255;

function useSegments(labelMap: LabelMap | null | undefined): LabelMap['segments'] {
  const subscribe = useCallback((notify: () => void) => labelMap?.subscribe(notify) ?? (() => {}), [labelMap]);
  const read = (): LabelMap['segments'] => labelMap?.segments ?? NO_SEGMENTS;
  return useSyncExternalStore(subscribe, read, read);
}

export function EditorBody({ store, archive }: { store: ViewportStore; archive?: Archive }): ReactElement {
  const labels = usePartLabels();
  const [labelMap, brush, isShown] = useViewport(
    (state) => [state.labelMap, state.brush, !!state.shown] as const,
    store,
  );
  const segments = useSegments(labelMap);
  const active = activeSegment(brush, labelMap);
  const task = useTask();

  const add = (): void =>
    task.run(() =>
      editLabelMap(store, (map) => {
        let number = 1;
        while (map.segments.some((segment) => segment.number === number)) number++;
        map.setSegments([...map.segments, { number, label: labels.newSegment(number) }]);
        changeBrush(store, { segment: number });
      }),
    );

  const interpolate = (): void =>
    task.run(async () => {
      const { shown, stack, brush } = intendedState(store);
      if (!shown || !stack) return;
      const options = { segment: active, range: brush?.range, stack, index: shown.index };
      return labels.interpolated(await editLabelMap(store, (map) => map.interpolate(shown.frame, options)));
    });

  return (
    <Part name="segmenting" styles={editorStyles}>
      <Toolbar store={store} items={SEGMENTING_TOOLS} aria-label={labels.segmentingTools}>
        <ToolbarButton
          label={labels.interpolate}
          disabled={!isShown || segments.length === 0 || task.busy}
          onClick={interpolate}
        />
      </Toolbar>
      <BrushSettings store={store} />
      {task.outcome}
      {segments.length === 0 && <p className="roentgen-note">{labels.noSegments}</p>}
      <ul className="roentgen-list" tabIndex={-1}>
        {labelMap &&
          segments.map((segment) => (
            <SegmentRow key={segment.number} {...{ store, labelMap, segment }} active={segment.number === active} />
          ))}
      </ul>
      <SegmentFiles {...{ store, archive, labelMap }} isEmpty={segments.length === 0}>
        <ToolbarButton label={labels.addSegment} disabled={!isShown || segments.length === NUMBERS} onClick={add} />
      </SegmentFiles>
    </Part>
  );
}
