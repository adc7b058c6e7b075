import type { Rgb } from '@roentgen/render';
import type { HTMLAttributes, ReactElement } from 'react';
import { theme } from '../theme.ts';

interface RampProps extends HTMLAttributes<HTMLDivElement> {
  low: string;
  high: string;
  colors: readonly Rgb[];
}

/** The body of a colour bar. */
export const Ramp = ({ low, high, colors, style, ...rest }: RampProps): ReactElement => (
  <div {...rest} style={{ display: 'grid', gridTemplateRows: 'auto 1fr auto', gap: 2, ...style }}>
    <span>{high}</span>
    <div
      style={{
        width: 10,
        background: `linear-gradient(to top, ${colors.map((color) => `rgb(${color.join()})`)})`,
        outline: `1px solid ${theme.border}`,
      }}
    />
    <span>{low}</span>
  </div>
);
