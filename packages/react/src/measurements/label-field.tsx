import type { Point } from '@roentgen/image';
import type { Measurement } from '@roentgen/render';
import type { ReactElement } from 'react';
import { useStore } from '../hooks/use-store.ts';
import { useFullLabels } from '../labels.ts';
import { theme } from '../theme.ts';
import { measurementLabels } from './labels.ts';
import { newest } from './tools.ts';

export const viewportOf = (element: Element): HTMLElement | null => element.closest('[data-roentgen-viewport]');

interface LabelFieldProps {
  measurement: Measurement;
  at: Point;
  onDone(): void;
}

/** Edits a measurement's label. Leaving the field saves it, unless by Escape. */
export function LabelField({ measurement, at, onDone }: LabelFieldProps): ReactElement {
  const store = useStore();
  const labels = useFullLabels(measurementLabels);
  const before = measurement.label ?? '';
  return (
    <input
      // biome-ignore lint/a11y/noAutofocus: the reader has just asked for this field
      autoFocus
      aria-label={labels.measurementLabel}
      placeholder={labels.measurementLabel}
      defaultValue={before}
      onKeyDown={({ key, currentTarget, nativeEvent }) => {
        if (nativeEvent.isComposing || (key !== 'Escape' && key !== 'Enter')) return;
        nativeEvent.preventDefault();
        if (key === 'Escape') currentTarget.value = before;
        viewportOf(currentTarget)?.focus({ preventScroll: true });
      }}
      onBlur={({ currentTarget }) => {
        const label = currentTarget.value.trim();
        const { label: _, ...rest } = newest(store, measurement.id) ?? measurement;
        if (label !== before) store.getState().saveMeasurement(label ? { ...rest, label } : rest);
        onDone();
      }}
      style={{
        position: 'absolute',
        left: `clamp(0px, ${at.x}px, 100% - 150px)`,
        top: `clamp(0px, ${at.y - 32}px, 100% - 24px)`,
        width: 140,
        font: 'inherit',
        color: theme.text,
        background: theme.surface,
        border: `1px solid ${theme.selected}`,
        userSelect: 'text',
      }}
    />
  );
}
