// Reads a snapshot of labels, and checks it against its segments and its grid.
import { DicomError } from '@roentgen/core';
import type { FrameStack } from '@roentgen/image';
import { pacer } from '@roentgen/image/internal';
import { BLOCK, type Snapshot } from './snapshot.ts';

export const invalidArgument = (message: string): DicomError => new DicomError('invalid-argument', message);

/** The runs of one frame that are not 0, counted from its first pixel. */
export function forEachLabelRun(
  { blocks }: Snapshot,
  frame: number,
  pixels: number,
  take: (from: number, to: number, label: number) => void,
): void {
  const first = frame * pixels;
  for (let index = Math.floor(first / BLOCK); index * BLOCK < first + pixels; index++) {
    const block = blocks[index];
    const isRuns = block.BYTES_PER_ELEMENT > 1;
    const offset = index * BLOCK - first;
    for (let i = 0, from = offset; i < block.length && from < pixels; i++) {
      const to = offset + (isRuns ? block[i] >>> 8 : i + 1);
      const label = block[i] & 255;
      if (label && to > 0) take(Math.max(0, from), Math.min(pixels, to), label);
      from = to;
    }
  }
}

/** The labels that each frame holds. One that no segment has would be lost, or saved with no name. */
export async function labelsByFrame(snapshot: Snapshot, pixels: number, signal?: AbortSignal): Promise<number[][]> {
  const numbers = new Set<number>();
  for (const { number } of snapshot.segments) {
    if (!(Number.isInteger(number) && number > 0))
      throw invalidArgument(`A segment's number is a whole number from 1, not ${number}.`);
    if (numbers.has(number)) throw invalidArgument(`Two segments have the number ${number}.`);
    numbers.add(number);
  }
  const pace = pacer(signal);
  const found: number[][] = [];
  for (let frame = 0; frame * pixels < snapshot.length; frame++) {
    const isThere = new Uint8Array(256);
    forEachLabelRun(snapshot, frame, pixels, (_from, _to, label) => {
      isThere[label] = 1;
    });
    const labels = [...isThere.keys()].filter((label) => isThere[label]);
    const stray = labels.find((label) => !numbers.has(label));
    if (stray) throw invalidArgument(`Frame ${frame} has the label ${stray}, and no segment has that number.`);
    found.push(labels);
    await pace();
  }
  return found;
}

export function checkLength({ length }: Snapshot, width: number, height: number, depth: number): void {
  const wanted = width * height * depth;
  if (length !== wanted)
    throw invalidArgument(`There are ${length} labels, and the grid of ${width} × ${height} × ${depth} has ${wanted}.`);
}

/** As in a layer, the labels of a stack with repeats are for all of its frames, or for those of its first repeat. */
export async function stackOfLabels(
  stack: FrameStack,
  { length }: Snapshot,
  signal?: AbortSignal,
): Promise<FrameStack> {
  const [repeat] = stack.repeats ?? [];
  if (!repeat) return stack;
  const { width, height } = await stack.frame(0, { signal });
  return length === width * height * repeat.frameCount ? repeat : stack;
}
