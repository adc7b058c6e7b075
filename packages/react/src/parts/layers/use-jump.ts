import type { Layer } from '@roentgen/objects';
import { useCallback, useEffect, useRef, useState } from 'react';
import { toError } from '../../engine/errors.ts';
import type { LayerHandle } from '../../store/restyle.ts';

/** Why the viewport did not go to a segment. With no error, the segment is on none of its frames. */
export interface Miss {
  segment: number;
  error?: Error;
}

/** Takes a viewport to a segment of one of its layers. False if the segment is on none of its frames. */
export async function goToSegment({ store, id }: LayerHandle, segment: number, signal?: AbortSignal): Promise<boolean> {
  const { stack, layers } = store.getState();
  const { layer, style } = layers?.find((each) => each.id === id) ?? {};
  const found = await layer?.findSegment?.(segment, { stack: stack ?? undefined, style, signal });
  if (signal?.aborted || store.getState().stack !== stack) return true;
  // A copy, since three planes follow a target that is new, and the reader may ask for one place twice.
  if (found?.position) store.setState({ target: [...found.position] });
  if (found?.frame !== undefined) store.getState().update({ frame: found.frame, playing: false });
  return found?.frame !== undefined;
}

/** Gives a function that takes the viewport to a segment, and how the last call failed. */
export function useJump({ store, id }: LayerHandle, layer: Layer): [jump: (segment: number) => void, miss?: Miss] {
  const [miss, setMiss] = useState<Miss>();
  const running = useRef<AbortController>(undefined);
  useEffect(() => () => running.current?.abort(), [store, layer]);

  const jump = useCallback(
    async (segment: number): Promise<void> => {
      running.current?.abort();
      running.current = new AbortController();
      const { signal } = running.current;
      setMiss(undefined);
      try {
        if (!(await goToSegment({ store, id }, segment, signal))) setMiss({ segment });
      } catch (thrown) {
        if (!signal.aborted) setMiss({ segment, error: toError(thrown) });
      }
    },
    [store, id],
  );
  return [jump, miss];
}
