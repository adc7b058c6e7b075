import type { ReactElement } from 'react';
import { useViewport, useViewportStore } from '../../hooks/use-viewport.ts';
import type { ViewportStore } from '../../store/types.ts';
import { withRef } from '../../with-ref.ts';
import { Part, type RootProps } from '../base/part.tsx';
import { usePartLabels } from '../base/use-part-labels.ts';
import { LayerEntry } from './layer-entry.tsx';
import { layerListStyles } from './styles.ts';

export interface LayerListProps extends RootProps<'children'> {
  /** The viewport whose layers are listed. A child of a viewport needs none. */
  store?: ViewportStore;
}

/** A viewport's layers and their segments, to show, hide, colour and go to, with each segment's volume. */
export const LayerList = /* @__PURE__ */ withRef(function LayerList({
  store: given,
  ...rest
}: LayerListProps): ReactElement {
  const store = useViewportStore(given);
  const labels = usePartLabels();
  const layers = useViewport((state) => state.layers ?? [], store);
  const ids = layers.map(({ id }) => id);
  return (
    <Part
      role="group"
      aria-label={labels.layerList}
      data-roentgen-control=""
      {...rest}
      name="layer-list"
      styles={layerListStyles}
    >
      {layers.length === 0 && <p className="roentgen-note">{labels.noLayers}</p>}
      {layers.map((layer, at) => (
        // One file may be laid on twice.
        <LayerEntry key={ids.indexOf(layer.id) === at ? layer.id : `${layer.id} ${at}`} {...layer} store={store} />
      ))}
    </Part>
  );
});
