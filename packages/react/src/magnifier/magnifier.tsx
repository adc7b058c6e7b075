import type { ReactElement } from 'react';
import { useLazyOverlay } from '../hooks/use-lazy-overlay.tsx';
import { useSelection } from '../hooks/use-store.ts';
import { lazy } from '../lazy.ts';

const lensCode = /* @__PURE__ */ lazy(() => import('./lens.tsx'));

/** Fetches the lens once its tool is chosen or used. */
export function Magnifier(): ReactElement | null {
  const needed = useSelection(({ tool, lens }) => tool === 'magnifier' || !!lens);
  return useLazyOverlay(lensCode, needed, ({ Lens }) => <Lens />);
}
