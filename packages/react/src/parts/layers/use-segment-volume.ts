import { untilAborted } from '@roentgen/core/internal';
import type { FrameStack } from '@roentgen/image';
import type { Layer } from '@roentgen/objects';
import { useEffect, useMemo, useState } from 'react';
import { toError } from '../../engine/errors.ts';

/** In millilitres. It has neither member for a segment with no volume, such as a point. */
export interface SegmentVolume {
  value?: number;
  error?: Error;
}

/** The volumes of a layer's segments, and all that they depend on. */
export interface Volumes {
  layer: Layer;
  stack: FrameStack | undefined;
  threshold: number | undefined;
  known: Map<number, SegmentVolume>;
}

/** The last of each layer, so that a list which is opened again has them at once. */
const kept = /* @__PURE__ */ new WeakMap<Layer, Volumes>();

export function useVolumes(layer: Layer, stack: FrameStack | undefined, threshold: number | undefined): Volumes {
  return useMemo(() => {
    const last = kept.get(layer);
    if (last && last.stack === stack && last.threshold === threshold) return last;
    const fresh: Volumes = { layer, stack, threshold, known: new Map() };
    kept.set(layer, fresh);
    return fresh;
  }, [layer, stack, threshold]);
}

let lastInLine: Promise<void> | undefined;

/** One at a time, each in a task of its own, so that scrolling never waits for more than one. */
function inTurn(signal: AbortSignal, work: () => Promise<void>): void {
  lastInLine = Promise.resolve(lastInLine).then(async () => {
    if (!signal.aborted) await new Promise((resolve) => setTimeout(resolve));
    if (!signal.aborted) await work();
  });
}

/** Undefined until it is worked out. */
export function useSegmentVolume(volumes: Volumes, segment: number): SegmentVolume | undefined {
  const [settled, settle] = useState<{ of: Volumes; volume: SegmentVolume }>();
  useEffect(() => {
    const { layer, stack, threshold, known } = volumes;
    if (!layer.segmentVolume) return;
    const controller = new AbortController();
    const { signal } = controller;
    const style = threshold === undefined ? {} : { threshold };
    const measure = async (): Promise<SegmentVolume> =>
      known.get(segment) ?? { value: await layer.segmentVolume?.(segment, { stack, style, signal }) };
    inTurn(signal, () =>
      untilAborted(measure(), signal).then(
        (volume) => {
          known.set(segment, volume);
          settle({ of: volumes, volume });
        },
        // A failure is not kept: it may have been the network's.
        (thrown: unknown) => void (signal.aborted || settle({ of: volumes, volume: { error: toError(thrown) } })),
      ),
    );
    return () => controller.abort();
  }, [volumes, segment]);
  if (!volumes.layer.segmentVolume) return {};
  return volumes.known.get(segment) ?? (settled?.of === volumes ? settled.volume : undefined);
}
