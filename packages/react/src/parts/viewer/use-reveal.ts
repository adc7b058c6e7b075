import type { FrameStack } from '@roentgen/image';
import { useEffect, useRef } from 'react';
import type { ViewportStore } from '../../store/types.ts';

/** Gives a function that goes to a frame and selects a measurement, as soon as a viewport shows the stack. */
export function useReveal(): (store: ViewportStore, stack: FrameStack, frame: number, id: string) => void {
  const waiting = useRef<() => void>(undefined);
  useEffect(() => () => waiting.current?.(), []);
  return (store, stack, frame, id) => {
    function go(): void {
      const state = store.getState();
      if (state.stack !== stack || state.status === 'loading') return;
      waiting.current?.();
      state.update({ frame, playing: false });
      state.select(id);
    }
    waiting.current?.();
    waiting.current = store.subscribe(go);
    go();
  };
}
