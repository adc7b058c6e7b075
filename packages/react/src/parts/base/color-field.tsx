import type { Rgb } from '@roentgen/render';
import { type ReactElement, useEffect, useRef } from 'react';
import { hexOf, rgbOf } from '../layers/colors.ts';

/** Tells only of the colour that is chosen. React's `onChange` comes for each move in the picker, and each would be a step of undo. */
export function ColorField({
  label,
  color,
  onPick,
}: {
  label: string;
  color: Rgb;
  onPick(color: Rgb): void;
}): ReactElement {
  const picker = useRef<HTMLInputElement>(null);
  const hex = hexOf(color);
  useEffect(() => {
    if (picker.current) picker.current.value = hex;
  }, [hex]);
  useEffect(() => {
    const input = picker.current;
    if (input) input.onchange = () => onPick(rgbOf(input.value));
  });
  return <input ref={picker} type="color" aria-label={label} title={label} />;
}
