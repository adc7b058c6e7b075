// A segmentation's frames on the images that they name, for where one or the other has no position.
import type { Frame, FrameStack } from '@roentgen/image';
import { inOrder, numberOf, textOf } from '@roentgen/image/internal';
import type { PlacedSlice } from '../masks/resample.ts';
import type { SegmentationFrame } from './frames.ts';

type Instance = NonNullable<Frame['instance']>;

export const refersTo = (frame: SegmentationFrame, instance: Instance | undefined): boolean =>
  frame
    .references()
    .some(({ uid, frames }) => uid === instance?.uid && (frames.length === 0 || frames.includes(instance.frame)));

/** From the tags alone, where they tell. */
async function instanceAt(stack: FrameStack, index: number, signal?: AbortSignal): Promise<Instance | undefined> {
  const own = 'dataset' in stack && !stack.repeats ? (stack.dataset as Frame['dataset']) : undefined;
  const tags = own ?? (await stack.tags?.(index, { signal }));
  const [uid, count] = [textOf(tags, 'SOPInstanceUID'), numberOf(tags, 'NumberOfFrames') ?? 1];
  if (uid && own && count === stack.frameCount) return { uid, frame: index };
  if (uid && !own && count === 1) return { uid, frame: 0 };
  return (await stack.frame(index, { signal, priority: 'prefetch' })).instance;
}

async function* instancesOf(stack: FrameStack, signal?: AbortSignal): AsyncGenerator<[number, Instance | undefined]> {
  const indices = Array.from({ length: stack.frameCount }, (_, index) => index);
  yield* inOrder(indices, (index) => instanceAt(stack, index, signal), { concurrency: 8, signal });
}

export async function indexReferredTo(
  frame: SegmentationFrame,
  stack: FrameStack,
  signal?: AbortSignal,
): Promise<number | undefined> {
  for await (const [index, instance] of instancesOf(stack, signal)) if (refersTo(frame, instance)) return index;
  return undefined;
}

/** The frames that name an image of a stack, each with that image's place if it has one. */
export async function placedOn(
  frames: readonly SegmentationFrame[],
  stack: FrameStack,
  places: readonly (PlacedSlice | undefined)[],
  signal?: AbortSignal,
): Promise<SegmentationFrame[]> {
  const byUid = new Map<string, SegmentationFrame[]>();
  for (const frame of frames) {
    for (const uid of new Set(frame.references().map((reference) => reference.uid))) {
      byUid
        .set(uid, byUid.get(uid) ?? [])
        .get(uid)
        ?.push(frame);
    }
  }
  const placed: SegmentationFrame[] = [];
  for await (const [index, instance] of instancesOf(stack, signal)) {
    for (const frame of byUid.get(instance?.uid ?? '') ?? []) {
      if (refersTo(frame, instance)) placed.push({ ...frame, place: places[index] });
    }
  }
  return placed;
}
