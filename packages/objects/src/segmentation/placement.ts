// Which frames of a segmentation lie on an image. Position decides, and references only where there is none.
import { DicomError } from '@roentgen/core';
import type { FrameStack } from '@roentgen/image';
import { isStack, itemsOf, textOf } from '@roentgen/image/internal';
import type { Size } from '@roentgen/render';
import { sharedWork } from '@roentgen/sources';
import { checkSpace, type Space } from '../geometry/space.ts';
import { type Target, unplaced } from '../geometry/target.ts';
import type { LayerRequest } from '../layers/types.ts';
import { type Mark, markAsStored, markByPosition, type SlicedMask } from '../masks/sliced-mask.ts';
import { gridOf } from '../model/grid.ts';
import type { SegmentationFrame, SegmentationFrames } from './frames.ts';
import { placedOn, refersTo } from './references.ts';

export interface Placement {
  mark(mask: SlicedMask, segments: ReadonlySet<number>, target: Target, mark: Mark): Promise<void>;
  /** With no positions to go by, an image of another series would only look as if nothing were segmented on it. */
  checkSeries(target: Target): void;
  /** The frames, with the places of the request's images if they have none of their own. */
  framesFor(request: LayerRequest): Promise<SegmentationFrame[]>;
}

function checkPixelForPixel(frames: readonly SegmentationFrame[], own: Size, image: Size): void {
  if (frames.some((frame) => frame.references().some(({ isMoved }) => isMoved))) {
    throw unplaced("it says that its pixels are not where its images' are, and there is no position to go by");
  }
  if (frames.length === 0 || (image.width === own.width && image.height === own.height)) return;
  const [mine, theirs] = [own, image].map(({ width, height }) => `${width} × ${height}`);
  throw unplaced(`it has ${mine} pixels, the image has ${theirs}, and there is no position to go by`);
}

export function placementOf({ frames, repeated }: SegmentationFrames, size: Size, space: Space): Placement {
  const isPlaced = frames.every(({ place }) => place);
  const isDrawnPerImage = repeated && frames.every((frame) => frame.references().length > 0);
  const numbers = [...new Set(frames.flatMap(({ segment }) => segment ?? []))];
  const borrowers = new WeakMap<FrameStack, (signal?: AbortSignal) => Promise<SegmentationFrame[]>>();

  function borrower(stack: FrameStack): (signal?: AbortSignal) => Promise<SegmentationFrame[]> {
    const share = sharedWork<SegmentationFrame[]>();
    let placed: SegmentationFrame[] | undefined;
    return async (signal) => {
      placed ??= await share('', { signal }, async (demand) => {
        const grid = await gridOf(stack, demand.signal);
        const found = grid.hasThickness ? await placedOn(frames, stack, grid.places, demand.signal) : [];
        checkPixelForPixel(found, size, grid);
        return found;
      });
      return placed;
    };
  }

  /** The frames that name an image of a stack, each in that image's place. */
  function framesOn(stack: FrameStack, signal?: AbortSignal): Promise<SegmentationFrame[]> {
    const borrow = borrowers.get(stack) ?? borrower(stack);
    borrowers.set(stack, borrow);
    return borrow(signal);
  }

  return {
    async mark(mask, segments, target, mark) {
      const { grid, signal } = target;
      const { instance } = target.frame;
      const hidden = numbers.filter((number) => !segments.has(number));
      const wanted = (all: SegmentationFrame[]): SegmentationFrame[] =>
        hidden.length === 0 ? all : all.filter(({ segment }) => segment === undefined || segments.has(segment));
      const drawnOnIt = (): SegmentationFrame[] => wanted(frames).filter((frame) => refersTo(frame, instance));
      if (isPlaced && target.sheet) {
        checkSpace(space, target);
        if (isDrawnPerImage && !instance) {
          const message =
            'This segmentation was drawn on several time points or echoes, so it shows only on their own images.';
          throw new DicomError('repeated-positions', message);
        }
        return markByPosition(mask, isDrawnPerImage ? drawnOnIt() : wanted(frames), target, mark);
      }
      if (!instance) {
        if (!isStack(grid) || grid.repeats)
          throw unplaced('only the images that it names place it, and this frame is none of them');
        return markByPosition(mask, wanted(await framesOn(grid, signal)), target, mark);
      }
      if (!frames.some((frame) => frame.references().length > 0))
        throw unplaced('it names no image, and the image has no position');
      const own = drawnOnIt();
      checkPixelForPixel(own, size, target);
      return markAsStored(mask, own, mark, signal);
    },
    checkSeries({ frame, sheet }) {
      if (isPlaced && sheet && !isDrawnPerImage) return;
      const named = itemsOf(space.dataset, 'ReferencedSeriesSequence').map((item) => textOf(item, 'SeriesInstanceUID'));
      const series = textOf(frame.dataset, 'SeriesInstanceUID');
      if (!series || named.length === 0 || named.includes(series)) return;
      if (!frames.some((each) => refersTo(each, frame.instance)))
        throw unplaced('it was drawn on the images of another series');
    },
    async framesFor({ stack, grid = stack, signal }) {
      const placed = isPlaced || !isStack(grid) ? [] : await framesOn(grid, signal);
      return placed.length > 0 ? placed : frames;
    },
  };
}
