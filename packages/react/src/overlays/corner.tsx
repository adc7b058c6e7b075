import type { HTMLAttributes, ReactElement, Ref } from 'react';
import { overlayText } from '../theme.ts';
import { withRef } from '../with-ref.ts';

export interface CornerProps extends HTMLAttributes<HTMLDivElement> {
  at: 'top-left' | 'top-right' | 'bottom-left' | 'bottom-right';
  ref?: Ref<HTMLDivElement>;
}

/** Text in a corner of the viewport. The pointer passes through it. */
export const Corner = /* @__PURE__ */ withRef(function Corner({ at, style, ...rest }: CornerProps): ReactElement {
  const [edge, side] = at.split('-') as ['top' | 'bottom', 'left' | 'right'];
  return (
    <div
      data-corner={at}
      {...rest}
      // The right side leaves room for the scrollbar, and each side for the letter and the scale between them.
      style={{
        ...overlayText,
        [edge]: 8,
        [side]: side === 'left' ? 10 : 18,
        maxWidth: 'calc(50% - 36px)',
        textAlign: side,
        ...style,
      }}
    />
  );
});

export function Line({ children }: { children?: string | false | null }): ReactElement | null {
  return children ? <div style={{ overflow: 'hidden', textOverflow: 'ellipsis' }}>{children}</div> : null;
}
