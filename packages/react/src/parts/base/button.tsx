import type { ComponentProps, ReactElement } from 'react';
import { withRef } from '../../with-ref.ts';
import { classes } from './part.tsx';

export interface ToolbarButtonProps extends ComponentProps<'button'> {
  /** Its name and tooltip. With no children, it is also shown. */
  label: string;
  /** Makes it a toggle. */
  pressed?: boolean;
}

/** A button in the look of the parts. A disabled one can still be reached and read by keyboard. */
export const ToolbarButton = /* @__PURE__ */ withRef(function ToolbarButton(props: ToolbarButtonProps): ReactElement {
  const { label, pressed, disabled, className, children, onClick, ...rest } = props;
  return (
    <button
      type="button"
      aria-label={children ? label : undefined}
      title={children ? label : undefined}
      aria-pressed={pressed}
      aria-disabled={disabled || undefined}
      data-text={children ? undefined : ''}
      {...rest}
      className={classes('roentgen-button', className)}
      onClick={disabled ? undefined : onClick}
    >
      {children ?? label}
    </button>
  );
});
