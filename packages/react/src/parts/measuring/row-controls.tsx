import { fieldOf } from '@roentgen/measure';
import type { Measurement, Rgb } from '@roentgen/render';
import { type ReactElement, useEffect, useRef } from 'react';
import { intendedState } from '../../store/state.ts';
import type { ViewportStore } from '../../store/types.ts';
import { ToolbarButton } from '../base/button.tsx';
import { Icon, PathIcon } from '../base/icons.tsx';
import { usePartLabels } from '../base/use-part-labels.ts';
import { hexOf, rgbOf } from '../layers/colors.ts';

const DEFAULT_COLOR: Rgb = [255, 228, 92];
const EYE = 'M2.5 12c5-8 14-8 19 0-5 8-14 8-19 0M12 9.5a2.5 2.5 0 1 0 0 5a2.5 2.5 0 0 0 0-5';

/** Sets a field of the measurement as it is now, or with no value removes it. */
function set(store: ViewportStore, id: string, name: 'color' | 'hidden' | 'locked', value: Rgb | boolean): void {
  const { measurements, saveMeasurement } = intendedState(store);
  const found = measurements.find((each) => each.id === id);
  if (!found) return;
  const { [name]: _, ...rest } = found;
  saveMeasurement(value ? { ...rest, [name]: value } : rest);
}

interface RowControlsProps {
  measurement: Measurement;
  name: string;
  store: ViewportStore;
}

/** Colours, hides, locks and deletes one measurement. */
export function RowControls({ measurement, name, store }: RowControlsProps): ReactElement {
  const labels = usePartLabels();
  const picker = useRef<HTMLInputElement>(null);
  const { id } = measurement;
  const [hidden, locked] = [!!fieldOf(measurement, 'hidden'), !!fieldOf(measurement, 'locked')];
  const color = hexOf(fieldOf(measurement, 'color') ?? DEFAULT_COLOR);
  useEffect(() => {
    const input = picker.current;
    if (!input) return;
    input.value = color;
    // React's `onChange` comes for each move in the picker, and each would be a step to undo.
    input.onchange = () => set(store, id, 'color', rgbOf(input.value));
  }, [store, id, color]);
  return (
    <div className="roentgen-measured-controls">
      <input
        ref={picker}
        type="color"
        aria-label={labels.colorMeasurement(name)}
        title={labels.colorMeasurement(name)}
      />
      <ToolbarButton
        label={labels.hideMeasurement(name)}
        pressed={hidden}
        onClick={() => set(store, id, 'hidden', !hidden)}
      >
        <PathIcon path={hidden ? `${EYE}M5 20 19 4` : EYE} size={18} />
      </ToolbarButton>
      <ToolbarButton
        label={labels.lockMeasurement(name)}
        pressed={locked}
        onClick={() => set(store, id, 'locked', !locked)}
      >
        <PathIcon path={`M6 11h12v9H6zM8.5 11V7.5a3.5 3.5 0 0 1 7 0${locked ? 'V11' : ''}`} size={18} />
      </ToolbarButton>
      <ToolbarButton
        label={labels.deleteMeasurement(name)}
        disabled={locked}
        onClick={({ currentTarget }) => {
          // Focus would otherwise fall back to the top of the page.
          currentTarget.closest('ul')?.focus();
          store.getState().deleteMeasurement(id);
        }}
      >
        <Icon name="remove" size={18} />
      </ToolbarButton>
    </div>
  );
}
