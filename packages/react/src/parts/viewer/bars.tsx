import type { Slab } from '@roentgen/image';
import type { ReactElement, ReactNode } from 'react';
import { useViewport } from '../../hooks/use-viewport.ts';
import type { ViewportStore } from '../../store/types.ts';
import { ToolbarButton } from '../base/button.tsx';
import { Icon } from '../base/icons.tsx';
import { slabText } from '../base/text.ts';
import { usePartLabels } from '../base/use-part-labels.ts';
import { Menu } from '../toolbar/menus.tsx';
import { DEFAULT_ITEMS, Toolbar, type ToolbarProps } from '../toolbar/toolbar.tsx';
import type { ListedPanel } from './panel.tsx';

export type ViewerLayout = 'single' | 'double' | 'quad' | 'planes';

const SLABS: readonly Slab[] = [
  { mode: 'mean', thickness: 5 },
  { mode: 'mean', thickness: 10 },
  { mode: 'maximum', thickness: 10 },
  { mode: 'maximum', thickness: 30 },
  { mode: 'maximum', thickness: Infinity },
  { mode: 'minimum', thickness: 10 },
];

interface BarsProps {
  store: ViewportStore;
  items?: ToolbarProps['items'];
  layout: ViewerLayout;
  setLayout(layout: ViewerLayout): void;
  linked: boolean;
  setLinked(linked: boolean): void;
  slab: Slab | null;
  setSlab(slab: Slab | null): void;
  panels: readonly ListedPanel[];
  panel: ListedPanel | undefined;
  setPanel(id: string | null): void;
  onHelp(): void;
  children: ReactNode;
}

function PanelButton(
  props: Pick<BarsProps, 'store' | 'setPanel'> & { panel: ListedPanel; open: boolean },
): ReactElement {
  const { panel, open } = props;
  const count = useViewport(() => panel.count?.(), props.store);
  return (
    <ToolbarButton
      data-panel={panel.id}
      label={count ? `${panel.label} (${count})` : panel.label}
      pressed={open}
      onClick={() => props.setPanel(open ? null : panel.id)}
    >
      {panel.icon && (
        <>
          {panel.icon}
          {!!count && <span className="roentgen-badge" data-count={count > 99 ? '99+' : count} />}
        </>
      )}
    </ToolbarButton>
  );
}

/** The viewer's two toolbars: one for the active viewport, and one for the layout and the panels. */
export function Bars(props: BarsProps): ReactElement {
  const { store, items = DEFAULT_ITEMS, layout, linked, slab, panels, panel } = props;
  const labels = usePartLabels();
  return (
    <div className="roentgen-bars">
      <Toolbar store={store} items={layout === 'planes' ? ['crosshair', ...items] : items} />
      <Toolbar store={store} items={[]} aria-label={labels.viewerBar}>
        {layout === 'planes' ? (
          <Menu
            label={labels.slab}
            names={[labels.noSlab, ...SLABS.map((each) => slabText(each, labels))]}
            value={slab ? SLABS.indexOf(slab) + 1 : 0}
            onPick={(index) => props.setSlab(SLABS[index - 1] ?? null)}
          />
        ) : (
          <ToolbarButton
            label={labels.linkViewports}
            pressed={linked}
            disabled={layout === 'single'}
            onClick={() => props.setLinked(!linked)}
          >
            <Icon name="link" />
          </ToolbarButton>
        )}
        {(['single', 'double', 'quad', 'planes'] as const).map((name) => (
          <ToolbarButton
            key={name}
            label={labels[`${name}Layout`]}
            pressed={layout === name}
            onClick={() => props.setLayout(name)}
          >
            <Icon name={name} />
          </ToolbarButton>
        ))}
        <hr aria-orientation="vertical" />
        {panels.map((each) => (
          <PanelButton key={each.id} panel={each} store={store} open={each === panel} setPanel={props.setPanel} />
        ))}
        {props.children}
        <ToolbarButton label={labels.shortcuts} aria-haspopup="dialog" aria-keyshortcuts="?" onClick={props.onHelp}>
          <Icon name="help" />
        </ToolbarButton>
      </Toolbar>
    </div>
  );
}
