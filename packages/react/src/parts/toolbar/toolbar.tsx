import { type ReactElement, useImperativeHandle, useRef, useState } from 'react';
import { toError } from '../../engine/errors.ts';
import { exportPng } from '../../export-png.ts';
import { useViewport, useViewportStore } from '../../hooks/use-viewport.ts';
import type { ViewportStore } from '../../store/types.ts';
import { theme } from '../../theme.ts';
import { ToolbarButton } from '../base/button.tsx';
import { download } from '../base/download.ts';
import { Icon } from '../base/icons.tsx';
import { Part, type RootProps } from '../base/part.tsx';
import { usePartLabels } from '../labels.ts';
import { type CommandName, commands } from './commands.ts';
import { ColorMapMenu, PresetMenu } from './menus.tsx';
import { moveFocus, useOneTabStop } from './roving-focus.ts';

/** `'|'` is a separator. */
export type ToolbarItem = CommandName | 'presets' | 'colorMap' | 'exportPng' | '|';

export interface ToolbarProps extends RootProps {
  /** The viewport that it drives. A child of a viewport needs none. */
  store?: ViewportStore;
  /** Which controls it shows, in order. Its children follow them. */
  items?: readonly ToolbarItem[];
}

// biome-ignore format: one group a line
export const DEFAULT_ITEMS: readonly ToolbarItem[] = [
  'window', 'scroll', 'pan', 'zoom', '|',
  'length', 'angle', 'ellipse', 'rectangle', 'probe', '|',
  'presets', 'colorMap', 'invert', '|',
  'rotateRight', 'flipHorizontal', 'flipVertical', 'fit', 'reset', '|',
  'undo', 'redo', 'exportPng',
];

const styles = (): string => `
:where(.roentgen-toolbar) {
  display: flex; flex-wrap: wrap; align-items: center; gap: 2px; padding: 6px 8px; background: ${theme.surface};
}
.roentgen-toolbar > hr { flex: none; width: 1px; height: 20px; margin: 0 5px; border: 0; background: ${theme.border} }
.roentgen-toolbar > select { flex: none; width: 8.6em; margin: 0 2px; padding: 0 4px; cursor: pointer }
`;

function CommandButton({ name, store }: { name: CommandName; store: ViewportStore }): ReactElement {
  const labels = usePartLabels();
  const command = commands[name];
  const [pressed, enabled] = useViewport(
    (state) => [command.pressed?.(state), command.enabled?.(state) ?? !!state.shown],
    store,
  );
  return (
    <ToolbarButton
      label={labels[command.label]}
      pressed={pressed}
      disabled={!enabled}
      onClick={() => command.run(store.getState())}
    >
      <Icon name={name} />
    </ToolbarButton>
  );
}

function ExportButton({ store }: { store: ViewportStore }): ReactElement {
  const labels = usePartLabels();
  const ready = useViewport(({ shown }) => !!shown, store);
  const [error, setError] = useState<Error>();
  function save(): void {
    // The name is not made from tags, which could name the patient.
    const name = `image-${(store.getState().shown?.index ?? 0) + 1}.png`;
    setError(undefined);
    exportPng(store, { labels }).then(
      (blob) => download(blob, name),
      (thrown) => setError(toError(thrown)),
    );
  }
  return (
    <>
      <ToolbarButton label={labels.exportPng} disabled={!ready} onClick={save}>
        <Icon name="exportPng" />
      </ToolbarButton>
      {error && (
        <span role="alert" className="roentgen-error">
          {labels.errorMessage(error)}
        </span>
      )}
    </>
  );
}

function Item({ name, store }: { name: ToolbarItem; store: ViewportStore }): ReactElement {
  if (name === '|') return <hr aria-orientation="vertical" />;
  if (name === 'presets') return <PresetMenu store={store} />;
  if (name === 'colorMap') return <ColorMapMenu store={store} />;
  if (name === 'exportPng') return <ExportButton store={store} />;
  return <CommandButton name={name} store={store} />;
}

/** Tools, presets and actions for a viewport. It is one tab stop, and the left and right arrows move within it. */
export function Toolbar({ store: given, items = DEFAULT_ITEMS, children, ref, ...rest }: ToolbarProps): ReactElement {
  const store = useViewportStore(given);
  const labels = usePartLabels();
  const root = useRef<HTMLDivElement>(null);
  useImperativeHandle(ref, () => root.current as HTMLDivElement, []);
  useOneTabStop(root);
  return (
    <Part
      role="toolbar"
      aria-label={labels.toolbar}
      data-roentgen-control=""
      {...rest}
      ref={root}
      name="toolbar"
      styles={styles}
      onKeyDown={(event) => {
        rest.onKeyDown?.(event);
        moveFocus(event, { ArrowLeft: -1, ArrowRight: 1 });
      }}
    >
      {items.map((name, index) => (
        <Item key={name === '|' ? index : name} name={name} store={store} />
      ))}
      {children}
    </Part>
  );
}
