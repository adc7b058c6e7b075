import type { Frame, FrameStack } from '@roentgen/image';
import { type FrameAnchor, isOnFrame } from '@roentgen/render';

export interface Place {
  stack: FrameStack;
  index: number;
  frame: Frame;
}

/** The frames that could be the one, from what is known with no pixels read. */
function* candidates({ plane, frame, instanceUid }: FrameAnchor, stack: FrameStack): Generator<number> {
  if (!instanceUid || (!plane && frame > 0) || !stack.plane) {
    if (frame < stack.frameCount) yield frame;
    if (!instanceUid || frame > 0) return;
  }
  for (let index = 0; index < stack.frameCount; index++) {
    const own = stack.plane?.(index);
    const near = own?.position.every((value, i) => Math.abs(value - (plane?.position[i] ?? Number.NaN)) < 1e-3);
    if (!stack.plane || (plane ? near && own?.frameOfReferenceUid === plane.frameOfReferenceUid : !own)) yield index;
  }
}

/** Finds the frame that a measurement was drawn on. A frame that cannot be read is not that frame. */
export async function locate(
  anchor: FrameAnchor,
  stacks: readonly FrameStack[],
  signal: AbortSignal,
): Promise<Place | undefined> {
  for (const stack of stacks) {
    for (const index of candidates(anchor, stack)) {
      const frame = await stack.frame(index, { signal, priority: 'prefetch' }).catch(() => undefined);
      if (signal.aborted) return undefined;
      if (frame && isOnFrame(anchor, frame, index)) return { stack, index, frame };
      // One frame of a loop tells which file all of it is.
      if (!anchor.plane && frame?.instance?.frame) break;
    }
  }
  return undefined;
}
