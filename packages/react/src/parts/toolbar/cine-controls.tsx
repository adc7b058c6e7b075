import { type ReactElement, useState } from 'react';
import { useViewport, useViewportStore } from '../../hooks/use-viewport.ts';
import { stepAlong, tracksOf } from '../../store/tracks.ts';
import type { ViewportStore } from '../../store/types.ts';
import { theme } from '../../theme.ts';
import { withRef } from '../../with-ref.ts';
import { ToolbarButton } from '../base/button.tsx';
import { Icon } from '../base/icons.tsx';
import { Part, type RootProps } from '../base/part.tsx';
import { usePartLabels } from '../base/use-part-labels.ts';

export interface CineControlsProps extends RootProps<'children'> {
  /** The viewport that it drives. A child of a viewport needs none. */
  store?: ViewportStore;
}

const styles = (): string => `
:where(.roentgen-cine) {
  display: flex; align-items: center; gap: 2px; padding: 4px 10px 4px 8px; background: ${theme.surface};
  font-variant-numeric: tabular-nums; white-space: nowrap;
}
.roentgen-cine [type=range] { flex: 1; width: 40px; min-width: 0; height: 28px; margin: 0 8px; accent-color: ${theme.accent} }
.roentgen-cine [type=number] { width: 3.6em; margin: 0 5px 0 12px; appearance: textfield; text-align: end }
.roentgen-cine ::-webkit-inner-spin-button { display: none }
`;

function Position({ store }: { store: ViewportStore }): ReactElement {
  const labels = usePartLabels();
  const { loop, repeat } = tracksOf(useViewport(({ frame, stack }) => ({ frame, stack }), store));
  const { at, count, frameAt } = loop;
  const number = Math.min(at + 1, count);
  return (
    <>
      <input
        type="range"
        aria-label={repeat ? labels.repeat : labels.frame}
        aria-valuetext={repeat ? labels.repeatName(repeat.label) : labels.frameOf(number, count)}
        min={1}
        max={Math.max(1, count)}
        value={number}
        disabled={count < 2}
        onChange={({ target }) => store.getState().update({ frame: frameAt(Number(target.value) - 1), playing: false })}
      />
      <span aria-hidden="true" className="roentgen-muted">
        {/* Figure spaces keep the slider still as the number grows. */}
        {String(number).padStart(String(count).length, '\u2007')} / {count}
      </span>
    </>
  );
}

function Rate({ store, disabled }: { store: ViewportStore; disabled: boolean }): ReactElement {
  const labels = usePartLabels();
  const [rate, duration] = useViewport(({ frameRate, shown }) => [frameRate, shown?.frame.duration], store);
  // '0' on the way to '0.5' is no rate, and must stay in the field all the same.
  const [typed, setTyped] = useState<string>();
  return (
    <label className="roentgen-muted">
      <input
        type="number"
        className="roentgen-field"
        aria-label={labels.frameRate}
        min={0}
        step="any"
        disabled={disabled}
        placeholder={String(Number((1000 / (duration || 100)).toPrecision(3)))}
        value={typed ?? rate ?? ''}
        onChange={({ target }) => {
          setTyped(target.value);
          store.getState().update({ frameRate: Number(target.value) > 0 ? Number(target.value) : null });
        }}
        onBlur={() => setTyped(undefined)}
      />
      {labels.frameRateUnit}
    </label>
  );
}

/** Play, step, seek and the frame rate, through a stack or through its repeats. An empty rate plays at the file's own. */
export const CineControls = /* @__PURE__ */ withRef(function CineControls({
  store: given,
  ...rest
}: CineControlsProps): ReactElement {
  const store = useViewportStore(given);
  const labels = usePartLabels();
  const [playing, disabled] = useViewport((state) => [state.playing, (state.stack?.frameCount ?? 0) < 2], store);
  const { update } = store.getState();
  const step = (by: number) => (): void => {
    update({ playing: false });
    stepAlong(store.getState(), 'loop', by);
  };
  return (
    <Part role="group" aria-label={labels.cine} data-roentgen-control="" {...rest} name="cine" styles={styles}>
      <ToolbarButton
        label={playing ? labels.pause : labels.play}
        disabled={disabled}
        onClick={() => update({ playing: !playing })}
      >
        <Icon name={playing ? 'pause' : 'play'} />
      </ToolbarButton>
      <ToolbarButton label={labels.previousFrame} disabled={disabled} onClick={step(-1)}>
        <Icon name="previous" />
      </ToolbarButton>
      <ToolbarButton label={labels.nextFrame} disabled={disabled} onClick={step(1)}>
        <Icon name="next" />
      </ToolbarButton>
      <Position store={store} />
      <Rate store={store} disabled={disabled} />
    </Part>
  );
});
