// Which layers each pane of the viewer has on.
import type { Series } from '@roentgen/image';
import type { LayerOptions } from '@roentgen/objects';
import { useState } from 'react';
import { usePartLabels } from '../base/use-part-labels.ts';
import { offerName } from '../series/offer-list.tsx';
import type { Offer, Offers } from '../series/offers.ts';

export type StartLayers = (series: Series, offered: readonly Offer[]) => readonly Offer[];

interface Choice {
  at: number;
  series: Series;
  layers: readonly Offer[];
}

export interface PaneLayers {
  /** Those that are on while a pane holds a series, from the bottom up. */
  on(at: number, series: Series | undefined): Offer[];
  /** The same, for a viewport. */
  inputs(at: number, series: Series | undefined): LayerOptions[] | undefined;
  choose(at: number, series: Series, layers: readonly Offer[]): void;
}

/** A pane remembers its layers for each series, so that they go with one and come back with it. */
export function usePaneLayers({ fitting }: Offers, startLayers: StartLayers | undefined): PaneLayers {
  const labels = usePartLabels();
  const [choices, setChoices] = useState<readonly Choice[]>([]);
  if (choices.some(({ series }) => !fitting.has(series)))
    setChoices(choices.filter(({ series }) => fitting.has(series)));

  function on(at: number, series: Series | undefined): Offer[] {
    const offered = series && fitting.get(series);
    if (!offered) return [];
    const chosen = choices.find((choice) => choice.at === at && choice.series === series)?.layers;
    const wanted = chosen ?? startLayers?.(series, offered) ?? [];
    return offered.filter((offer) => wanted.includes(offer));
  }

  return {
    on,
    inputs(at, series) {
      const layers = on(at, series).map((file) => ({
        file,
        id: ('kind' in file ? file.uid : file.id) || undefined,
        name: offerName(file, labels),
      }));
      return layers.length > 0 ? layers : undefined;
    },
    choose: (at, series, layers) =>
      setChoices((old) => [...old.filter((each) => each.at !== at || each.series !== series), { at, series, layers }]),
  };
}
