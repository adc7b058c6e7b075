// Which series each pane of the viewer holds, and which pane is the active one.
import type { Series } from '@roentgen/image';
import { useEffect, useRef, useState } from 'react';
import { useBeforePaint, useLatest } from '../../hooks/use-latest.ts';
import { useViewport } from '../../hooks/use-viewport.ts';
import { settingsAfter } from '../../store/internals.ts';
import { internalsOf } from '../../store/state.ts';
import { tracksOf } from '../../store/tracks.ts';
import type { ViewportStore } from '../../store/types.ts';
import type { ViewerLayout } from './bars.tsx';

type Placed = readonly (Series | undefined)[];

/** Drops the series that are no longer open, and fills the visible panes with those not yet placed. */
function fill(placed: Placed, open: readonly Series[], visible: readonly number[]): Placed {
  const kept = placed.map((series) => (series && open.includes(series) ? series : undefined));
  const spare = open.filter((series) => !kept.includes(series)).sort((a, b) => +a.localizer - +b.localizer);
  const filled = kept.map((series, at) => series ?? (visible.includes(at) ? spare.shift() : undefined));
  return filled.every((series, at) => series === placed[at]) ? placed : filled;
}

/** One viewport enlarges the active one, and going back finds the others as they were. */
const panesOf = (layout: ViewerLayout, active: number): number[] =>
  layout === 'quad' ? [0, 1, 2, 3] : layout === 'double' ? (active < 2 ? [0, 1] : [2, 3]) : [active];

interface Panes {
  active: number;
  /** The pane that the reader last picked, which is ahead of `active` while a parent is late. */
  wanted: number;
  visible: number[];
  placed: Placed;
  /** Makes a pane the active one, with a series or with the one that it holds. */
  select(at: number, series?: Series): void;
}

interface PaneOptions {
  series?: Series | null;
  onSeriesChange?(series: Series | null): void;
  onFrameChange?(frame: number, series: Series): void;
  open: readonly Series[];
  layout: ViewerLayout;
  startFrame?(series: Series): number;
}

/** A pane keeps its settings while it is hidden, and they start again with a new series. */
export function usePanes(stores: readonly ViewportStore[], options: PaneOptions): Panes {
  const { open, layout, startFrame } = options;
  const latest = useLatest(options);
  const [chosen, setChosen] = useState({ active: 0, placed: stores.map(() => undefined) as Placed });
  /** What the reader has picked and a parent that controls `series` has yet to grant, the oldest first. */
  const [asked, setAsked] = useState<{ at: number; series: Series | null }[]>([]);
  const controlled = options.series && open.includes(options.series) ? options.series : undefined;
  const put = ({ placed }: typeof chosen, at: number, series?: Series | null): typeof chosen => ({
    active: at,
    placed: placed.map((old, i) => (i === at ? (series ?? old) : old)),
  });

  let next = open.length === 0 && chosen.active > 0 ? { ...chosen, active: 0 } : chosen;
  const granted = asked.findIndex(({ series }) => series === options.series);
  if (granted >= 0) {
    next = put(next, asked[granted].at, controlled);
    setAsked(asked.slice(granted + 1));
  } else if (controlled && controlled !== next.placed[next.active]) {
    const holder = panesOf(layout, next.active).find((at) => next.placed[at] === controlled);
    next = put(next, holder ?? next.active, controlled);
    setAsked([]);
  }
  const { active } = next;
  const visible = panesOf(layout, active);
  const placed = fill(next.placed, open, visible);
  if (placed !== chosen.placed || active !== chosen.active) setChosen({ active, placed });

  const started = useRef<Placed>([]);
  useBeforePaint(() => {
    for (const [at, series] of placed.entries()) {
      if (series === started.current[at]) continue;
      if (started.current[at]) {
        // The parent of a controlled list is asked too, since the viewer and not the parent has changed the series.
        stores[at].getState().update({ measurements: settingsAfter(stores[at], 'file').measurements });
        internalsOf(stores[at]).resetForNewFile();
      }
      if (series) stores[at].setState({ frame: startFrame?.(series) ?? 0, colorMap: 'gray', frameRate: null });
    }
    started.current = placed;
  }, [placed]);

  const current = placed[active] ?? null;
  const reported = useRef<Series | null>(null);
  useEffect(() => {
    if (current !== reported.current && current !== latest.current.series) latest.current.onSeriesChange?.(current);
    reported.current = current;
  }, [current, latest]);

  const store = stores[active];
  useEffect(() => {
    let last: number | undefined;
    function report(): void {
      const { shown, stack } = store.getState();
      if (!current || !shown || stack !== current || shown.index === last) return;
      last = shown.index;
      latest.current.onFrameChange?.(last, current);
    }
    report();
    return store.subscribe(report);
  }, [store, current, latest]);

  function select(at: number, picked?: Series): void {
    const series = picked ?? placed[at] ?? null;
    const last = asked.at(-1);
    if (!controlled || (series === controlled && !last)) setChosen((now) => put(now, at, picked));
    // A press on a pane also moves focus to it, and must ask only once.
    else if (picked || last?.at !== at) {
      setAsked([...asked, { at, series }]);
      latest.current.onSeriesChange?.(series);
    }
  }
  return { active, wanted: asked.at(-1)?.at ?? active, visible, placed, select };
}

/** The repeat that a pane is on, for the three planes to show and to change while they stand in for it. */
export function usePaneRepeat(store: ViewportStore, series: Series | undefined): [number, (repeat: number) => void] {
  const repeats = series?.repeats ?? [];
  const current = useViewport(({ frame }) => series && tracksOf({ stack: series, frame }).repeat, store);
  function setRepeat(repeat: number): void {
    const position = current?.frameIndices?.indexOf(store.getState().frame) ?? 0;
    const indices = repeats[repeat].frameIndices;
    store.setState({ frame: indices?.[position] ?? indices?.find((index) => index !== undefined) ?? 0 });
  }
  return [current ? repeats.indexOf(current) : 0, setRepeat];
}
