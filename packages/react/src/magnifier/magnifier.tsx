import type { ReactElement } from 'react';
import { useCode } from '../hooks/use-code.ts';
import { useSelection } from '../hooks/use-store.ts';
import { Failure } from '../overlays/failure.tsx';

const load = () => import('./lens.tsx');

/** Fetches the lens once its tool is chosen or used. */
export function Magnifier(): ReactElement | null {
  const needed = useSelection(({ tool, lens }) => tool === 'magnifier' || !!lens);
  const [code, error] = useCode(needed, load);
  if (!needed) return null;
  return code ? <code.Lens /> : <Failure error={error} />;
}
