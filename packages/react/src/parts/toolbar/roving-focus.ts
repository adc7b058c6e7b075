import { type KeyboardEvent, type RefObject, useEffect } from 'react';

const controlsOf = (root: HTMLElement): HTMLElement[] => [
  ...root.querySelectorAll<HTMLElement>('button:not(:disabled), select:not(:disabled)'),
];

/** Makes the controls in an element one tab stop, the last that had focus, as in the ARIA toolbar pattern. */
export function useOneTabStop(ref: RefObject<HTMLElement | null>): void {
  useEffect(() => {
    const root = ref.current;
    if (!root) return;
    let stop: EventTarget | null | undefined;
    const mark = (event?: unknown): void => {
      const controls = controlsOf(root);
      stop = [(event as Event | undefined)?.target, stop, controls[0]].find((it) =>
        controls.includes(it as HTMLElement),
      );
      for (const control of controls) control.tabIndex = control === stop ? 0 : -1;
    };
    mark();
    const observer = new MutationObserver(mark);
    observer.observe(root, { childList: true, subtree: true });
    root.addEventListener('focusin', mark);
    return () => {
      observer.disconnect();
      root.removeEventListener('focusin', mark);
    };
  }, [ref]);
}

/** Moves focus among an element's controls by Home, End and the given arrows. */
export function moveFocus(event: KeyboardEvent<HTMLElement>, steps: Readonly<Record<string, number>>): void {
  if (event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey) return;
  const controls = controlsOf(event.currentTarget);
  const at = controls.indexOf(event.target as HTMLElement);
  const mirrored = /Left|Right/.test(event.key) && getComputedStyle(event.currentTarget).direction === 'rtl';
  const to = { Home: 0, End: -1 }[event.key] ?? (at + steps[event.key] * (mirrored ? -1 : 1)) % controls.length;
  if (at < 0 || Number.isNaN(to)) return;
  event.preventDefault();
  controls.at(to)?.focus();
}
