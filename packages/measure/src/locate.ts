import type { Frame, FrameStack } from '@roentgen/image';
import { sameVector } from '@roentgen/image/internal';
import { type FrameAnchor, type Measurement, measurementOnFrame } from './measurement.ts';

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
    const near = own && plane && sameVector(own.position, plane.position);
    if (!stack.plane || (plane ? near && own?.frameOfReferenceUid === plane.frameOfReferenceUid : !own)) yield index;
  }
}

/**
 * Finds the frame that a measurement was drawn on. A frame that cannot be read is not that frame. One that was saved
 * without its frame's present plane, as on a mosaic's sheet, is looked for in the stack that its instance begins.
 */
export async function locate(
  measurement: Measurement,
  stacks: readonly FrameStack[],
  signal: AbortSignal,
): Promise<Place | undefined> {
  const read = (stack: FrameStack, index: number): Promise<Frame | undefined> =>
    stack.frame(index, { signal, priority: 'prefetch' }).catch(() => undefined);

  async function among(stack: FrameStack, indices: Iterable<number>): Promise<Place | undefined> {
    for (const index of indices) {
      const frame = await read(stack, index);
      if (signal.aborted) return undefined;
      if (frame && measurementOnFrame(measurement, frame, index)) return { stack, index, frame };
      // One frame of a loop tells which file all of it is.
      if (!measurement.plane && frame?.instance?.frame && frame.instance.uid !== measurement.instanceUid) break;
    }
    return undefined;
  }

  async function byInstance(stack: FrameStack): Promise<Place | undefined> {
    const first = await read(stack, 0);
    if (!first?.tile && !first?.plane?.axes) return undefined;
    const whole = Array.from({ length: stack.frameCount }, (_, index) => index);
    for (const all of (first.tile && stack.repeats?.map(({ frameIndices = [] }) => frameIndices)) || [whole]) {
      const indices = all.filter((index) => index !== undefined);
      if ((await read(stack, indices[0]))?.instance?.uid === measurement.instanceUid) return among(stack, indices);
    }
    return undefined;
  }

  const searches = [
    ...stacks.map((stack) => () => among(stack, candidates(measurement, stack))),
    ...(measurement.instanceUid && measurement.tile === undefined
      ? stacks.map((stack) => () => byInstance(stack))
      : []),
  ];
  for (const search of searches) {
    const place = await search();
    if (place || signal.aborted) return place;
  }
  return undefined;
}
