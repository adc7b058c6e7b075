import { builtInShapes } from '@roentgen/measure';
import { type KeyboardEvent, type ReactElement, useRef, useState } from 'react';
import { useBeforePaint } from '../../hooks/use-latest.ts';
import { useViewport } from '../../hooks/use-viewport.ts';
import { textFor } from '../../labels.ts';
import type { ViewportStore } from '../../store/types.ts';
import { theme } from '../../theme.ts';
import { tint } from '../base/base-styles.ts';
import { ToolbarButton } from '../base/button.tsx';
import { Icon, PathIcon } from '../base/icons.tsx';
import { usePartLabels } from '../base/use-part-labels.ts';

export const menuStyles = (): string => `
.roentgen-toolbar > [aria-haspopup=menu] { gap: 0; padding-inline-end: 0 }
.roentgen-toolbar > [data-active] { background: ${tint(theme.accent, 18)}; color: ${theme.accent} }
.roentgen-menu {
  position: fixed; inset: auto; z-index: 9; max-height: 100vh; margin: 0; padding: 4px; overflow: auto; border-radius: 8px;
  border: 1px solid ${theme.border}; background: ${theme.surface}; color: inherit;
}
.roentgen-menu > * { display: flex; justify-content: start; gap: 10px; padding: 0 10px }
.roentgen-menu > [aria-checked=true] { color: ${theme.accent} }
`;

/** The top layer is not clipped by a toolbar that scrolls. The menu opens upwards where there is no room below. */
function showBy(menu: HTMLElement, button: HTMLElement): void {
  menu.showPopover?.();
  const { left, top, bottom } = button.getBoundingClientRect();
  const { clientWidth, clientHeight } = menu.ownerDocument.documentElement;
  const height = menu.offsetHeight;
  menu.style.left = `${Math.max(0, Math.min(left, clientWidth - menu.offsetWidth))}px`;
  menu.style.top = `${bottom + height > clientHeight ? Math.max(0, top - height) : bottom}px`;
  (menu.querySelector<HTMLElement>('[aria-checked=true]') ?? (menu.firstChild as HTMLElement | null))?.focus();
}

/** One button for the built-in shapes that have none of their own among `items`. */
export function ShapeMenu({ store, items }: { store: ViewportStore; items: readonly unknown[] }): ReactElement {
  const labels = usePartLabels();
  const tool = useViewport((state) => state.tool, store);
  const [open, setOpen] = useState(false);
  const [button, menu] = [useRef<HTMLButtonElement>(null), useRef<HTMLDivElement>(null)];
  const shapes = Object.entries(builtInShapes).filter(([type]) => !items.includes(type));
  const active = shapes.find(([type]) => type === tool)?.[1];
  useBeforePaint(() => {
    if (menu.current && button.current) showBy(menu.current, button.current);
  }, [open]);

  function close(): void {
    button.current?.focus();
    setOpen(false);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { key, currentTarget, target } = event;
    const all = [...currentTarget.children] as HTMLElement[];
    const at = all.indexOf(target as HTMLElement);
    const to = { ArrowDown: (at + 1) % all.length, ArrowUp: at - 1, Home: 0, End: -1 }[key];
    if (to !== undefined) all.at(to)?.focus();
    else if (key === 'Enter' || key === ' ') all[at]?.click();
    else if (key === 'Escape' || key === 'Tab') close();
    else return;
    if (key !== 'Tab') event.preventDefault();
  }

  return (
    <>
      <ToolbarButton
        ref={button}
        label={labels.moreShapes + (active ? `: ${textFor(active.name, labels)}` : '')}
        aria-haspopup="menu"
        aria-expanded={open}
        data-active={active && ''}
        // Safari gives a button no focus, so the menu would close on the press and open again on the click.
        onMouseDown={(event) => event.preventDefault()}
        onClick={() => (open ? close() : setOpen(true))}
        onKeyDown={(event) => {
          if (event.key !== 'ArrowDown') return;
          event.preventDefault();
          setOpen(true);
        }}
      >
        <PathIcon path={active?.icon ?? 'M4 11l4-7 4 7zM14 4h6v6h-6zM12 13a4 4 0 1 0 0 8a4 4 0 0 0 0-8'} />
        <Icon name="expand" size={14} />
      </ToolbarButton>
      {open && (
        <div
          ref={menu}
          role="menu"
          popover={button.current?.showPopover && 'manual'}
          aria-label={labels.moreShapes}
          className="roentgen-menu"
          onKeyDown={onKeyDown}
          onBlur={({ currentTarget, relatedTarget }) => currentTarget.contains(relatedTarget) || setOpen(false)}
        >
          {shapes.map(([type, { name, icon = '' }]) => (
            // biome-ignore lint/a11y/useKeyWithClickEvents: the menu handles the keys
            <div
              key={type}
              role="menuitemradio"
              aria-checked={type === tool}
              tabIndex={-1}
              className="roentgen-button"
              onClick={() => {
                close();
                store.getState().update({ tool: type });
              }}
            >
              <PathIcon path={icon} />
              {textFor(name, labels)}
            </div>
          ))}
        </div>
      )}
    </>
  );
}
