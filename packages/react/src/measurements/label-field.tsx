import type { Point } from '@roentgen/image';
import { type ReactElement, useEffect, useRef, useState } from 'react';
import { useStore } from '../hooks/use-store.ts';
import { useFullLabels } from '../labels.ts';
import { theme } from '../theme.ts';
import { awaitingAnswer, justAnswered } from './draw-tool.ts';
import type { Drawing } from './drawing.ts';
import { awaitingFocus, changeable, commit, viewportOf } from './edits.ts';
import { measurementLabels } from './labels.ts';

/** Millimetres as a reader types them. '1,000' is one or a thousand, depending on the reader, and is refused. */
export function readLength(text: string): number | undefined {
  const digits = /^(\d*[.,]?\d+)\s*(mm)?$/i.exec(text.trim())?.[1];
  const value = digits && !/^[1-9]\d{0,2},\d{3}$/.test(digits) ? Number(digits.replace(',', '.')) : 0;
  return value > 0 && Number.isFinite(value) ? value : undefined;
}

interface LabelFieldProps {
  drawing: Drawing;
  at: Point;
  onDone(): void;
}

/** Asks for a measurement's label, or for the length of a calibration line. Leaving it saves, unless by Escape. */
export function LabelField({ drawing: { measurement, shape, outline }, at, onDone }: LabelFieldProps): ReactElement {
  const store = useStore();
  const labels = useFullLabels(measurementLabels);
  const field = useRef<HTMLInputElement>(null);
  const abandoned = useRef(false);
  const [refused, setRefused] = useState(false);
  const ofLength = shape.asks === 'knownLength';
  const name = ofLength ? labels.knownLengthField : labels.measurementLabel;

  useEffect(() => {
    const input = field.current;
    const root = input && viewportOf(input);
    // It goes with its frame, as on a turn of the wheel, and must not take the keys along.
    return () => {
      const page = root?.ownerDocument;
      if (!input?.isConnected && page?.activeElement === page?.body) root?.focus({ preventScroll: true });
    };
  }, []);

  function save(text: string): void {
    const isNew = awaitingAnswer.has(measurement);
    const last = isNew ? measurement : changeable(store, measurement.id);
    if (!last) return;
    const [{ label: before = '', ...rest }, label, knownLength] = [last, text.trim(), readLength(text)];
    if (ofLength) {
      if (knownLength) commit(store, { ...last, knownLength });
    } else if (!label && !outline) {
      if (!isNew) store.getState().deleteMeasurement(last.id);
    } else if (isNew || label !== before) commit(store, label ? { ...rest, label } : rest);
  }

  return (
    <input
      ref={field}
      // biome-ignore lint/a11y/noAutofocus: the reader has just asked for this field
      autoFocus
      aria-label={name}
      aria-invalid={refused || undefined}
      placeholder={name}
      inputMode={ofLength ? 'decimal' : undefined}
      defaultValue={ofLength ? measurement.knownLength : measurement.label}
      onFocus={({ currentTarget }) => ofLength && currentTarget.select()}
      onChange={() => setRefused(false)}
      onKeyDown={({ key, currentTarget, nativeEvent }) => {
        if (nativeEvent.isComposing || (key !== 'Escape' && key !== 'Enter')) return;
        nativeEvent.preventDefault();
        abandoned.current = key === 'Escape';
        if (key === 'Enter' && ofLength && currentTarget.value && !readLength(currentTarget.value)) setRefused(true);
        else viewportOf(currentTarget)?.focus({ preventScroll: true });
      }}
      onBlur={({ currentTarget, relatedTarget }) => {
        // The reader may have gone to another window to look something up.
        if (currentTarget.ownerDocument.activeElement === currentTarget) return;
        if (relatedTarget !== viewportOf(currentTarget)) awaitingFocus.delete(store);
        if (!abandoned.current) save(currentTarget.value);
        if (store.getState().draft === measurement) store.setState({ draft: null });
        justAnswered.add(store);
        queueMicrotask(() => justAnswered.delete(store));
        onDone();
      }}
      style={{
        position: 'absolute',
        left: `clamp(0px, ${at.x}px, 100% - 160px)`,
        top: `clamp(0px, ${at.y - 32}px, 100% - 24px)`,
        width: 150,
        font: 'inherit',
        color: theme.text,
        background: theme.surface,
        border: `1px solid ${refused ? theme.error : theme.selected}`,
        outline: refused ? `2px solid ${theme.error}` : undefined,
        userSelect: 'text',
        WebkitUserSelect: 'text',
      }}
    />
  );
}
