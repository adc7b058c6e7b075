import { planeIntersection } from '@roentgen/image';
import type { ReactElement } from 'react';
import { useViewTransform } from '../../hooks/use-store.ts';
import { useViewport } from '../../hooks/use-viewport.ts';
import type { ViewportStore } from '../../store/types.ts';
import { cover, theme } from '../../theme.ts';

export interface ReferenceLinesProps {
  /** The stores of the other viewports. This viewport's own may be among them. */
  stores: readonly ViewportStore[];
  /** A CSS colour. The accent by default. */
  color?: string;
}

function Line({ store }: { store: ViewportStore }): ReactElement | null {
  const frame = useViewport(({ shown }) => shown?.frame);
  const other = useViewport(({ shown }) => shown?.frame, store);
  const transform = useViewTransform();
  // Two files that both name no frame of reference need not be of one patient.
  const ends = frame?.plane?.frameOfReferenceUid && other && planeIntersection(frame, other);
  if (!ends || !transform) return null;
  const [from, to] = ends.map(transform.toScreen);
  return <line data-reference-line="" x1={from.x} y1={from.y} x2={to.x} y2={to.y} />;
}

/** A child of a viewport that draws where the frames of other viewports cut its own. */
export function ReferenceLines({ stores, color = theme.accent }: ReferenceLinesProps): ReactElement {
  return (
    <svg aria-hidden="true" style={{ ...cover, pointerEvents: 'none', stroke: color, strokeDasharray: '6 4' }}>
      {stores.map((store, index) => (
        <Line key={index} store={store} />
      ))}
    </svg>
  );
}
