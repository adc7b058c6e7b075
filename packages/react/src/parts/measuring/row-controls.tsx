import { colorOf, fieldOf } from '@roentgen/measure';
import type { Measurement, Rgb } from '@roentgen/render';
import type { ReactElement } from 'react';
import { intendedState } from '../../store/state.ts';
import type { ViewportStore } from '../../store/types.ts';
import { ToolbarButton } from '../base/button.tsx';
import { ColorField } from '../base/color-field.tsx';
import { Icon } from '../base/icons.tsx';
import { usePartLabels } from '../base/use-part-labels.ts';

const DEFAULT_COLOR: Rgb = [255, 228, 92];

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
  const { id } = measurement;
  const [hidden, locked] = [!!fieldOf(measurement, 'hidden'), !!fieldOf(measurement, 'locked')];
  return (
    <div className="roentgen-measured-controls">
      <ColorField
        label={labels.colorMeasurement(name)}
        color={colorOf(measurement) ?? DEFAULT_COLOR}
        onPick={(color) => set(store, id, 'color', color)}
      />
      <ToolbarButton
        label={labels.hideMeasurement(name)}
        pressed={hidden}
        onClick={() => set(store, id, 'hidden', !hidden)}
      >
        <Icon name={hidden ? 'hidden' : 'shown'} size={18} />
      </ToolbarButton>
      <ToolbarButton
        label={labels.lockMeasurement(name)}
        pressed={locked}
        onClick={() => set(store, id, 'locked', !locked)}
      >
        <Icon name={locked ? 'locked' : 'unlocked'} size={18} />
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
