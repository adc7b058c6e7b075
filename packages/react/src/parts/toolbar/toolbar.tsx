import { findShape } from '@roentgen/measure';
import { type ReactElement, type ReactNode, useImperativeHandle, useRef, useState } from 'react';
import { toError } from '../../engine/errors.ts';
import { exportPng } from '../../export-png.ts';
import { useViewport, useViewportStore } from '../../hooks/use-viewport.ts';
import { textFor } from '../../labels.ts';
import type { ToolName } from '../../store/settings.ts';
import { intendedState } from '../../store/state.ts';
import type { ViewportState, ViewportStore } from '../../store/types.ts';
import { theme } from '../../theme.ts';
import { withRef } from '../../with-ref.ts';
import { ToolbarButton } from '../base/button.tsx';
import { download } from '../base/download.ts';
import { Icon, PathIcon } from '../base/icons.tsx';
import { Part, type RootProps } from '../base/part.tsx';
import { usePartLabels } from '../base/use-part-labels.ts';
import { type CommandName, commands, tool } from './commands.ts';
import { ColorMapMenu, PresetMenu } from './menus.tsx';
import { moveFocus, useOneTabStop } from './roving-focus.ts';
import { menuStyles, ShapeMenu } from './shape-menu.tsx';

/** `'|'` is a separator. */
export type ToolbarItem = CommandName | 'presets' | 'colorMap' | 'moreShapes' | 'exportPng' | '|';

/** A button of the app's own. */
export interface ToolbarAction {
  /** Its text, or with an icon its name and tooltip. */
  label: string;
  icon?: ReactNode;
  action(state: ViewportState, store: ViewportStore): void;
  /** Makes it a toggle. */
  pressed?(state: ViewportState): boolean;
  /** By default, while an image is shown. */
  enabled?(state: ViewportState): boolean;
}

export interface ToolbarProps extends RootProps {
  /** The viewport that it drives. A child of a viewport needs none. */
  store?: ViewportStore;
  /** Which controls it shows, in order: its own, the app's tools and shapes by name, and actions. Its children follow them. */
  items?: readonly (ToolbarItem | ToolName | ToolbarAction)[];
}

// biome-ignore format: one group a line
export const DEFAULT_ITEMS: readonly ToolbarItem[] = [
  'window', 'scroll', 'pan', 'zoom', 'magnifier', '|',
  'length', 'angle', 'ellipse', 'rectangle', 'probe', 'moreShapes', '|',
  'presets', 'colorMap', 'invert', '|',
  'rotateRight', 'flipHorizontal', 'flipVertical', 'fit', 'reset', '|',
  'undo', 'redo', 'exportPng',
];

const styles = (): string => `
:where(.roentgen-toolbar) {
  display: flex; flex-wrap: wrap; align-items: center; gap: 2px; padding: 6px 8px; background: ${theme.surface};
}
.roentgen-toolbar > hr { flex: none; width: 1px; height: 20px; margin: 0 5px; border: 0; background: ${theme.border} }
.roentgen-toolbar [data-text] { margin: 0 2px }
.roentgen-toolbar > select { flex: none; width: 8.6em; margin: 0 2px; padding: 0 4px; cursor: pointer }
${menuStyles()}`;

function ActionButton({ item, store }: { item: ToolbarAction; store: ViewportStore }): ReactElement {
  const [pressed, enabled] = useViewport(
    (state) => [item.pressed?.(state), item.enabled?.(state) ?? !!state.shown],
    store,
  );
  return (
    <ToolbarButton
      label={item.label}
      pressed={pressed}
      disabled={!enabled}
      onClick={() => item.action(intendedState(store), store)}
    >
      {item.icon}
    </ToolbarButton>
  );
}

/** A built-in button, or else the button of the app's shape or tool of that name. */
function NamedButton({ name, store }: { name: string; store: ViewportStore }): ReactElement {
  const labels = usePartLabels();
  const shape = useViewport(({ shapes }) => findShape(name, shapes), store);
  const { label, icon, run, ...rest } = Object.hasOwn(commands, name)
    ? commands[name as CommandName]
    : tool(name, shape?.name ?? name, shape?.icon);
  const item = {
    ...rest,
    label: textFor(label, labels),
    icon: icon ? <PathIcon path={icon} /> : undefined,
    action: run,
  };
  return <ActionButton item={item} store={store} />;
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

interface ItemProps {
  item: string | ToolbarAction;
  items: readonly unknown[];
  store: ViewportStore;
}

function Item({ item, items, store }: ItemProps): ReactElement {
  if (typeof item !== 'string') return <ActionButton item={item} store={store} />;
  if (item === '|') return <hr aria-orientation="vertical" />;
  if (item === 'presets') return <PresetMenu store={store} />;
  if (item === 'colorMap') return <ColorMapMenu store={store} />;
  if (item === 'moreShapes') return <ShapeMenu store={store} items={items} />;
  if (item === 'exportPng') return <ExportButton store={store} />;
  return <NamedButton name={item} store={store} />;
}

/** Tools, presets and actions for a viewport. It is one tab stop, and the left and right arrows move within it. */
export const Toolbar = /* @__PURE__ */ withRef(function Toolbar({
  store: given,
  items = DEFAULT_ITEMS,
  children,
  ref,
  ...rest
}: ToolbarProps): ReactElement {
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
      {items.map((item, index) => (
        <Item key={item === '|' || typeof item !== 'string' ? index : item} {...{ item, items, store }} />
      ))}
      {children}
    </Part>
  );
});
