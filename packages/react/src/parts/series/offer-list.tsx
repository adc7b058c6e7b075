import type { ReactElement } from 'react';
import { theme } from '../../theme.ts';
import { tint } from '../base/base-styles.ts';
import { Icon } from '../base/icons.tsx';
import { joinWithDots, seriesName } from '../base/text.ts';
import { type AllLabels, usePartLabels } from '../base/use-part-labels.ts';
import { byHeight, kindOfOffer, type Offer } from './offers.ts';

export interface OfferListProps {
  label: string;
  offers: readonly Offer[];
  /** The layers that are on. Any that are not among `offers` stay on. */
  layers: readonly Offer[];
  onChange(layers: Offer[]): void;
}

export const offerStyles = (): string => `
.roentgen-offer {
  display: flex; align-items: center; gap: 8px; width: 100%; min-height: 28px; margin: 0; padding: 2px 6px; border: 0;
  border-radius: 6px; background: none; color: inherit; font: inherit; text-align: start; cursor: pointer;
}
@media (pointer: coarse) { .roentgen-offer { min-height: 40px } }
@media (hover: hover) { .roentgen-offer:hover { background: ${tint(theme.text, 7)} } }
.roentgen-offer > svg { flex: none; color: ${theme.muted} }
.roentgen-offer > span { min-width: 0 }
.roentgen-offer .roentgen-muted { font-size: .92em }
.roentgen-offer[aria-pressed=true], .roentgen-offer[aria-pressed=true] > svg { color: ${theme.accent} }
`;

const kindText = (offer: Offer, labels: AllLabels): string => labels.layerKind(kindOfOffer(offer) ?? 'image');

export const offerName = (offer: Offer, labels: AllLabels): string =>
  'kind' in offer ? offer.description || kindText(offer, labels) : seriesName(offer, labels);

/** A toggle for each thing that can be laid over a series. */
export function OfferList({ label, offers, layers, onChange }: OfferListProps): ReactElement {
  const labels = usePartLabels();
  return (
    <ul className="roentgen-list roentgen-offers" aria-label={label}>
      {offers.map((offer, index) => {
        const on = layers.includes(offer);
        const [name, kind] = [offerName(offer, labels), kindText(offer, labels)];
        return (
          <li key={index}>
            <button
              type="button"
              className="roentgen-offer"
              aria-pressed={on}
              title={joinWithDots(name, kind !== name && kind)}
              onClick={() => onChange(on ? layers.filter((each) => each !== offer) : [...layers, offer].sort(byHeight))}
            >
              <Icon name={on ? 'layerOn' : 'layers'} size={18} />
              <span>
                <span className="roentgen-line">{name}</span>{' '}
                {kind !== name && <span className="roentgen-line roentgen-muted">{kind}</span>}
              </span>
            </button>
          </li>
        );
      })}
    </ul>
  );
}
