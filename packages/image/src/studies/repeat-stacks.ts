import { checkFrameIndex, stackCaches } from '../stack.ts';
import type { Warn } from '../tags/lookup.ts';
import type { FrameStack, Repeat } from '../types.ts';
import type { Arrangement } from './arrange.ts';
import { labelRepeats } from './repeat-labels.ts';
import { findRepeats } from './repeats.ts';

/** Some of a stack's frames as a stack. They share its cache. */
function repeatOf(stack: FrameStack, frameIndices: (number | undefined)[], label: string): Repeat {
  const indices = frameIndices.filter((index) => index !== undefined);
  const frame: FrameStack['frame'] = async (index, options) => {
    checkFrameIndex(index, indices.length);
    return stack.frame(indices[index], options);
  };
  const cache = stackCaches.get(stack.frame);
  if (cache) stackCaches.set(frame, { ...cache, keyOf: (index) => cache.keyOf(indices[index]) });
  return {
    label,
    frameIndices,
    frameCount: indices.length,
    frame,
    plane: (index) => (index in indices ? stack.plane?.(indices[index]) : undefined),
    tags: async (index, options) => (index in indices ? stack.tags?.(indices[index], options) : undefined),
  };
}

/** The repeats of a stack whose frames lie as arranged, if it has any. */
export function repeatsOf(
  stack: FrameStack,
  { levels, at, frameCount }: Arrangement<unknown>,
  warn: Warn,
): Repeat[] | undefined {
  const found = levels.length > 0 && levels.length < frameCount ? findRepeats(levels) : undefined;
  if (found === 'uneven') {
    const cause =
      'The slices were taken several times, but not all equally often, and the tags do not say which belong together';
    warn('uneven-repeats', `${cause}. Files may be missing. The images of one position follow each other.`);
  }
  if (!Array.isArray(found)) return undefined;
  const labels = labelRepeats(found);
  // Images at one place that nothing tells apart are no run.
  if (levels.length === 1 && labels[0].startsWith('Volume')) return undefined;
  const indexOf = new Map(Array.from({ length: frameCount }, (_, index) => [at(index), index]));
  return found.map(({ images }, i) =>
    repeatOf(
      stack,
      images.map((image) => image && indexOf.get(image)),
      labels[i],
    ),
  );
}
