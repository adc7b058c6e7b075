import { type ReactElement, useState } from 'react';

interface NumberFieldProps {
  label: string;
  value: number | undefined;
  placeholder?: string;
  accepts(value: number): boolean;
  onValue(value: number): void;
  /** Makes an empty field valid. */
  onEmpty?(): void;
}

/** Passes on each number that it accepts as it is typed. Any other text stays only until the field is left. */
export function NumberField({ label, value, placeholder, accepts, onValue, onEmpty }: NumberFieldProps): ReactElement {
  const [draft, setDraft] = useState<string>();
  const isValid = (text: string): boolean => (text === '' ? !!onEmpty : accepts(Number(text)));
  return (
    <input
      type="number"
      step="any"
      className="roentgen-field"
      aria-label={label}
      title={label}
      placeholder={placeholder}
      aria-invalid={draft !== undefined && !isValid(draft)}
      value={draft ?? (value === undefined ? '' : Number(value.toPrecision(value < 1e4 ? 4 : 7)))}
      onChange={({ target: { value: text } }) => {
        setDraft(text);
        if (isValid(text)) text === '' ? onEmpty?.() : onValue(Number(text));
      }}
      onBlur={() => setDraft(undefined)}
    />
  );
}
