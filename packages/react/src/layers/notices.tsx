import type { CSSProperties, ReactElement } from 'react';
import { useSelection } from '../hooks/use-store.ts';
import { useFullLabels } from '../labels.ts';
import { appearLate } from '../overlays/messages.tsx';
import { theme } from '../theme.ts';
import { layerLabels } from './labels.ts';

const notice: CSSProperties = {
  padding: '3px 9px',
  borderRadius: 4,
  background: theme.surface,
  overflowWrap: 'anywhere',
};

/** Says which layers are not on the picture, and why. One that is silently missing would read as no finding. */
export function LayerNotices(): ReactElement | null {
  const labels = useFullLabels(layerLabels);
  const layers = useSelection(({ layers, shown }) => (shown && layers) || undefined);
  const missing = layers?.flatMap((layer, i) =>
    layer.status !== 'ready' && layer.style.visible ? { ...layer, name: layer.name || labels.layerName(i + 1) } : [],
  );
  if (!missing?.length) return null;
  return (
    <div
      data-layer-notices
      style={{
        position: 'absolute',
        top: 'min(72px, 22%)',
        left: 10,
        right: 18,
        display: 'grid',
        gap: 4,
        justifyItems: 'start',
        pointerEvents: 'none',
      }}
    >
      {missing.map(({ id, name, error }) =>
        error ? (
          <div key={id} role="alert" style={{ ...notice, maxWidth: '60ch' }}>
            {/* The reason can be folded away, off the image. */}
            <details open data-roentgen-control>
              <summary style={{ color: theme.warning, cursor: 'pointer', pointerEvents: 'auto' }}>
                {labels.layerNotShown(name)}
              </summary>
              {labels.errorMessage(error)}
            </details>
          </div>
        ) : (
          <div key={`${id} loading`} ref={appearLate} style={{ ...notice, color: theme.muted }}>
            {labels.layerLoading(name)}
          </div>
        ),
      )}
    </div>
  );
}
