import { Fragment, type ReactElement, type RefObject, useEffect, useRef } from 'react';
import { useLatest } from '../../hooks/use-latest.ts';
import { ToolbarButton } from '../base/button.tsx';
import { Icon } from '../base/icons.tsx';
import { usePartLabels } from '../base/use-part-labels.ts';

/** Calls `open` on `?`, pressed in an element or while nothing on the page has focus. */
export function useHelpKey(ref: RefObject<HTMLElement | null>, open: () => void): void {
  const latest = useLatest(open);
  useEffect(() => {
    const root = ref.current;
    if (!root) return;
    const page = root.ownerDocument;
    function onKeyDown(event: KeyboardEvent): void {
      const [target] = event.composedPath() as Element[];
      if (event.key !== '?' || event.defaultPrevented || !(target === page.body || root?.contains(target))) return;
      if (target.closest('input:not([type=range]),textarea,[contenteditable]')) return;
      event.preventDefault();
      latest.current();
    }
    page.addEventListener('keydown', onKeyDown);
    return () => page.removeEventListener('keydown', onKeyDown);
  }, [ref, latest]);
}

export function Shortcuts({ onClose }: { onClose(): void }): ReactElement {
  const labels = usePartLabels();
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => {
    if (!dialog.current?.open) dialog.current?.showModal?.();
  }, []);
  return (
    <dialog ref={dialog} className="roentgen-shortcuts" aria-label={labels.shortcuts} closedby="any" onClose={onClose}>
      <div className="roentgen-title">
        <b>{labels.shortcuts}</b>
        <ToolbarButton label={labels.close} onClick={() => dialog.current?.close()}>
          <Icon name="close" />
        </ToolbarButton>
      </div>
      <div>
        {Object.entries(labels.shortcutList).map(([title, pairs]) => (
          <section key={title}>
            <b className="roentgen-muted">{title}</b>
            <dl>
              {pairs.map(([keys, action]) => (
                <Fragment key={keys}>
                  <dt>
                    <kbd>{keys}</kbd>
                  </dt>
                  <dd>{action}</dd>
                </Fragment>
              ))}
            </dl>
          </section>
        ))}
      </div>
    </dialog>
  );
}
