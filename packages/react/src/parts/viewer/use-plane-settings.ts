import type { Series } from '@roentgen/image';
import { fittedView } from '@roentgen/render';
import { useBeforePaint } from '../../hooks/use-latest.ts';
import { isSegmenting } from '../../segmenting/lazy.ts';
import { share } from '../../store/link.ts';
import type { ViewportStore } from '../../store/types.ts';
import { PLANES } from '../planes/planes.ts';
import type { ViewerStores } from './stores.ts';

/** Hands the active pane's settings to the three planes, for as long as they stand in for it. */
export function usePlaneSettings(
  stores: ViewerStores,
  pane: ViewportStore,
  series: Series | undefined,
  inPlanes: boolean,
): void {
  useBeforePaint(() => {
    const { tool, update } = stores.panes[0].getState();
    // A reader who is segmenting turns to the planes to go on there.
    if (inPlanes ? !isSegmenting(tool) : tool === 'crosshair') update({ tool: inPlanes ? 'crosshair' : 'window' });
    if (!inPlanes) return;
    // A window that was chosen for the series is the one that is wanted on its planes.
    const { windowLevel, fileVoiIndex, invert, colorMap } = pane.getState();
    for (const name of PLANES) stores.planes[name].setState({ view: fittedView, playing: false });
    stores.planes.axial.setState({ windowLevel, fileVoiIndex, invert, colorMap });
  }, [inPlanes, series, stores]);

  // Both ways, so that a segment which is hidden in one layout stays hidden in the other.
  useBeforePaint(() => {
    if (inPlanes) return share([pane, stores.planes.axial], ['layerStyles']);
  }, [inPlanes, pane, stores]);
}
